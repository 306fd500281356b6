// The controls and keys that browser-traces.mjs lacks. It takes this file as its MORE.mjs, and so does user-traces.mjs.
/**
 * @typedef {object} Widget markup, and the ids that each action may aim at
 * @property {string} html
 * @property {string[]} [click]
 * @property {string[]} [type]
 * @property {string[]} [focus]
 * @property {string[]} [keys] those that mean most to it
 */
const CARET = ["ArrowLeft", "ArrowRight", "Home", "End", "Delete", "Backspace", "Shift+ArrowLeft", "Shift+ArrowRight", "Shift+Home", "Shift+End", "Control+a", "Control+ArrowLeft", "Control+ArrowRight", "Control+Backspace", "Control+Delete", "Control+Shift+ArrowLeft", "ArrowUp", "ArrowDown", "Shift+ArrowUp", "Control+Home", "Control+End", "q", "Enter", "Escape"];
const STEP = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End", "PageUp", "PageDown"];
const DATE = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Tab", "Backspace", "0", "1", "2", "7"];
const FRUIT = `<option>apple</option><option disabled>banana</option><optgroup label="more"><option value="c">cherry</option><option>citron</option></optgroup><option>quince</option>`;

const field = (/** @type {string} */ attributes, keys = CARET) => (/** @type {string} */ i) => ({ html: `<input id="${i}" name="${i}" ${attributes}>`, type: [i], keys });
const clicked = (/** @type {string} */ attributes, keys = ["Space", "Enter"]) => (/** @type {string} */ i) => ({ html: `<input id="${i}" name="${i}" ${attributes}>`, click: [i], keys });
const focused = (/** @type {string} */ attributes, /** @type {string[]} */ keys) => (/** @type {string} */ i) => ({ html: `<input id="${i}" name="${i}" ${attributes}>`, focus: [i], keys });
const menu = (/** @type {string} */ attributes, first = "") => (/** @type {string} */ i) => ({ html: `<label id="${i}l" for="${i}">Fruit</label><select id="${i}" name="${i}" ${attributes}>${first}${FRUIT}</select>`, click: attributes.match(/size|multiple/) ? [`${i}l`] : [`${i}l`, i], focus: [i], keys: [...STEP, "c", "q", "Enter"] });
const radios = (/** @type {string[]} */ ...each) => (/** @type {string} */ i) => ({ html: each.map((more, n) => `<input id="${i}r${n}" name="${i}" type="radio" value="${n}" ${more}>`).join(""), click: each.map((_, n) => `${i}r${n}`), keys: [...STEP.slice(0, 4), "Space", "Enter", "Tab", "Shift+Tab"] });

/** @type {((id: string) => Widget)[]} */
export const widgets = [
  field(`value="a, bc" size="60"`),
  field(`value="a😀é" maxlength="6" size="60"`),
  field(`value="ro" readonly required size="60"`),
  field(`type="search" value="s" size="60"`),
  field(`type="email" required size="60"`),
  field(`type="url" size="60"`),
  field(`type="tel" pattern="[0-9]+" size="60"`),
  field(`type="password" value="p w" minlength="5" size="60"`),
  field(`tabindex="-1" size="60"`),
  field(`tabindex="2" value="t" size="60"`),
  field(`type="number" style="width: 500px"`, [...STEP, "Backspace", "-", ".", "e", "5"]),
  field(`type="number" value="3" min="2" max="7" step="2" style="width: 500px"`, STEP),
  field(`type="number" value="0.5" step="0.1" style="width: 500px"`, STEP),
  clicked(`type="range" value="20" step="10"`, STEP),
  focused(`type="range" min="1" max="5"`, STEP),
  focused(`type="date" value="2024-02-28" max="2024-03-01"`, DATE),
  focused(`type="time" value="09:30" required`, DATE),
  focused(`type="month" value="2024-12"`, DATE),
  focused(`type="color" value="#AABBCC"`, ["Tab"]),
  clicked(`type="checkbox" value="yes" required`),
  clicked(`type="checkbox" checked disabled`),
  clicked(`type="submit" value="Go on"`),
  clicked(`type="submit" formnovalidate`),
  clicked(`type="submit" disabled`),
  clicked(`type="reset"`),
  clicked(`type="button" value="Do"`),
  radios("", "disabled", "", ""),
  radios("required", ""),
  radios("", "checked", ""),
  menu(""),
  menu("required", `<option value="">Choose</option>`),
  menu(`size="3"`),
  menu("multiple", "<option selected>plum</option>"),
  (i) => ({ html: `<input id="${i}" name="${i}" type="file">` }),
  (i) => ({ html: `<input id="${i}" name="${i}" type="hidden" value="a&amp;b *~é">` }),
  (i) => ({ html: `<textarea id="${i}" name="${i}" cols="60" maxlength="9">ab\ncd</textarea>`, type: [i], keys: CARET }),
  (i) => ({ html: `<label id="${i}l" for="${i}">Note</label><textarea id="${i}" name="${i}" cols="60" required>n</textarea>`, click: [`${i}l`], type: [i], keys: CARET }),
  (i) => ({ html: `<label id="${i}l" for="${i}">Name</label><input id="${i}" name="${i}" value="ab" size="60">`, click: [`${i}l`], focus: [i], type: [i], keys: CARET }),
  (i) => ({ html: `<label id="${i}l" for="${i}">Off</label><input id="${i}" name="${i}" disabled>`, click: [`${i}l`, i] }),
  (i) => ({ html: `<label id="${i}l" for="${i}">Pick</label><input id="${i}" name="${i}" type="radio">`, click: [`${i}l`, i] }),
  (i) => ({ html: `<fieldset id="${i}f" disabled><legend><input id="${i}" name="${i}" type="checkbox"></legend><button id="${i}b">No</button><span id="${i}s">Text</span></fieldset>`, click: [i, `${i}b`, `${i}s`] }),
  (i) => ({ html: `<button id="${i}" disabled><span id="${i}s">Off</span></button>`, click: [`${i}s`] }),
  (i) => ({ html: `<a id="${i}" href="#">Link</a> <a id="${i}n">None</a>`, click: [i, `${i}n`], keys: ["Enter", "Space", "Tab"] }),
  (i) => ({ html: `<span id="${i}">Plain</span>`, click: [i], keys: ["Tab", "Shift+Tab"] }),
  (i) => ({ html: `<span id="${i}" role="button" tabindex="1">Early</span>`, click: [i] }),
  (i) => ({ html: `<div inert><input id="${i}" name="${i}" value="in"></div>` }),
  (i) => ({ html: `<details id="${i}d" name="one" open><summary id="${i}">More</summary><input id="${i}i" name="${i}" value="d"></details>`, click: [i], keys: ["Enter", "Space", "Tab"] }),
  (i) => ({ html: `<button id="${i}" type="button" command="show-modal" commandfor="${i}d">Open</button><dialog id="${i}d"><input id="${i}i" name="${i}"><button id="${i}c" type="button" command="close" commandfor="${i}d">Close</button></dialog>`, focus: [i], keys: ["Enter", "Enter", "Escape", "Tab", "q"] }),
];
export const keys = [...new Set([...CARET, ...STEP]), "Shift+Enter", "Control+Enter", "Shift+Space", "Alt+q", "Shift+Q"];
