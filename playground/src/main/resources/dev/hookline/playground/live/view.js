/** @import { Addresses } from "./history.js" */
/** @import { Change, Start, ToBrowser } from "./protocol.js" */
import { Adoption } from "./adoption.js";
import { Controls } from "./controls.js";
import { OwnHistory } from "./history.js";
import { setValidity } from "./internals.js";
import { Outbox } from "./outbox.js";
import { BODY, VERSION } from "./protocol.js";
import { Reporter } from "./reporter.js";
import { Requests } from "./requests.js";
import { setAttribute, Tree } from "./tree.js";

/**
 * @typedef {object} Host what a view needs from the page around it
 * @property {(message: string) => void} send delivers a message to the session, in order
 * @property {(message: string) => void} problem shows an error that the component outlives
 * @property {(message: string) => void} ended shows why the component has stopped
 * @property {() => void} [adopted] hears that the container's markup has come alive
 * @property {Addresses} [history] by default one of the view's own
 * @property {() => void} [usesLocation] hears that a component reads or changes the address
 */

/** Shows one `MirrorSession` in a container, over any transport that keeps messages in order. */
export class MirrorView {
  #container;
  #host;
  #tree;
  #controls;
  #reporter;
  #requests;
  #outbox;
  /** @type {Element | undefined} holds what an island's portals put into the body */
  #portals;
  #ended = false;

  /**
   * @param {Element} container emptied when the session starts, unless that adopts its nodes
   * @param {Host} host
   */
  constructor(container, host) {
    this.#container = container;
    this.#host = host;
    this.#tree = new Tree(container);
    this.#controls = new Controls(this.#tree);
    this.#outbox = new Outbox((message) => this.#ended || host.send(message), host.problem);
    const history = host.history ?? new OwnHistory();
    this.#reporter = new Reporter(container, this.#tree, this.#controls, this.#outbox, history);
    this.#requests = new Requests(
      this.#tree,
      this.#controls,
      this.#reporter,
      history,
      host.usesLocation,
    );
  }

  /**
   * Takes the session's next message.
   *
   * @param {string} text
   */
  receive(text) {
    if (this.#ended) return;
    try {
      this.#handle(JSON.parse(text));
    } catch (error) {
      this.end(error instanceof Error ? error.message : String(error));
    }
  }

  /**
   * Stops for good, leaving the container's nodes as they are. Only the first reason is shown.
   *
   * @param {string} reason
   */
  end(reason) {
    if (this.#ended) return;
    this.#ended = true;
    this.#uncover();
    this.#host.ended(reason);
  }

  /** Takes this view's listeners off the container, so that another can use it. */
  close() {
    this.#ended = true;
    this.#reporter.stop();
    this.#requests.stop();
    this.#uncover();
  }

  /**
   * The session's id for an element.
   *
   * @param {Element} element
   */
  idOf(element) {
    return this.#tree.idOf(element);
  }

  /** @param {number} id */
  elementOf(id) {
    return this.#tree.find(id);
  }

  /** Takes away what lies over the page, since nothing could close it any more. */
  #uncover() {
    this.#reporter.layers.release();
    this.#portals?.remove();
  }

  /** @param {ToBrowser} message */
  #handle(message) {
    switch (message.kind) {
      case "start":
        this.#start(message);
        return this.#container.replaceChildren();
      case "adopt":
        this.#start(message.start);
        new Adoption(this.#tree, this.#controls, this.#reporter).adopt(message.markup);
        return this.#host.adopted?.();
      case "proceed":
        return this.#reporter.departure.proceed(message.seq);
      case "patch":
        this.#reporter.answered(message.ack);
        return this.#reporter.during(() => {
          for (const change of message.changes) this.#apply(change, message.ack);
        });
      case "problem":
        return this.#host.problem(message.message);
      case "end":
        return this.end(message.message);
    }
  }

  /** @param {Start} start */
  #start(start) {
    if (start.version !== VERSION) {
      throw new Error("This page and the server are of different versions. Reload the page.");
    }
    // A picture of a page reports nothing.
    if (start.events.length === 0) return this.#reporter.stop();
    this.#outbox.limit = start.maxMessageLength;
    this.#reporter.start(start);
    this.#requests.start(start);
  }

  /**
   * @param {Change} change
   * @param {number} ack
   */
  #apply(change, ack) {
    const tree = this.#tree;
    switch (change.kind) {
      case "insert":
        if (change.parent === BODY) this.#openPortals();
        return tree.place(tree.build(change.node), change.parent, change.after);
      case "move":
        return this.#move(tree.get(change.id, Node), change.parent, change.after);
      case "remove":
        return tree.remove(change.id);
      case "text":
        tree.get(change.id, Text).data = change.text;
        return;
      case "attribute":
        return setAttribute(tree.get(change.id, Element), change.name, change.value);
      case "property":
        Reflect.set(tree.get(change.id, Element), change.name, change.value);
        return;
      case "shadow":
        return this.#reporter.watch(
          tree.attachShadow(change.host, change.id, change.delegatesFocus ?? false),
        );
      case "value":
        return this.#controls.setValue(tree.get(change.id, Element), change.value, ack);
      case "flag":
        return this.#controls.setFlag(tree.get(change.id, Element), change.on, ack);
      case "validity":
        return setValidity(
          tree.get(change.id, Element),
          change.message,
          change.anchor === undefined ? undefined : tree.get(change.anchor, Element),
        );
      case "focus":
        if (this.#reporter.hasMovedFocusSince(ack) || !this.#mayFocus()) return;
        if (change.id === undefined) return focusable(this.#reporter.focused())?.blur();
        return focusable(tree.get(change.id, Element))?.focus();
      case "layer":
        return this.#reporter.layers.set(
          tree.get(change.id, HTMLElement),
          change.layer,
          ack,
          this.#mayFocus(),
        );
      default:
        return this.#requests.carryOut(change, ack);
    }
  }

  /** A modal dialog would escape the container's inertness. */
  #mayFocus() {
    return !this.#container.hasAttribute("inert");
  }

  #openPortals() {
    if (this.#portals) return;
    const portals = document.createElement("hookline-portals");
    portals.style.display = "contents";
    document.body.append(portals);
    this.#portals = this.#tree.remember(BODY, portals);
    this.#reporter.watch(portals);
  }

  /**
   * @param {Node} node
   * @param {number} parent
   * @param {number | undefined} after
   */
  #move(node, parent, after) {
    const focused = this.#reporter.focused();
    this.#tree.place(node, parent, after);
    // A browser without moveBefore drops the focus of what it moves.
    if (focused !== this.#reporter.focused()) focusable(focused)?.focus({ preventScroll: true });
  }
}

/** @param {Element | undefined} element */
function focusable(element) {
  return element instanceof HTMLElement || element instanceof SVGElement ? element : undefined;
}
