// Performs user actions on small pages in Chromium and records the events and the resulting state.
// Usage: node browser-traces.mjs FIRST_SEED COUNT [MORE.mjs] > traces.jsonl   (format: ../test/resources/conformance/README.md)
// MORE.mjs exports further `widgets` and `keys` to draw from.
import { resolve } from "node:path";
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";
import { EVENTS, snapshot, watch } from "./watch.mjs";

// Each widget gives its markup and the ids that a user may click or type into.
const widgets = [
  (i) => ({ html: `<input id="${i}" name="${i}">`, type: [i] }),
  (i) => ({ html: `<input id="${i}" name="${i}" value="ab" maxlength="4">`, type: [i] }),
  (i) => ({ html: `<input id="${i}" name="${i}" required>`, type: [i] }),
  (i) => ({ html: `<input id="${i}" name="${i}" value="ro" readonly>`, type: [i] }),
  (i) => ({ html: `<input id="${i}" name="${i}" type="password">`, type: [i] }),
  (i) => ({ html: `<label id="${i}l" for="${i}">Name</label><input id="${i}" name="${i}">`, click: [`${i}l`], type: [i] }),
  (i) => ({ html: `<textarea id="${i}" name="${i}"></textarea>`, type: [i] }),
  (i) => ({ html: `<input id="${i}" name="${i}" type="checkbox">`, click: [i] }),
  (i) => ({ html: `<label id="${i}l"><input id="${i}" name="${i}" type="checkbox" checked><span id="${i}s">Agree</span></label>`, click: [i, `${i}s`] }),
  (i) => ({ html: `<input id="${i}a" name="${i}" type="radio" value="a" checked><input id="${i}b" name="${i}" type="radio" value="b">`, click: [`${i}a`, `${i}b`] }),
  (i) => ({ html: `<button id="${i}" type="button"><span id="${i}s">Go</span></button>`, click: [`${i}s`] }),
  (i) => ({ html: `<button id="${i}" name="${i}" value="v">Send</button>`, click: [i] }),
  (i) => ({ html: `<button id="${i}" type="reset">Reset</button>`, click: [i] }),
  (i) => ({ html: `<button id="${i}" type="button" disabled>Off</button>`, click: [i] }),
  (i) => ({ html: `<fieldset id="${i}f" disabled><input id="${i}" name="${i}" value="off"></fieldset>` }),
  (i) => ({ html: `<input id="${i}" name="${i}" value="secret" hidden>` }),
  (i) => ({ html: `<span id="${i}" tabindex="0">Tile</span>`, click: [i] }),
  (i) => ({ html: `<span id="${i}" tabindex="-1">Skipped</span>`, click: [i] }),
  (i) => ({ html: `<details id="${i}d"><summary id="${i}">More</summary>Body</details>`, click: [i] }),
];
const KEYS = ["Tab", "Tab", "Tab", "Shift+Tab", "Enter", "Space", "Backspace", "Escape"];

if (process.argv[4]) {
  const more = await import(resolve(process.argv[4]));
  widgets.push(...more.widgets);
  KEYS.push(...more.keys);
}
const browser = await launch();
const [first, count] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed++) {
  const d = dice(seed);
  const parts = Array.from({ length: 2 + d.int(4) }, (_, n) => d.pick(widgets)(`w${n}`));
  const html = `<button id="first" type="button">First</button><form id="form">${parts.map((p) => `<div>${p.html}</div>`).join("")}</form><button id="last" type="button">Last</button>`;
  const clickable = parts.flatMap((p) => p.click ?? []), typeable = parts.flatMap((p) => p.type ?? []);
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><body>${html}`);
  await page.evaluate(watch, EVENTS);
  // A click lands near the right edge of a text field, so that the caret ends up after its text.
  const click = async (id) => {
    const b = await page.locator(`#${id}`).boundingBox();
    await page.mouse.click(b.x + b.width * (typeable.includes(id) ? 0.85 : 0.5), b.y + b.height * (typeable.includes(id) ? 0.6 : 0.5));
  };
  const steps = [];
  let focus = "body";
  for (let i = 0; i < 7; i++) {
    let step;
    const roll = d.int(10);
    if (i === 0) step = { do: "click", on: "first" };
    else if (roll < 3 && clickable.length) step = { do: "click", on: d.pick(clickable) };
    else if (roll < 6 && typeable.length) step = { do: "type", on: d.pick(typeable), text: d.pick(["x", "hi", "a b", "427"]) };
    else step = { do: "press", key: d.pick(KEYS) };
    if ((step.key === "Tab" && focus === "last") || (step.key === "Shift+Tab" && focus === "first")) continue;
    if (step.key && focus === "body") continue;
    if (step.on) await click(step.on);
    if (step.text) await page.keyboard.type(step.text);
    if (step.key) await page.keyboard.press(step.key);
    const result = await page.evaluate(snapshot, "input,textarea,details");
    focus = result.focus;
    steps.push({ ...step, ...result });
  }
  await page.close();
  console.log(JSON.stringify({ name: `case-${seed}`, html, steps }));
}
await browser.close();
