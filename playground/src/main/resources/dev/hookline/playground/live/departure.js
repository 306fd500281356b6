/** @import { Addresses } from "./history.js" */

const LINKS = "a[*|href], area[href]";

/**
 * Holds back what submits, resets or navigates, since a listener on the server may prevent it. Where
 * the page may be left at all, the server then says to proceed.
 */
export class Departure {
  /** While true, events repeat one that the server has seen. */
  isLeaving = false;
  /** @type {{ seq: number, leave: () => void, href?: string } | undefined} */
  #held;
  #history;

  /** @param {Addresses} history */
  constructor(history) {
    this.#history = history;
  }

  /**
   * Prevents such a default action, and tells whether it is one that leaves the page.
   *
   * @param {Event} event
   * @param {number} seq the report that will carry the event
   */
  hold(event, seq) {
    const departure = departureOf(event);
    if (departure || event.type === "reset") event.preventDefault();
    if (departure) this.#held = { seq, ...departure };
    return departure !== undefined;
  }

  /**
   * Does what was held, unless the user has started another navigation since.
   *
   * @param {number} seq
   */
  proceed(seq) {
    if (this.#held?.seq !== seq) return;
    this.isLeaving = true;
    try {
      this.#history.depart(this.#held.leave, this.#held.href);
    } finally {
      this.isLeaving = false;
    }
  }
}

/** @param {Event} event */
function departureOf(event) {
  const path = event.composedPath();
  const [form] = path;
  if (event instanceof SubmitEvent && form instanceof HTMLFormElement) {
    const { submitter } = event;
    // A control that is named "requestSubmit" would hide the form's own method.
    const { requestSubmit } = HTMLFormElement.prototype;
    return { leave: () => requestSubmit.call(form, submitter?.isConnected ? submitter : null) };
  }
  if (event.type !== "click") return undefined;
  // A click activates only the innermost element that reacts to one.
  const link = path.find(
    (node) => node instanceof Element && node.matches(`${LINKS}, input, summary`),
  );
  if (!(link instanceof Element && link.matches(LINKS))) return undefined;
  // Clicking a detached copy navigates in the same way, with the same keys held, and no listener hears it.
  const copy = link.cloneNode();
  const leave = () => void copy.dispatchEvent(new MouseEvent("click", event));
  return { leave, href: link.getAttribute("href") ?? undefined };
}
