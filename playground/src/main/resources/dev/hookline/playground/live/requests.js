/** @import { Controls } from "./controls.js" */
/** @import { Addresses } from "./history.js" */
/** @import { Request, Start } from "./protocol.js" */
/** @import { Reporter } from "./reporter.js" */
/** @import { Tree } from "./tree.js" */
import { Address } from "./address.js";
import { copy } from "./clipboard.js";
import { Media } from "./media.js";
import { WINDOW } from "./protocol.js";

/** Does the parts of a patch that change no node: what components ask of the browser. */
export class Requests {
  #tree;
  #controls;
  #reporter;
  #history;
  #usesLocation;
  #address;
  #media;
  #lastCopy = Promise.resolve();

  /**
   * @param {Tree} tree
   * @param {Controls} controls
   * @param {Reporter} reporter
   * @param {Addresses} history
   * @param {() => void} [usesLocation]
   */
  constructor(tree, controls, reporter, history, usesLocation) {
    this.#tree = tree;
    this.#controls = controls;
    this.#reporter = reporter;
    this.#history = history;
    this.#usesLocation = usesLocation;
    this.#address = new Address(history, (url) => reporter.tell({ kind: "address", url }));
    this.#media = new Media((query, matches) => reporter.tell({ kind: "media", query, matches }));
  }

  /** @param {Start} start */
  start({ url }) {
    if (url) this.#address.start(url, this.#reporter.signal);
  }

  stop() {
    this.#media.watch([]);
  }

  /**
   * @param {Request} request
   * @param {number} ack the last report that the server had seen
   */
  carryOut(request, ack) {
    const reporter = this.#reporter;
    switch (request.kind) {
      case "listen":
        return reporter.listen(request.types, request.outside);
      case "ownsMenu":
        return reporter.defaults.setOwnsMenu(this.#element(request), request.on);
      case "takesDrag":
        return reporter.defaults.setTakesDrag(request.id, request.on);
      case "watch":
        return reporter.measures.watch(this.#element(request), request.size, request.inView);
      case "watchMedia":
        return this.#media.watch(request.queries);
      case "watchUrl":
        return this.#usesLocation?.();
      case "navigate":
        return this.#address.navigate(request.url, request.replace, ack);
      case "go":
        return this.#history.go(request.steps);
      case "scrollTo": {
        const target = request.id === WINDOW ? window : this.#element(request);
        reporter.measures.forget(target);
        return target.scrollTo(request.left, request.top);
      }
      case "scrollIntoView":
        return this.#element(request).scrollIntoView({ block: "nearest", inline: "nearest" });
      case "select":
        return this.#controls.select(this.#element(request), request.start, request.end, ack);
      case "copy":
        return this.#copy(request.text);
    }
  }

  /** @param {{ id: number }} request */
  #element({ id }) {
    return this.#tree.get(id, Element);
  }

  /**
   * The server pairs outcomes with requests by their order.
   *
   * @param {string} text
   */
  #copy(text) {
    this.#lastCopy = this.#lastCopy
      .then(() => copy(text))
      .then(() => undefined, String)
      .then((refusal) => void this.#reporter.tell({ kind: "copied", refusal }));
  }
}
