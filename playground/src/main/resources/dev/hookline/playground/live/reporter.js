/** @import { Controls } from "./controls.js" */
/** @import { Addresses } from "./history.js" */
/** @import { Outbox } from "./outbox.js" */
/** @import { EventReport, Report, Start } from "./protocol.js" */
/** @import { Tree } from "./tree.js" */
import { Causes } from "./causes.js";
import { Defaults } from "./defaults.js";
import { Departure } from "./departure.js";
import { detailsOf, transferOf } from "./details.js";
import { Floods } from "./floods.js";
import { Unjudged } from "./internals.js";
import { isLayer, Layers } from "./layers.js";
import { Measures } from "./measures.js";
import { Outside } from "./outside.js";

/** The server fires these itself, when it hears that a dialog or a popover has opened or closed. */
const LAYER_EVENTS = ["beforetoggle", "toggle", "close"];

/** Tells the server what the user does, and holds back what would leave the page. */
export class Reporter {
  unjudged = new Unjudged();
  layers = new Layers();
  departure;
  defaults;
  measures;
  #container;
  #tree;
  #controls;
  #outbox;
  #outside = new Outside();
  #floods = new Floods(({ report, path }) => this.#send(report, path).seq);
  /** @type {string[]} */
  #types = [];
  /** @type {string[]} the types that are reported only while they have listeners */
  #onDemand = [];
  /** @type {string[]} the types that come in streams */
  #flooding = [];
  /** @type {Set<string>} the types that have listeners, as far as the server tells */
  #heard = new Set();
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
   * @param {Outbox} outbox
   * @param {Addresses} history
   */
  constructor(container, tree, controls, outbox, history) {
    this.#container = container;
    this.#tree = tree;
    this.#controls = controls;
    this.#outbox = outbox;
    this.departure = new Departure(history);
    this.defaults = new Defaults(tree);
    this.measures = new Measures(tree, () => this.#remeasure());
  }

  /** Ends when the reporting does. */
  get signal() {
    return this.#stopped.signal;
  }

  /**
   * Starts to report the focus and the events that the session asks for.
   *
   * @param {Start} start
   */
  start({ events, seq = 0, onDemand = [], floods = [] }) {
    this.#seq = seq;
    this.#types = [...new Set([...events, ...LAYER_EVENTS, "focusin", "focusout"])];
    this.#onDemand = onDemand;
    this.#flooding = floods;
    this.watch(this.#container);
    const options = { capture: true, passive: true, signal: this.signal };
    for (const type of Outside.TYPES) {
      window.addEventListener(type, (event) => this.#heardAnywhere(event), options);
    }
    window.addEventListener("resize", () => this.#remeasure(), options);
    this.#remeasure();
  }

  /**
   * @param {string[]} types those that have listeners
   * @param {string[]} outside those that have listeners on the document or the window
   */
  listen(types, outside) {
    this.#heard = new Set(types);
    this.#outside.heard = new Set(outside);
  }

  /**
   * Reports something that is no event, and gives the report's number.
   *
   * @param {Report} report
   */
  tell(report) {
    this.#floods.flush();
    return this.#send(report, []).seq;
  }

  /** @param {number} ack the last report that the server has seen */
  answered(ack) {
    this.unjudged.judged(ack);
    this.#floods.answered(ack);
  }

  /**
   * Listens in the container or a shadow root, which some events never leave.
   *
   * @param {Node} root
   */
  watch(root) {
    for (const type of this.#types) {
      const options = { capture: true, passive: type === "wheel", signal: this.signal };
      root.addEventListener(type, (event) => this.#heardInside(event), options);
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
    const root = /** @type {Document | ShadowRoot} */ (this.#container.getRootNode());
    let active = root.activeElement ?? document.activeElement;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active && this.#tree.idOf(active) ? active : undefined;
  }

  /** Stops reporting. */
  stop() {
    this.#stopped.abort();
    this.measures.stop();
  }

  #remeasure() {
    this.#floods.add("measured", { kind: "measured" }, []);
  }

  /** @param {Event} event */
  #heardInside(event) {
    const { type } = event;
    const isUnwanted = this.#onDemand.includes(type) && !this.#heard.has(type);
    if (this.#seen.has(event) || isUnwanted || this.departure.isLeaving) return;
    this.#seen.add(event);
    const path = event.composedPath().filter((node) => node instanceof Element);
    const [target] = path;
    const id = this.#tree.idOf(target);
    if (!this.#flooding.includes(type)) this.#floods.flush();
    const held = this.departure.hold(event, this.#seq + 1);
    if (!target || id === undefined) return;
    this.#outside.noteInside(type);
    if (event instanceof FocusEvent) this.#reportFocus(event, path, id);
    else if (LAYER_EVENTS.includes(type) && isLayer(target)) this.#reportLayer(event, target, id);
    else if (type !== "beforetoggle" && type !== "close") {
      this.defaults.anticipate(event, target, this.#heard);
      const edits = this.#controls.edits(type, target);
      this.#reportEvent(event, path, { ...this.#describe(event, id), edits, held });
    }
  }

  /** @param {Event} event */
  #heardAnywhere(event) {
    if (event.composedPath().some((node) => this.#tree.idOf(node) !== undefined)) return;
    const id = this.#outside.targetOf(event);
    if (id === undefined) return;
    if (!this.#flooding.includes(event.type)) this.#floods.flush();
    this.#reportEvent(event, [], this.#describe(event, id));
  }

  /**
   * @param {FocusEvent} event
   * @param {Element[]} path
   * @param {number} id
   */
  #reportFocus(event, path, id) {
    const arrives = event.type === "focusin";
    const staysInside = this.#tree.idOf(event.relatedTarget) !== undefined;
    if (this.#patching) return;
    // The field that is left may have a selection, which the next listener may want.
    if (!arrives && staysInside) return this.#floods.add("left", { kind: "measured" }, path);
    this.#focusedIn = this.#send({ kind: "focus", target: arrives ? id : undefined }, path).seq;
  }

  /**
   * @param {Event} event
   * @param {HTMLElement} target
   * @param {number} id
   */
  #reportLayer(event, target, id) {
    const layer = this.#patching ? undefined : this.layers.newsOf(event, target);
    if (!layer) return;
    const invoker = this.#tree.idOf(Reflect.get(event, "source"));
    const { seq } = this.#send({ kind: "layer", id, layer, invoker }, [target]);
    this.layers.sent(target, layer, seq);
  }

  /**
   * @param {Event} event
   * @param {number} target
   * @returns {EventReport}
   */
  #describe(event, target) {
    const { type, bubbles, composed, cancelable } = event;
    const other = Reflect.get(event, type === "submit" ? "submitter" : "relatedTarget");
    const related = this.#tree.idOf(other);
    return {
      kind: "event",
      type,
      target,
      related,
      bubbles,
      composed,
      cancelable,
      ...detailsOf(event),
    };
  }

  /**
   * @param {Event} event
   * @param {Element[]} path
   * @param {EventReport} report
   */
  #reportEvent(event, path, report) {
    const { type, target, edits = [] } = report;
    // The rest of the report may need the other half.
    const carried = this.#heard.has(type) ? transferOf(event, this.#outbox.limit / 2) : undefined;
    report.transfer = carried?.transfer;
    this.#outbox.leftOut(carried?.leftOut ?? []);
    if (this.#flooding.includes(type)) {
      const isPerTarget = type === "scroll" || type === "wheel";
      return this.#floods.add(isPerTarget ? `${type} ${target}` : type, report, path);
    }
    const { seq, isSent } = this.#send(report, path, carried?.files);
    if (isSent) this.#controls.sent(edits, seq);
    if (isSent && edits.length > 0) this.unjudged.edited(event, seq);
    if (type === "click" || type === "keypress") this.unjudged.waive();
  }

  /**
   * @param {Report} report
   * @param {Element[]} path the elements to measure for it, from its target outwards
   * @param {File[]} files
   */
  #send(report, path, files = []) {
    const seq = ++this.#seq;
    if (this.signal.aborted) return { seq, isSent: false };
    const cause = this.#causes.note(
      report.kind === "event" ? report.type : report.kind,
      path[0],
      seq,
    );
    const measures = this.measures.take(path);
    const isSent = this.#outbox.post({ ...report, seq, cause, measures }, files);
    if (!isSent) [window, ...path].forEach((target) => this.measures.forget(target));
    return { seq, isSent };
  }
}
