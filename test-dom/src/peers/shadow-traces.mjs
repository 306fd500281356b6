// Builds random pages of nested shadow roots in Chromium and records slots, styles, tab order and event paths.
// Usage: node shadow-traces.mjs FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { launch } from "./chromium.mjs";
import { dice } from "./dice.mjs";

function generate(d) {
  let count = 0;
  const declaration = () => d.pick([
    "display: none", "visibility: hidden", "visibility: visible",
    `--tone: t${d.int(9)}`, `--tone: t${d.int(9)}`, `--tone: var(--base, t${d.int(9)})`, `--base: b${d.int(9)}`, `--base: b${d.int(9)}`,
  ]);
  const style = (inShadow) => {
    const c = () => `.c${d.int(4)}`;
    const selector = () => d.pick([c(), `${c()} > ${c()}`, `button${c()}`, ...(inShadow ? [`:host(${c()})`, `::slotted(${c()})`, `:host(${c()}) button`] : [])]);
    const rules = Array.from({ length: d.int(3) }, () => `${selector()} { ${declaration()} }`);
    if (d.chance(0.4)) rules.unshift(inShadow ? `:host { --tone: var(--base, t${d.int(9)}) }` : `:root { --base: b${d.int(9)} }`);
    return rules.length ? `<style>${rules.join(" ")}</style>` : "";
  };
  const children = (depth, inShadow, ofHost) => Array.from({ length: 1 + d.int(3) }, () => element(depth, inShadow, ofHost)).join("");
  const element = (depth, inShadow, ofHost) => {
    const id = `n${count++}`;
    const slot = ofHost && d.chance(0.4) ? ` slot="${d.pick(["a", "b"])}"` : "";
    const attributes = `id="${id}"${d.chance(0.6) ? ` class="c${d.int(4)}"` : ""}${slot}`;
    const tag = d.pick(["button", ...(depth ? ["div", "x-host", "x-host"] : []), ...(inShadow ? ["slot", "slot"] : [])]);
    if (tag === "button") return `<button ${attributes}>${id}</button>`;
    if (tag === "div") return `<div ${attributes}>${children(depth - 1, inShadow, false)}</div>`;
    if (tag === "slot") {
      const name = d.chance(0.4) ? ` name="${d.pick(["a", "b"])}"` : "";
      return `<slot ${attributes}${name}>${d.chance(0.4) ? element(0, false, false) : ""}</slot>`;
    }
    const shadow = `<template shadowrootmode="open">${style(true)}${children(depth - 1, true, false)}</template>`;
    return `<x-host ${attributes}>${shadow}${children(depth - 1, inShadow, true)}</x-host>`;
  };
  let body;
  do { count = 0; body = children(3, false, false); } while (!body.includes("<slot") || count > 30);
  return { html: `${style(false)}<button id="first">first</button>${body}<button id="last">last</button>`, count };
}

function observe(events) {
  const all = (root) => [...root.querySelectorAll("[id]")].flatMap((e) => [e, ...(e.shadowRoot ? all(e.shadowRoot) : [])]);
  const elements = all(document), slots = elements.filter((e) => e.localName === "slot");
  const shown = elements.filter((e) => !slots.includes(e) && e.checkVisibility({ visibilityProperty: true }));
  let log;
  for (const e of elements) for (const capture of [true, false])
    e.addEventListener("ping", (event) => log.push(`${capture ? "capture" : "bubble"} ${e.id} ${event.target.id}`), capture);
  return {
    assigned: Object.fromEntries(slots.map((s) => [s.id, s.assignedElements().map((e) => e.id)])),
    visible: Object.fromEntries(shown.map((e) => [e.id, getComputedStyle(e).getPropertyValue("--tone")])),
    events: events.map((event) => {
      log = [];
      elements.find((e) => e.id === event.on).dispatchEvent(new CustomEvent("ping", event));
      return { ...event, log };
    }),
  };
}
function focused() {
  let e = document.activeElement;
  while (e.shadowRoot?.activeElement) e = e.shadowRoot.activeElement;
  return e.id;
}

const browser = await launch();
const [first, count] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed++) {
  const d = dice(seed);
  const { html, count: size } = generate(d);
  const events = Array.from({ length: 4 }, () => ({ on: `n${d.int(size)}`, bubbles: d.chance(0.7), composed: d.chance(0.6) }));
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><body>${html}`);
  const seen = await page.evaluate(observe, events);
  await page.focus("#first");
  const tabs = [];
  while (tabs.at(-1) !== "last" && tabs.length <= size) {
    await page.keyboard.press("Tab");
    tabs.push(await page.evaluate(focused));
  }
  await page.close();
  console.log(JSON.stringify({ name: `case-${seed}`, html, ...seen, tabs }));
}
await browser.close();
