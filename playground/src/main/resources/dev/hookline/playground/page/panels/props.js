/** @import { Connection } from "../connection.js" */
/** @import { PropItem } from "../messages/running.js" */
/** @import { Runner } from "../runner.js" */
import { byId, make } from "../dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

/** The control for one prop. It says when it overrides the code, and why it refuses a text. */
class Control {
  element;
  #item;
  #field;
  #undo;
  #refusal;
  /** An answer to an earlier keystroke must not undo the later ones. */
  #isTyping = false;

  /**
   * @param {PropItem} item
   * @param {(text: string | null) => void} choose takes null for the code's own value
   */
  constructor(item, choose) {
    this.#item = item;
    const field = (this.#field = fieldFor(item));
    field.ariaLabel = item.name;
    this.#undo = make("button", { className: "undo", title: "Go back to the code's value" }, "overrides ×");
    this.#undo.ariaLabel = "Stop overriding";
    this.#undo.ariaDescription = item.name;
    this.#refusal = make("p", { className: "refusal", role: "alert", id: `refusal-${crypto.randomUUID()}` });
    field.setAttribute("aria-describedby", this.#refusal.id);
    const label = make("label", {}, make("span", {}, item.name), field);
    this.element = make("div", {}, label, this.#undo, this.#refusal);

    field.addEventListener("input", () => {
      this.#isTyping = true;
      if (field.validity.valid) choose(textOf(field, item));
      this.show(this.#item);
    });
    field.addEventListener("blur", () => (this.#isTyping = false));
    this.#undo.addEventListener("click", () => {
      field.focus();
      showText(field, this.#item);
      choose(null);
    });
  }

  /** @param {PropItem} item */
  show(item) {
    this.#item = item;
    if (!this.#isTyping && !item.refusal) showText(this.#field, item);
    const refusal = this.#field.validationMessage || (item.refusal ?? "");
    if (this.#refusal.textContent !== refusal) this.#refusal.textContent = refusal;
    this.#field.ariaInvalid = String(refusal !== "");
    this.element.classList.toggle("overrides", item.overrides || item.refusal !== null);
  }
}

/**
 * Shows a control for each prop.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpProps(connection, runner) {
  const panel = byId("props");
  /** @type {Map<string, Control>} by declaration */
  let controls = new Map();
  /** @type {Map<string, string | null>} what the user chose, by declaration, for a new worker */
  const chosen = new Map();
  let workerIsNew = false;

  /**
   * @param {PropItem} item
   * @param {string | null} text
   */
  function choose(item, text) {
    chosen.set(declaration(item), text);
    connection.send({ type: "setProp", name: item.name, text });
  }

  /** @param {PropItem[]} items */
  function show(items) {
    const earlier = controls;
    controls = new Map();
    for (const item of items) {
      const control = earlier.get(declaration(item)) ?? new Control(item, (text) => choose(item, text));
      controls.set(declaration(item), control);
      control.show(item);
    }
    if (String([...earlier.keys()]) !== String([...controls.keys()])) {
      panel.replaceChildren(...[...controls.values()].map(({ element }) => element));
    }
    panel.hidden = items.length === 0;
  }

  connection.on("props", ({ items }) => {
    show(items);
    for (const item of workerIsNew ? items : []) {
      const text = chosen.get(declaration(item));
      if (text !== undefined) choose(item, text);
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
