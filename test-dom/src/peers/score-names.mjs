// Scores the accessible names that Testing Library computes, on jsdom, against those of the Web Platform Tests.
// Usage: [V=1] node score-names.mjs accessible-names.jsonl      V=1 lists the misses.
import { readFileSync } from "node:fs";
import { computeAccessibleName } from "dom-accessibility-api";
import { JSDOM, VirtualConsole } from "jsdom";

/** Makes the call that `getByRole` makes for its `name` option. It throws on some pages, which counts as a miss. */
function nameOf(/** @type {Element} */ element) {
  try {
    const name = computeAccessibleName(element, { computedStyleSupportsPseudoElements: false });
    return name.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
  } catch (error) {
    return `threw ${error}`;
  }
}

const pages = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => JSON.parse(line));
let passed = 0, total = 0;
for (const { name, html, names } of pages) {
  const { document } = new JSDOM(html, { virtualConsole: new VirtualConsole() }).window;
  for (const [index, expected] of names.entries()) {
    const found = nameOf(document.querySelector(`[data-case="${index}"]`));
    total++;
    if (found === expected) passed++;
    else if (process.env.V) console.log(`${name} ${index}: [${found}], not [${expected}]`);
  }
}
console.log(`dom-accessibility-api: ${passed} of ${total}`);
