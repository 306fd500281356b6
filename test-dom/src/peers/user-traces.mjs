// Records Chromium as browser-traces.mjs does, with more controls, actions, keys and events.
// Usage: node user-traces.mjs FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";
import { EVENTS, snapshot, watch } from "./watch.mjs";
import { keys, widgets } from "./widgets.mjs";

const events = [...EVENTS, "pointerdown", "pointerup", "dblclick", "keypress", "beforeinput", "paste", "cancel"];
const TEXTS = ["x", "a b", "42", "-1.5", "é😀", "A@b.c", "1e2"];
const COMMON_KEYS = ["Tab", "Tab", "Shift+Tab", "Enter", "Enter", "Space", "Escape"];
const STEPS = 12;

const browser = await launch();
const page = await browser.newPage();

/** Clicks the middle of an element, or past the end of a field's text. */
async function click(/** @type {string} */ id, { atEnd = false, clickCount = 1 } = {}) {
  const box = await page.evaluate((id) => document.getElementById(id).getBoundingClientRect().toJSON(), id);
  await page.mouse.click(box.x + box.width * (atEnd ? 0.85 : 0.5), box.y + box.height * (atEnd ? 0.8 : 0.5), { clickCount });
}

/** Fills the clipboard without the page hearing of it. */
function copy(/** @type {string} */ text) {
  const hide = (/** @type {ClipboardEvent} */ e) => {
    e.clipboardData.setData("text/plain", text);
    e.preventDefault();
  };
  document.addEventListener("copy", hide, { once: true });
  document.execCommand("copy");
}

/** @type {Record<string, (step: {on: string, text: string, key: string}) => Promise<unknown>>} */
const actions = {
  click: ({ on }) => click(on),
  doubleClick: ({ on }) => click(on, { clickCount: 2 }),
  focus: ({ on }) => page.evaluate((id) => document.getElementById(id).focus(), on),
  press: ({ key }) => page.keyboard.press(key),
  type: ({ on, text }) => click(on, { atEnd: true }).then(() => page.keyboard.type(text)),
  paste: async ({ on, text }) => {
    await actions.focus({ on });
    await page.evaluate(copy, text);
    await page.keyboard.press("Control+v");
  },
};

const [first, count] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed++) {
  const d = dice(seed);
  const parts = Array.from({ length: 2 + d.int(2) }, (_, n) => d.pick(widgets)(`w${n}`));
  const html = `<button id="first" type="button">First</button><form id="form">${parts.map((p) => `<div>${p.html}</div>`).join("")}</form><button id="last" type="button">Last</button>`;
  await page.setContent(`<!doctype html><body>${html}`);
  await page.evaluate(watch, events);
  const aimed = parts.flatMap((p) => [
    ...(p.click ?? []).flatMap((on) => ["click", "click", "doubleClick"].map((action) => ({ do: action, on }))),
    ...(p.type ?? []).flatMap((on) => ["type", "type", "paste"].map((action) => ({ do: action, on, text: d.pick(TEXTS) }))),
    ...(p.focus ?? []).flatMap((on) => Array(3).fill({ do: "focus", on })),
  ]);
  const steps = [];
  let focus = "body", covered = false;
  for (let i = 0; i < STEPS; i++) {
    const own = parts[Number(focus[1])]?.keys;
    let step;
    if (i === 0) step = { do: "click", on: "first" };
    else if (aimed.length && !covered && d.chance(own ? 0.2 : 0.7)) step = d.pick(aimed);
    else step = { do: "press", key: d.pick(own && d.chance(0.7) ? own : d.chance(0.8) ? COMMON_KEYS : keys) };
    if (step.key && (await page.evaluate(opensPicker, step.key))) continue;
    // A password field refuses the copy that fills the clipboard.
    if (step.do === "paste" && (await page.evaluate((id) => document.getElementById(id).matches("[type=password]"), step.on))) continue;
    await actions[step.do](step);
    const result = await page.evaluate(snapshot, "input,textarea,select,details,dialog");
    // Where the focus goes beyond the page, and what a pop-up does, is up to the browser's window.
    if (step.key?.endsWith("Tab") && result.focus === "body") break;
    steps.push({ ...step, ...result });
    if (await page.evaluate(() => !!document.querySelector("select:open"))) break;
    covered = await page.evaluate(() => !!document.querySelector(":modal"));
    focus = result.focus;
  }
  console.log(JSON.stringify({ name: `case-${seed}`, html, events, steps }));
}
await browser.close();

function opensPicker(/** @type {string} */ key) {
  return /Space|Enter/.test(key) && document.activeElement.matches("[type=file],[type=color],[type=date],[type=time],[type=month]");
}
