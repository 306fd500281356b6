import { isField } from "./controls.js";

/** For each kind of report, the events whose default action it can be, nearest first. */
const CAUSES = new Map([
  ["keypress", ["keydown"]],
  ["beforeinput", ["paste", "cut", "keypress", "keydown"]],
  ["input", ["beforeinput", "click", "keydown"]],
  ["change", ["click", "keydown"]],
  ["click", ["click", "keypress", "keydown"]],
  ["submit", ["click", "keypress", "keydown"]],
  ["reset", ["click"]],
  ["toggle", ["click"]],
  ["layer", ["click", "keydown"]],
  ["cancel", ["keydown"]],
  ["mousedown", ["pointerdown"]],
  ["focus", ["click", "mousedown", "keydown"]],
]);

/** Events that begin or end a gesture, after which nothing earlier has further effects. */
const BOUNDARIES = ["keydown", "keyup", "pointerdown", "mouseup"];

/**
 * Tells which earlier event each one follows from. The browser cannot wait to learn whether a
 * listener on the server prevents a default, so the server undoes what followed from it.
 */
export class Causes {
  /** @type {Map<string, { seq: number, target: Element | undefined }>} */
  #latest = new Map();

  /** @param {AbortSignal} signal ends the watch for gestures, which may end outside the view */
  constructor(signal) {
    for (const type of BOUNDARIES) {
      window.addEventListener(type, () => this.#latest.clear(), { capture: true, signal });
    }
  }

  /**
   * Notes a report, and gives the number of the one that caused it.
   *
   * @param {string} type
   * @param {Element | undefined} target
   * @param {number} seq
   */
  note(type, target, seq) {
    const cause = CAUSES.get(type)?.find((earlier) => this.#explains(earlier, type, target));
    const causeSeq = cause === undefined ? undefined : this.#latest.get(cause)?.seq;
    // Each of these causes one edit only. The next edit may come with no key, as from dictation.
    if (type === "input") ["beforeinput", "paste", "cut"].forEach((t) => this.#latest.delete(t));
    this.#latest.set(type, { seq, target });
    return causeSeq;
  }

  /**
   * @param {string} earlier
   * @param {string} type
   * @param {Element | undefined} target
   */
  #explains(earlier, type, target) {
    const event = this.#latest.get(earlier);
    if (!event) return false;
    // A field's change event has no single cause: its edits were each accepted already.
    if (type === "change" && target && isField(target)) return false;
    if (earlier !== "click") return true;
    const clicked = event.target;
    if (!clicked || !target) return false;
    switch (type) {
      case "click":
      case "focus":
        return clicked !== target && clicked.closest("label")?.control === target;
      case "submit":
      case "reset":
        return Reflect.get(clicked.closest("button, input") ?? {}, "form") === target;
      case "toggle":
        return clicked.closest("summary")?.parentElement === target;
      case "layer":
        return (
          Reflect.get(clicked.closest("button, input") ?? {}, "popoverTargetElement") === target
        );
      default:
        return clicked === target && target instanceof HTMLInputElement && !isField(target);
    }
  }
}
