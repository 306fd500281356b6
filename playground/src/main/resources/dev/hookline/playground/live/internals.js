/** @type {WeakMap<Element, ElementInternals>} */
const internals = new WeakMap();
/** @type {WeakMap<Element, () => void>} applies the server's last word on a control */
const verdicts = new WeakMap();

/**
 * Makes an element a form control in the browser too, so that labels, `:disabled`, `:invalid` and
 * the form's own validation reach it. Its value stays on the server, which does the submitting.
 *
 * @param {Element} element
 * @param {string} message why it is invalid, or nothing
 * @param {Element | undefined} anchor where the browser shows the message
 */
export function setValidity(element, message, anchor) {
  if (!customElements.get(element.localName)) customElements.define(element.localName, control());
  const inside = anchor instanceof HTMLElement ? anchor : undefined;
  const apply = () =>
    internals.get(element)?.setValidity({ customError: message !== "" }, message, inside);
  verdicts.set(element, apply);
  apply();
}

/**
 * The controls with an edit that the server has yet to judge. Their validity is out of date, so it
 * must not stop a submit, which the server validates in any case.
 */
export class Unjudged {
  /** @type {Map<Element, number>} the report that carried each one's last edit */
  #editedIn = new Map();

  /**
   * @param {Event} event an edit, while it is dispatched
   * @param {number} seq the report that carries it
   */
  edited(event, seq) {
    for (const node of event.composedPath()) {
      if (node instanceof Element && internals.has(node)) this.#editedIn.set(node, seq);
    }
  }

  /** @param {number} ack the last report that the server had seen */
  judged(ack) {
    for (const [element, seq] of this.#editedIn) if (seq <= ack) this.#editedIn.delete(element);
  }

  /** Lets them pass as valid for the default action of the current event. */
  waive() {
    for (const element of this.#editedIn.keys()) {
      internals.get(element)?.setValidity({});
      setTimeout(() => verdicts.get(element)?.());
    }
  }
}

/** Each tag needs a class of its own. */
function control() {
  return class extends HTMLElement {
    static formAssociated = true;

    constructor() {
      super();
      internals.set(this, this.attachInternals());
    }
  };
}
