/** @import { Edit } from "./protocol.js" */
/** @import { Tree } from "./tree.js" */

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

/**
 * The state that the user changes: the values of fields, and the flags of checkboxes, radio
 * buttons, options and details. A state from the server is applied only once the server has seen the
 * user's last edit of that control. Its answer to that edit repeats whatever was ignored.
 */
export class Controls {
  #tree;
  /** @type {WeakMap<Element, number>} the report that carried each control's last edit */
  #editedIn = new WeakMap();
  /** @type {WeakMap<Element, string>} each field's value when it was last reported or patched */
  #values = new WeakMap();
  /** @type {WeakMap<Element, boolean>} each flag when it was last reported or patched */
  #flags = new WeakMap();
  /** @type {Element | undefined} */
  #composing;

  /** @param {Tree} tree */
  constructor(tree) {
    this.#tree = tree;
  }

  /**
   * What the user may have changed with an event.
   *
   * @param {string} type
   * @param {Element} target
   * @returns {Edit[]}
   */
  edits(type, target) {
    if (type === "compositionstart") this.#composing = target;
    if (type === "compositionend") this.#composing = undefined;
    // A patch that opens details makes them fire this too.
    if (type === "toggle" && this.#flags.get(target) === target.hasAttribute("open")) return [];
    return editedBy(type, target).flatMap((control) => {
      const id = this.#tree.idOf(control);
      return id === undefined ? [] : [this.#read(id, control)];
    });
  }

  /**
   * Notes edits that are on their way to the server. Later ones start from these.
   *
   * @param {Edit[]} edits
   * @param {number} seq the report that carries them
   */
  sent(edits, seq) {
    for (const edit of edits) {
      const control = this.#tree.get(edit.id, Element);
      this.#editedIn.set(control, seq);
      if (edit.kind === "value") this.#values.set(control, edit.value);
      else this.#flags.set(control, edit.on);
    }
  }

  /**
   * @param {Element} field
   * @param {string} value
   * @param {number} ack the last report that the server had seen
   */
  setValue(field, value, ack) {
    // A write would cut an input method's composition short. Its end is reported as an edit.
    if (!isField(field) || this.#isAhead(field, ack) || field === this.#composing) return;
    const { value: old, selectionStart, selectionEnd, selectionDirection } = field;
    if (old !== value) {
      field.value = value;
      if (selectionStart !== null && selectionEnd !== null) {
        const start = follow(selectionStart, old, field.value);
        const end = follow(selectionEnd, old, field.value);
        field.setSelectionRange(start, end, selectionDirection ?? undefined);
      }
    }
    this.#values.set(field, field.value);
  }

  /**
   * @param {Element} field
   * @param {number} start
   * @param {number} end
   * @param {number} ack the last report that the server had seen
   */
  select(field, start, end, ack) {
    if (!isField(field) || this.#isAhead(field, ack) || field === this.#composing) return;
    if (field.selectionStart !== null) field.setSelectionRange(start, end);
  }

  /**
   * @param {Element} control
   * @param {boolean} on
   * @param {number} ack the last report that the server had seen
   */
  setFlag(control, on, ack) {
    if (this.#isAhead(control, ack)) return;
    Reflect.set(control, flagOf(control), on);
    this.#flags.set(control, on);
  }

  /**
   * @param {Element} control
   * @param {number} ack
   */
  #isAhead(control, ack) {
    return (this.#editedIn.get(control) ?? 0) > ack;
  }

  /**
   * @param {number} id
   * @param {Element} control
   * @returns {Edit}
   */
  #read(id, control) {
    if (!isField(control)) return { kind: "flag", id, on: Reflect.get(control, flagOf(control)) };
    const { value, selectionEnd } = control;
    const was = this.#values.get(control) ?? "";
    return { kind: "value", id, was, value, caret: selectionEnd ?? undefined };
  }
}

/**
 * @param {Element} element
 * @returns {element is Field}
 */
export function isField(element) {
  if (element instanceof HTMLTextAreaElement) return true;
  return element instanceof HTMLInputElement && !NOT_FIELDS.has(element.type);
}

const NOT_FIELDS = new Set([
  "checkbox",
  "radio",
  "file",
  "hidden",
  "button",
  "submit",
  "reset",
  "image",
]);

/** @param {Element} control */
function flagOf(control) {
  if (control instanceof HTMLOptionElement) return "selected";
  return control instanceof HTMLDetailsElement ? "open" : "checked";
}

/**
 * @param {string} type
 * @param {Element} target
 * @returns {Element[]}
 */
function editedBy(type, target) {
  if (type === "toggle") return target instanceof HTMLDetailsElement ? [target] : [];
  const edit = type === "input" || type === "change";
  if (isField(target)) return edit || type === "compositionend" ? [target] : [];
  if (target instanceof HTMLSelectElement) return edit ? [...target.options] : [];
  // A box is already toggled while its click is dispatched.
  if (!(target instanceof HTMLInputElement) || !(edit || type === "click")) return [];
  if (target.type === "radio") return groupOf(target);
  return target.type === "checkbox" ? [target] : [];
}

/** @param {HTMLInputElement} radio */
function groupOf(radio) {
  if (!radio.name) return [radio];
  const root = /** @type {Document | ShadowRoot} */ (radio.getRootNode());
  return [...root.querySelectorAll("input")].filter(
    (other) => other.type === "radio" && other.name === radio.name && other.form === radio.form,
  );
}

/**
 * Where the caret belongs once a text has been rewritten: next to the same unchanged text.
 *
 * @param {number} caret
 * @param {string} from
 * @param {string} to
 */
function follow(caret, from, to) {
  const tail = from.slice(caret);
  return to.endsWith(tail) ? to.length - tail.length : Math.min(caret, to.length);
}
