// Uses random pages of popovers, dialogs and fragment links in Chromium, and records events, the focus and the address.
// Usage: node window-traces.mjs FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";

function generate(d) {
  const layers = Array.from({ length: 2 + d.int(3) }, (_, i) => (i && d.chance(0.2) ? `d${i}` : `p${i}`));
  const popovers = layers.filter((id) => id[0] === "p");
  let count = 0;
  const invoker = (id, layer) => {
    if (layer[0] === "d") return `<button id="${id}" commandfor="${layer}" command="${d.pick(["show-modal", "show-modal", "close"])}">${id}</button>`;
    if (d.chance(0.25)) return `<button id="${id}" commandfor="${layer}" command="${d.pick(["toggle-popover", "show-popover", "hide-popover", "--own"])}">${id}</button>`;
    const action = d.chance(0.3) ? ` popovertargetaction="${d.pick(["show", "hide", "toggle"])}"` : "";
    return d.chance(0.15) ? `<input id="${id}" type="button" value="${id}" popovertarget="${layer}"${action}>` : `<button id="${id}" popovertarget="${layer}"${action}>${id}</button>`;
  };
  const item = (inLayer) => {
    const id = `n${count++}`;
    const kind = d.pick(["invoker", "invoker", "button", "text", "link"]);
    if (kind === "invoker") return invoker(id, d.pick(layers));
    if (kind === "button") return `<button id="${id}"${inLayer && d.chance(0.5) ? " autofocus" : ""}>${id}</button>`;
    if (kind === "text") return `<span id="${id}"${d.chance(0.3) ? ' tabindex="-1"' : ""}>${id}</span>`;
    return `<a id="${id}" href="#${d.pick([`n${d.int(8)}`, `n${d.int(8)}`, `%6E${d.int(8)}`, "", "top", "none", "old", "deep"])}">${id}</a>`;
  };
  const items = (inLayer) => Array.from({ length: 1 + d.int(3) }, () => item(inLayer)).join(" ");
  const waiting = [...layers];
  const layer = () => {
    const id = waiting.shift(), place = `style="inset: auto; margin: 0; top: ${200 + 100 * id[1]}px"`;
    const inner = `${items(true)} ${waiting.length ? invoker(`n${count++}`, waiting[0]) : ""}${waiting.length && d.chance(0.35) ? layer() : ""}`;
    return id[0] === "d" ? `<dialog id="${id}" ${place}>${inner}</dialog>`
      : `<div id="${id}" popover="${d.pick(["", "auto", "auto", "auto", "manual", "hint"])}" ${place}>${inner}</div>`;
  };
  let html = `${invoker("first", "p0")} ${items(false)} <a name="old">old</a> ${items(false)}`;
  html += `<details id="more"><summary id="sum">sum</summary><span id="deep">deep</span></details>`;
  while (waiting.length) html += layer();
  // Tab past either end would go to the browser's own controls.
  return { html: `<button id="start">start</button> ${html}<button id="end">end</button>`, popovers };
}

function listen() {
  window.log = [];
  window.later = [];
  const note = (list, types) => types.split(" ").forEach((type) =>
    addEventListener(type, (event) => list.push(`${type} ${event.target.id ?? ""}`.trim()), true));
  note(window.log, "click focusin beforetoggle command cancel");
  note(window.later, "toggle close popstate hashchange");
}
async function observe() {
  for (let i = 0; i < 2; i++) await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const ids = (selector) => [...document.querySelectorAll(selector)].map((e) => e.id || e.name);
  return {
    log: window.log.splice(0), later: window.later.splice(0).sort(), focus: document.activeElement.id || "body",
    open: ids(":popover-open, [open]"), target: ids(":target"), url: location.href,
  };
}
// What a person could click: it is the topmost element at its own centre.
const reachable = () => [...document.querySelectorAll("button, input, span, a[id]")].filter((e) => {
  const box = e.getBoundingClientRect();
  return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) === e;
}).map((e) => { const box = e.getBoundingClientRect(); return { id: e.id, x: box.x + box.width / 2, y: box.y + box.height / 2 }; });

const browser = await launch();
const [first, count] = process.argv.slice(2).map(Number);
const page = await browser.newPage();
for (let seed = first; seed < first + count; seed++) {
  const d = dice(seed);
  const { html, popovers } = generate(d);
  await page.goto("about:blank");
  await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: `<!doctype html><body>${html}` }), { times: 1 });
  await page.goto("http://localhost/");
  await page.evaluate(listen);
  const steps = [];
  for (let i = 0; i < 10; i++) {
    const kind = d.pick(["click", "click", "click", "click", "click", "Tab", "Tab", "Shift+Tab", "Escape", "Enter", "call", "back"]);
    const state = await page.evaluate(() => ({ back: navigation.canGoBack, forward: navigation.canGoForward, modal: !!document.querySelector(":modal"), focus: document.activeElement.id }));
    let step;
    if (kind === "call") {
      step = { call: d.pick(["showPopover", "showPopover", "hidePopover"]), on: d.pick(popovers) };
      await page.evaluate(({ call, on }) => document.getElementById(on)[call](), step);
    } else if (kind === "back" && (state.back || state.forward)) {
      step = { go: state.forward ? 1 : -1 };
      await page.evaluate((go) => new Promise((done) => { addEventListener("popstate", () => done(), { once: true }); history.go(go); }), step.go);
    } else if (kind === "click" || kind === "back" || !i || (kind.endsWith("Tab") && (state.modal || ["start", "end"].includes(state.focus)))) {
      const all = (await page.evaluate(reachable));
      if (!all.length) break;
      const spot = all.find((e) => !i && e.id === "first") ?? d.pick(all);
      step = { click: spot.id };
      await page.mouse.click(spot.x, spot.y);
    } else {
      step = { press: kind };
      await page.keyboard.press(kind);
    }
    steps.push({ ...step, ...(await page.evaluate(observe)) });
  }
  console.log(JSON.stringify({ name: `case-${seed}`, html, steps }));
}
await browser.close();
