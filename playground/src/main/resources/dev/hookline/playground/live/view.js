/** @import { Change, Start, ToBrowser } from "./protocol.js" */
import { Adoption } from "./adoption.js";
import { Controls } from "./controls.js";
import { setValidity } from "./internals.js";
import { VERSION } from "./protocol.js";
import { Reporter } from "./reporter.js";
import { setAttribute, Tree } from "./tree.js";

/**
 * @typedef {object} Host what a view needs from the page around it
 * @property {(message: string) => void} send delivers a message to the session, in order
 * @property {(message: string) => void} problem shows an error that the component outlives
 * @property {(message: string) => void} ended shows why the component has stopped
 * @property {() => void} [adopted] hears that the container's markup has come alive
 */

/** Shows one `MirrorSession` in a container, over any transport that keeps messages in order. */
export class MirrorView {
  #container;
  #host;
  #tree;
  #controls;
  #reporter;
  #maxMessageLength = 0;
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
    this.#reporter = new Reporter(container, this.#tree, this.#controls, (report) =>
      this.#send(JSON.stringify(report)),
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
   * Stops for good, leaving the nodes as they are. Only the first reason is shown.
   *
   * @param {string} reason
   */
  end(reason) {
    if (this.#ended) return;
    this.#ended = true;
    this.#host.ended(reason);
  }

  /** Takes this view's listeners off the container, so that another can use it. */
  close() {
    this.#ended = true;
    this.#reporter.stop();
  }

  /** @param {string} message */
  #send(message) {
    if (this.#ended) return false;
    const fits = message.length <= this.#maxMessageLength;
    if (fits) this.#host.send(message);
    else {
      this.#host.problem(
        `That edit was not sent: it takes ${message.length} characters, and the limit is ` +
          `${this.#maxMessageLength}. Shorten the text.`,
      );
    }
    return fits;
  }

  /** @param {ToBrowser} message */
  #handle(message) {
    switch (message.kind) {
      case "start":
        this.#start(message);
        return this.#container.replaceChildren();
      case "adopt":
        this.#start(message.start);
        this.#reporter.muted = new Set(message.muted);
        new Adoption(this.#tree, this.#controls, this.#reporter).adopt(message.markup);
        return this.#host.adopted?.();
      case "listen":
        return void this.#reporter.muted.delete(message.type);
      case "proceed":
        return this.#reporter.departure.proceed(message.seq);
      case "patch":
        this.#reporter.unjudged.judged(message.ack);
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
    this.#maxMessageLength = start.maxMessageLength;
    this.#reporter.start(start.events, start.seq ?? 0);
  }

  /**
   * @param {Change} change
   * @param {number} ack
   */
  #apply(change, ack) {
    const tree = this.#tree;
    switch (change.kind) {
      case "insert":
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
        if (this.#reporter.hasMovedFocusSince(ack)) return;
        if (change.id === undefined) return focusable(this.#reporter.focused())?.blur();
        return focusable(tree.get(change.id, Element))?.focus();
    }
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
