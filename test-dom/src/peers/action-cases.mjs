// The pages and steps that action-traces.mjs records. Each kind makes one case from seeded dice.
const BOUNDARY = ["over", "enter", "out", "leave"].flatMap((name) => [`pointer${name}`, `mouse${name}`]);
const BUTTONS = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "dblclick", "auxclick", "contextmenu"];
const MOVES = ["pointermove", "mousemove", "pointercancel", "wheel"];
const DRAG = ["dragstart", "drag", "dragenter", "dragover", "dragleave", "drop", "dragend"];
const FOCUS = ["focus", "focusin", "blur", "focusout", "change"];
const KEYS = ["keydown", "keypress", "keyup", "beforeinput", "input", "copy", "cut", "paste"];
const PIXEL = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

const times = (/** @type {number} */ count, /** @type {(n: number) => any} */ make) => Array.from({ length: count }, (_, n) => make(n));

/** Rows `r0`, `r1`... of two parts each, `r0a` and `r0b`. No box covers the centre of another. */
function rows(d, count, parts, attributes = [""]) {
  const boxes = { body: [0, 0, 800, 600] };
  const html = times(count, (n) => {
    boxes[`r${n}`] = [0, 50 * n, 600, 40];
    boxes[`r${n}a`] = [10, 50 * n + 4, 100, 32];
    boxes[`r${n}b`] = [120, 50 * n + 4, 100, 32];
    return `<div id="r${n}"${d.pick(attributes)}>${d.pick(parts)(`r${n}a`)}${d.pick(parts)(`r${n}b`)}</div>`;
  }).join("");
  return { html, boxes, ids: Object.keys(boxes).slice(1) };
}

const plain = (id) => `<div id="${id}"></div>`;
const button = (id) => `<button id="${id}"></button>`;
const field = (id) => `<input id="${id}">`;
const tile = (id) => `<div id="${id}" tabindex="0"></div>`;
const checkbox = (id) => `<input id="${id}" type="checkbox">`;
const having = (attributes) => (id) => `<button id="${id}" ${attributes}></button>`;

function pointer(d) {
  const { ids, ...page } = rows(d, 2, [plain, plain, button, tile, checkbox, having("disabled")]);
  const rules = times(d.int(3), () => ({ on: d.pick(ids), event: d.pick(["pointerdown", "mousedown", "contextmenu", "click"]), do: "prevent" }));
  const steps = times(4, () => {
    const on = d.pick(ids);
    const gesture = d.pick([
      [{ do: "click", on }],
      [{ do: "doubleClick", on }],
      [{ do: "rightClick", on }],
      [{ do: "wheel", on, x: d.pick([0, 30]), y: d.pick([-40, 120]) }],
      [{ do: "pointerDown", on }, { do: "pointerMove", on: d.pick(ids), x: 2, y: 2 }, { do: "pointerUp", on: d.pick(ids) }],
      [{ do: "pointerDown", on }, { do: "pointerUp", on }],
    ]);
    const key = d.pick(["Shift", "Control", "Alt"]);
    return d.chance(0.2) && gesture[0].do !== "wheel" ? [{ do: "keyDown", key }, ...gesture, { do: "keyUp", key }] : gesture;
  }).flat();
  return { ...page, rules, steps, events: [...(d.chance(0.4) ? BOUNDARY : []), ...BUTTONS, ...MOVES, ...FOCUS] };
}

function drag(d) {
  const link = (id) => `<a id="${id}" href="http://localhost/${id}"${d.pick(["", "", ' draggable="false"'])}></a>`;
  const image = (id) => `<img id="${id}" src="${PIXEL}">`;
  const chooser = (id) => `<input id="${id}" type="file">`;
  const card = (id) => `<div id="${id}" draggable="true"></div>`;
  const { ids, ...page } = rows(d, 3, [plain, plain, card, card, card, link, image, button, chooser], ["", ' draggable="true"']);
  const rules = [
    ...["r0", "r1", "r2"].filter(() => d.chance(0.7)).map((on) => ({ on, event: "dragover", do: "prevent" })),
    ...["r0", "r1", "r2"].filter(() => d.chance(0.6)).map((on) => ({ on, event: "dragstart", do: "set", type: d.pick(["text/plain", "Text", "application/x-card"]), text: on })),
    ...times(d.int(2), () => ({ on: d.pick(ids), event: d.pick(["dragstart", "dragenter", "pointerdown", "mousedown"]), do: "prevent" })),
    // A link that is dropped and not taken would be followed.
    { on: "body", event: "drop", do: "prevent" },
  ];
  const changes = d.chance(0.4);
  const steps = times(changes ? 1 : 2, () => {
    const on = d.pick(ids);
    const others = ids.filter((id) => !id.startsWith(on.slice(0, 2)));
    const [over, to] = [d.pick(others), d.pick(others)];
    if (changes) rules.push({ on: "body", event: d.pick(["dragstart", "dragenter", "dragenter", "drop"]), do: d.pick(["remove", "append", "hide"]), target: on });
    const begun = [{ do: "pointerDown", on }, { do: "pointerMove", on: over }];
    return d.pick([
      [{ do: "dragTo", on, to }],
      [...begun, { do: "pointerUp", on: to }],
      [...begun, { do: "pointerUp", on: to }],
      [...begun, { do: "cancel" }],
      [{ do: "dropFiles", on: to }],
    ]);
  }).flat();
  return { ...page, rules, steps, events: [...(!changes && d.chance(0.3) ? BOUNDARY : []), ...BUTTONS, ...MOVES, ...DRAG, ...FOCUS] };
}

