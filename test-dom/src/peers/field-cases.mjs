// Records the values, validity, form data and editing of Chromium's fields.
// Usage: node field-cases.mjs > field-cases.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import * as inputs from "./field-inputs.mjs";

const browser = await launch();
const page = await browser.newPage();
await page.setContent("<!doctype html><meta charset=utf-8><body>");
let count = 0;
const print = (kind, recorded) => console.log(JSON.stringify({ name: `case-${++count}`, kind, ...recorded }));

/** Runs in the page: loads the markup if there is any, sets the value if there is one, and reads the field. */
function field({ html, set, focus }) {
  if (html !== undefined) document.body.innerHTML = html;
  const f = document.getElementById("f");
  if (set !== undefined) f.value = set;
  if (focus) f.focus();
  // Chromium words these messages by locale, or by the kind of mistake.
  const message = /email|date|time|month|week|range/.test(f.type) ? undefined : f.validationMessage;
  return { value: f.value, valid: f.checkValidity(), message };
}

const scripted = (html, set) => page.evaluate(field, { html, set }).then((seen) => print("field", { html, set, ...seen }));

async function edited(html, set, ...steps) {
  await page.evaluate(field, { html, set, focus: true });
  for (const { press, type, paste } of steps) {
    if (press) await page.keyboard.press(press);
    if (type) await page.keyboard.type(type);
    if (paste) {
      await page.evaluate((text) => {
        document.addEventListener("copy", (event) => {
          event.clipboardData.setData("text/plain", text);
          event.preventDefault();
        }, { once: true });
        document.execCommand("copy");
      }, paste);
      await page.keyboard.press("Control+v");
    }
  }
  print("field", { html, set, steps, ...(await page.evaluate(field, {})) });
}

for (const pattern of inputs.patterns) {
  const recorded = { pattern, values: inputs.patternValues };
  const accepted = await page.evaluate((given) => {
    const input = Object.assign(document.createElement("input"), { pattern: given.pattern });
    return given.values.map((value) => Number(Object.assign(input, { value }).checkValidity())).join("");
  }, recorded);
  print("pattern", { ...recorded, accepted });
}

const resolved = async (text, base) =>
  print("url", { text, base, href: await page.evaluate(([a, b]) => URL.parse(a, b)?.href, [text, base]) });
for (const text of inputs.values.url) await resolved(text);
for (const base of ["http://u@x.test:81/p/q?r#s", "about:blank", "foo://h/p/q"]) {
  // Against an unknown scheme, Chromium reads a leading backslash neither as a slash nor as the standard does.
  for (const text of inputs.references) if (!(base.startsWith("foo") && text.startsWith("\\"))) await resolved(text, base);
}

for (const [type, values] of Object.entries(inputs.values)) {
  for (const value of values) await scripted(`<input id=f type=${type}>`, value);
}
for (const value of inputs.values.email) await scripted("<input id=f type=email multiple pattern=a.*>", value);
const fields = ["<textarea id=f></textarea>", ...["text", "password", "url", "email", "hidden"].map((type) => `<input id=f type=${type}>`)];
for (const html of fields) for (const value of inputs.lines) await scripted(html, value);
for (const [type, attributes, values] of inputs.limits) {
  for (const value of values.split(" ")) await scripted(`<input id=f type=${type} ${attributes}>`, value);
}
for (const html of inputs.markup) await scripted(html);

for (const content of inputs.forms) {
  const html = `<form id=form novalidate>${content}</form>`;
  const entries = await page.evaluate((markup) => {
    document.body.innerHTML = markup;
    return [...new FormData(document.forms[0], document.getElementById("go"))].map(([name, value]) => [name, value.name ?? value]);
  }, html);
  print("form", { html, entries });
}

const keys = (...names) => names.map((press) => ({ press }));
const mark = { type: "|" };
for (const html of [fields[0], fields[1], fields[3], fields[4]]) for (const paste of inputs.lines) await edited(html, undefined, { paste });
for (const paste of inputs.values.email) await edited(`<input id=f type=email ${paste.includes(",") ? "multiple" : ""}>`, undefined, { paste });
for (const paste of [...inputs.values.number.filter(Boolean), "１２．５", "－３"]) await edited("<input id=f type=number step=any>", undefined, { paste });
for (const type of ["text", "url", "email", "number"]) {
  await edited(`<input id=f type=${type} required>`, undefined, { type: " " });
  await edited(`<input id=f type=${type}>`, " 1\n2 ", ...keys("End", "ArrowLeft"), { type: "3" });
}
for (const cluster of inputs.clusters) {
  const text = `x${cluster}`;
  await edited("<input id=f>", text, ...keys("End", "Backspace"));
  await edited("<input id=f>", `${cluster}x`, ...keys("Home", "Delete"));
  // Arrows move by what is on the screen, which in right-to-left text takes layout.
  if (!/[\u0590-\u06ff]/.test(cluster)) await edited("<input id=f>", text, ...keys("End", "ArrowLeft"), mark);
  await edited("<input id=f maxlength=3>", undefined, { paste: text });
}
for (const text of ["xनि", "x👍🏽"]) await edited("<input id=f type=password>", text, ...keys("End", "Backspace"));
for (const text of inputs.sentences) {
  for (const [from, key] of [["Control+End", "Control+Backspace"], ["Control+Home", "Control+Delete"]]) {
    for (const count of [1, 2, 3, 4]) await edited(fields[0], text, ...keys(from, ...Array(count).fill(key)));
  }
  for (const [from, key] of [["Control+End", "Control+ArrowLeft"], ["Control+Home", "Control+ArrowRight"]]) {
    // Chromium's caret does not get past an empty line with Control+ArrowLeft.
    if (!text.includes("\n\n")) await edited(fields[0], text, ...keys(from, key, key), mark);
  }
}
for (const limit of ["maxlength=3", "minlength=3", "maxlength=0", "maxlength=-1", "maxlength=' +2x'", "maxlength=2 minlength=4"]) {
  for (const html of [`<input id=f ${limit}>`, `<textarea id=f ${limit}></textarea>`]) {
    for (const step of [{ type: "a" }, { type: "ab😀c" }, { paste: "a\r\nbcd" }]) await edited(html, undefined, step);
    await edited(html, "abcdef", ...keys("End", "Backspace"), { type: "x" });
  }
}
await browser.close();
