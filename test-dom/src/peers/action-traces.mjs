// Records Chromium's events, with all that they carry, for the mouse, drags, held keys and the focus.
// Usage: node action-traces.mjs KIND FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { fileURLToPath } from "node:url";
import { kinds } from "./action-cases.mjs";
import { watch } from "./action-watch.mjs";
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
const devtools = await page.context().newCDPSession(page);
const { mouse, keyboard } = page;
/** @type {Record<string, number[]>} */
let boxes;
let under = "";

/** A person is slow enough for the page to be drawn between a press and its release. */
const frame = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
const isDragging = () => page.evaluate(() => window.dragging?.defaultPrevented === false);

function point({ on, x, y }) {
  const [left, top, width, height] = boxes[on];
  return [left + (x ?? width / 2), top + (y ?? height / 2)];
}

async function moveTo(step) {
  under = step.on;
  await mouse.move(...point(step));
}

/** A drag enters an element on one move and is over it on the next. */
async function carryTo(step) {
  await moveTo(step);
  if (await isDragging()) await moveTo(step);
}

async function click(options = {}) {
  await mouse.down(options);
  await frame();
  await mouse.up(options);
}

const actions = {
  click: ({ on }) => moveTo({ on }).then(() => click()),
  rightClick: ({ on }) => moveTo({ on }).then(() => click({ button: "right" })),
  doubleClick: ({ on }) => actions.click({ on }).then(() => click({ clickCount: 2 })),
  wheel: ({ on, x, y }) => moveTo({ on }).then(() => mouse.wheel(x, y)).then(frame),
  pointerDown: async ({ on }) => {
    if (under !== on) await moveTo({ on });
    await mouse.down();
  },
  pointerMove: carryTo,
  pointerUp: async ({ on }) => {
    if (under !== on) await carryTo({ on });
    await mouse.up();
  },
  dragTo: async ({ on, to }) => {
    await actions.pointerDown({ on });
    await actions.pointerUp({ on: to });
  },
  cancel: () => keyboard.press("Escape"),
  dropFiles: async ({ on }) => {
    const [x, y] = point({ on });
    const data = { items: [], files: [fileURLToPath(new URL("package.json", import.meta.url))], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "drop"]) await devtools.send("Input.dispatchDragEvent", { type, x, y, data });
  },
  press: ({ key }) => keyboard.press(key),
  keyDown: ({ key }) => keyboard.down(key),
  keyUp: ({ key }) => keyboard.up(key),
  script: ({ change }) => page.evaluate((change) => window.change(change), change),
};

function load(/** @type {{html: string, events: string[], rules: object[]}} */ { html, events, rules }) {
  const places = Object.entries(boxes).map(([id, [x, y, w, h]]) => `#${id}{left:${x}px;top:${y}px;width:${w}px;height:${h}px}`);
  const style = `body{margin:0;height:600px;user-select:none}[id]{position:fixed;box-sizing:border-box;margin:0;font-size:6px}${places.join("")}`;
  const script = `(${watch})(${JSON.stringify({ events, rules })});
    addEventListener("dragstart", (e) => (window.dragging = e), true);
    addEventListener("pointerdown", () => (window.dragging = undefined), true);`;
  return page.goto(`data:text/html,${encodeURIComponent(`<!doctype html><style>${style}</style><script>${script}</script><body>${html}`)}`);
}

const observe = () => frame().then(frame).then(() => page.evaluate(() => ({ log: window.log.splice(0), focus: document.activeElement.id || "body" })));
const isReachable = (/** @type {string} */ id) =>
  page.evaluate(([id, at]) => document.elementFromPoint(...at)?.id === id, [id, point({ on: id })]);

const kind = process.argv[2];
const [first, count] = process.argv.slice(3).map(Number);
for (let seed = first; seed < first + count; seed++) {
  const { steps: planned, ...recorded } = kinds[kind](dice(seed));
  boxes = recorded.boxes;
  await load(recorded);
  await moveTo({ on: "body" });
  const { focus } = await observe();
  const steps = [];
  for (const step of planned) {
    if (step.on && !(await isReachable(step.on))) {
      if (step.do === "click") continue;
      break;
    }
    // Where the focus goes beyond the page is up to the browser's window.
    if (step.key?.endsWith("Tab") && ["first", "last"].includes(steps.at(-1)?.focus)) continue;
    if (step.key === "Control+v" && !steps.some((earlier) => earlier.copied)) continue;
    await actions[step.do](step);
    const result = await observe();
    // The clipboard outlives a page, so a paste counts only once this page has filled it.
    const copied = /Control\+[cx]/.test(step.key) && (await page.evaluate(() => document.activeElement.selectionEnd > 0)) || result.log.some((line) => line.includes("deleteByCut"));
    steps.push({ ...step, ...result, ...(copied && { copied }) });
    // The button is still down, and Playwright cannot tell that the drag is over.
    if (step.do === "cancel") break;
    // A browser's window opens the files that the page does not take.
    if (step.do === "dropFiles" && !result.log.some((line) => line.startsWith("drop"))) break;
  }
  console.log(JSON.stringify({ name: `${kind}-${seed}`, ...recorded, focus, steps, options: await page.evaluate(() => window.options) }));
  await mouse.up();
}
await browser.close();
