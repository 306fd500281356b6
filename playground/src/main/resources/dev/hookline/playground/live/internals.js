/** @type {WeakMap<Element, ElementInternals>} */
const internals = new WeakMap();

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
  internals.get(element)?.setValidity({ customError: message !== "" }, message, inside);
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
