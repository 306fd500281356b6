/** @import { Controls } from "./controls.js" */
/** @import { Report } from "./protocol.js" */
/** @import { Tree } from "./tree.js" */
import { Causes } from "./causes.js";
import { Departure } from "./departure.js";
import { Unjudged } from "./internals.js";

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

/** Tells the server what the user does, and holds back what would leave the page. */
export class Reporter {
  /** @type {Set<string>} the types of event that the server has no use for yet */
  muted = new Set();
  departure = new Departure();
  unjudged = new Unjudged();
  #container;
  #tree;
  #controls;
  #send;
  /** @type {string[]} */
  #types = [];
  /** @type {WeakSet<Event>} a composed event passes several roots */
  #seen = new WeakSet();
  #seq = 0;
  #focusedIn = 0;
  #patching = false;
  #stopped = new AbortController();
  #causes = new Causes(this.#stopped.signal);

  /**
   * @param {Element} container
   * @param {Tree} tree
   * @param {Controls} controls
   * @param {(report: Report & { seq: number, cause?: number }) => boolean} send tells whether it went
   */
  constructor(container, tree, controls, send) {
    this.#container = container;
    this.#tree = tree;
    this.#controls = controls;
    this.#send = send;
  }

  /**
   * Starts to report the focus and these types of event.
   *
   * @param {string[]} types
   * @param {number} seq the first report gets the number after this
   */
  start(types, seq) {
    this.#seq = seq;
    this.#types = [...types, "focusin", "focusout"];
    this.watch(this.#container);
  }

  /**
   * Listens in the container or a shadow root, which some events never leave.
   *
   * @param {Node} root
   */
  watch(root) {
    const options = { capture: true, signal: this.#stopped.signal };
    for (const type of this.#types) {
      root.addEventListener(type, (event) => this.#heard(event), options);
    }
  }

  /**
   * Runs a patch, whose moves of the focus are not the user's.
   *
   * @param {() => void} patch
   */
  during(patch) {
    this.#patching = true;
    try {
      patch();
    } finally {
      this.#patching = false;
    }
  }

  /**
   * Whether the user has moved the focus since the server saw report `ack`.
   *
   * @param {number} ack
   */
  hasMovedFocusSince(ack) {
    return this.#focusedIn > ack;
  }

  /** The mounted element that has the focus, inside any shadow roots. */
  focused() {
    let active = /** @type {Document | ShadowRoot} */ (this.#container.getRootNode()).activeElement;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active && this.#tree.idOf(active) ? active : undefined;
  }

  /** Stops reporting. */
  stop() {
    this.#stopped.abort();
  }

  /** @param {Event} event */
  #heard(event) {
    if (this.#seen.has(event) || this.muted.has(event.type) || this.departure.isLeaving) return;
    this.#seen.add(event);
    const held = this.departure.hold(event, this.#seq + 1);
    const target = event.composedPath().find((node) => node instanceof Element);
    const id = this.#tree.idOf(target);
    if (!target || id === undefined) return;
    if (event instanceof FocusEvent) this.#reportFocus(event, target, id);
    else this.#reportEvent(event, target, id, held);
  }

  /**
   * @param {FocusEvent} event
   * @param {Element} target
   * @param {number} id
   */
  #reportFocus(event, target, id) {
    const arrives = event.type === "focusin";
    const staysInside = this.#tree.idOf(event.relatedTarget) !== undefined;
    if (this.#patching || (!arrives && staysInside)) return;
    this.#report("focus", target, { kind: "focus", target: arrives ? id : undefined });
    this.#focusedIn = this.#seq;
  }

  /**
   * @param {Event} event
   * @param {Element} target
   * @param {number} id
   * @param {boolean} held
   */
  #reportEvent(event, target, id, held) {
    const { type, bubbles, composed, cancelable } = event;
    const input = event instanceof KeyboardEvent || event instanceof MouseEvent;
    const edits = this.#controls.edits(type, target);
    const sent = this.#report(type, target, {
      kind: "event",
      type,
      target: id,
      related: this.#tree.idOf(
        Reflect.get(event, type === "submit" ? "submitter" : "relatedTarget"),
      ),
      bubbles,
      composed,
      cancelable,
      key: event instanceof KeyboardEvent ? event.key : undefined,
      modifiers: input ? MODIFIERS.filter((key) => event.getModifierState(key)) : [],
      edits,
      held,
    });
    if (sent) this.#controls.sent(edits, this.#seq);
    if (sent && edits.length > 0) this.unjudged.edited(event, this.#seq);
    if (type === "click" || type === "keypress") this.unjudged.waive();
  }

  /**
   * @param {string} type
   * @param {Element} target
   * @param {Report} report
   */
  #report(type, target, report) {
    const seq = ++this.#seq;
    return this.#send({ ...report, seq, cause: this.#causes.note(type, target, seq) });
  }
}
