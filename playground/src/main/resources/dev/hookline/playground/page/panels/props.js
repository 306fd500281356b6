/** @import { Connection } from "../connection.js" */
/** @import { PropItem } from "../messages/running.js" */
/** @import { Runner } from "../runner.js" */
import { byId, make } from "../dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

/**
 * Shows a control for each prop.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpProps(connection, runner) {
  const panel = byId("props");
  /** @type {Map<string, { label: HTMLElement, field: Field }>} by declaration */
  let controls = new Map();
  /** @type {Map<string, string | null>} what the user chose, by declaration, for a new worker */
  const chosen = new Map();
  let workerIsNew = false;

  /** @param {PropItem} item */
  function control(item) {
    const field = fieldFor(item);
    field.addEventListener("input", () => {
      const text = textOf(field, item);
      if (!field.validity.valid) return;
      chosen.set(declaration(item), text);
      connection.send({ type: "setProp", name: item.name, text });
    });
    field.ariaLabel = item.name;
    return { field, label: make("label", {}, make("span", {}, item.name), field) };
  }

  /** @param {PropItem[]} items */
  function show(items) {
    const earlier = controls;
    controls = new Map();
    for (const item of items) {
      const key = declaration(item);
      const made = earlier.get(key) ?? control(item);
      controls.set(key, made);
      // An answer to an earlier keystroke must not undo the later ones.
      if (made.field !== document.activeElement) showText(made.field, item);
    }
    if (String([...earlier.keys()]) !== String([...controls.keys()])) {
      panel.replaceChildren(...[...controls.values()].map(({ label }) => label));
    }
    panel.hidden = items.length === 0;
  }

  connection.on("props", ({ items }) => {
    show(items);
    for (const item of workerIsNew ? items : []) {
      const text = chosen.get(declaration(item));
      if (text === undefined) continue;
      connection.send({ type: "setProp", name: item.name, text });
      const field = controls.get(declaration(item))?.field;
      if (field) showText(field, { ...item, text });
    }
    workerIsNew = false;
  });
  connection.onWorkerGone(() => (workerIsNew = true));
  runner.switched.listen(() => {
    chosen.clear();
    show([]);
  });
}

/** @param {PropItem} item */
function declaration({ name, control, options }) {
  return JSON.stringify([name, control, options]);
}

/**
 * @param {PropItem} item
 * @returns {Field}
 */
function fieldFor({ control, options }) {
  switch (control) {
    case "select":
      return make("select", {}, ...options.map((value) => make("option", { value }, value)));
    case "number":
      return make("input", { type: "number", step: "any" });
    case "checkbox":
      return make("input", { type: "checkbox" });
    case "none":
      return make("input", { disabled: true, title: "This prop has no text form. Set it in preview()." });
    default:
      return make("input", { className: control, spellcheck: false });
  }
}

/**
 * @param {Field} field
 * @param {PropItem} item
 * @returns {string | null} null for the prop's default
 */
function textOf(field, { control }) {
  if (control === "checkbox" && field instanceof HTMLInputElement) return String(field.checked);
  return field.value === "" && control !== "text" ? null : field.value;
}

/**
 * @param {Field} field
 * @param {PropItem} item
 */
function showText(field, { control, text }) {
  if (control === "checkbox" && field instanceof HTMLInputElement) field.checked = text === "true";
  else field.value = text ?? "";
}