function keys(d) {
  const filled = (id) => `<input id="${id}" value="one two">`;
  const area = (id) => `<textarea id="${id}">one two</textarea>`;
  const search = (id) => `<input id="${id}" type="search" value="one">`;
  const { ids, ...page } = rows(d, 1, [filled, filled, area, search, button, checkbox]);
  const rules = times(d.int(2), () => d.pick(["copy", "cut"])).flatMap((event) => [
    { on: "r0", event, do: "set", type: d.pick(["text/plain", "application/x-card"]), text: "own" },
    ...(d.chance(0.7) ? [{ on: "r0", event, do: "prevent" }] : []),
  ]);
  const press = (key) => ({ do: "press", key });
  const steps = times(5, () => {
    const key = d.pick(["a", "7", "Space", "Enter", "Backspace", "ArrowLeft"]);
    const modifier = d.pick(["Shift", "Control"]);
    return d.pick([
      [{ do: "click", on: d.pick(ids.slice(1)) }],
      [press(d.pick([..."qZ5%;?`_[", "Enter", "Space", "Backspace", "Delete", "Control+Backspace", "Control+Delete", "Escape", "F2"]))],
      [press("Control+a"), press(d.pick(["Control+c", "Control+x"])), press("Control+v")],
      [...times(1 + d.int(3), () => ({ do: "keyDown", key })), { do: "keyUp", key }],
      [{ do: "keyDown", key: modifier }, press(d.pick(["ArrowLeft", "Home", "Backspace"])), { do: "keyUp", key: modifier }],
    ]);
  }).flat();
  return { ...page, rules, steps: [{ do: "click", on: "r0a" }, ...steps], events: [...KEYS, "click", "change"] };
}

function focus(d) {
  const auto = d.chance(0.4) ? [having("autofocus"), having("autofocus hidden"), having("autofocus disabled"), (id) => `<div id="${id}" autofocus${d.pick(["", ' tabindex="-1"'])}></div>`] : [];
  const { ids, ...page } = rows(d, 3, [plain, button, button, field, field, tile, having('tabindex="-1"'), ...auto]);
  const shown = ids.filter((id) => !page.html.includes(`id="${id}" autofocus hidden`));
  const hidden = ids.filter((id) => !shown.includes(id));
  const rules = [];
  const tab = () => ({ do: "press", key: d.pick(["Tab", "Tab", "Shift+Tab"]) });
  const change = (target) => ({ do: d.pick(["remove", "remove", "disable", "hide", "inert", "append", "blur"]), target: d.chance(0.25) ? target.slice(0, 2) : target });
  const steps = times(3, () => {
    const on = d.pick(shown);
    const roll = d.int(7);
    if (roll === 0) rules.push({ on, event: d.pick(["pointerdown", "mousedown"]), do: "prevent" });
    if (roll === 1) rules.push({ on, event: d.pick(["click", "mousedown", "focusin"]), ...change(on) });
    if (roll === 2) rules.push({ on, event: d.pick(["mousedown", "focus", "blur", "focusout", "change"]), do: "focus", target: d.pick(shown) });
    const edit = page.html.includes(`<input id="${on}"`) ? [{ do: "press", key: "x" }] : [];
    return [
      ...(hidden.length && d.chance(0.6) ? [{ do: "script", change: { do: "insert", target: d.pick(hidden) } }] : []),
      { do: "click", on },
      ...edit,
      ...(roll > 2 && d.chance(0.8) ? [{ do: "script", change: change(on) }] : []),
      ...times(d.int(3), tab),
    ];
  }).flat();
  const html = `${button("first")}${page.html}${button("last")}`;
  const boxes = { ...page.boxes, first: [700, 0, 20, 20], last: [700, 50, 20, 20] };
  return { html, boxes, rules, steps, events: [...FOCUS, "mousedown", "click"] };
}

export const kinds = { pointer, drag, keys, focus };
