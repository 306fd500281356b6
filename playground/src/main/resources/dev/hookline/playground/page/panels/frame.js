/** @import { ToFrame } from "../messages.js" */
import { byId, make } from "../dom.js";

/**
 * A sandboxed frame. With no `allow-same-origin` its origin is opaque, so it can reach neither this
 * page nor its storage.
 */
export class Frame {
  element;
  /** @type {ToFrame[] | undefined} what waits for the frame to load */
  #waiting = [];
  #strayed = false;

  /**
   * @param {string} title
   */
  constructor(title) {
    this.element = make("iframe", { title, src: "preview" });
    this.element.sandbox.add("allow-scripts", "allow-forms");
    this.element.addEventListener("load", () => {
      const waiting = this.#waiting;
      this.#strayed = !waiting;
      this.#waiting = undefined;
      waiting?.forEach((message) => this.post(message));
    });
    byId("stage").append(this.element);
  }

  /** @param {ToFrame} message */
  post(message) {
    // A component can lead its frame away, with a <meta> refresh for one.
    if (this.#strayed && message.type === "mount") {
      this.#strayed = false;
      this.#waiting = [];
      this.element.src = "preview";
    }
    if (this.#waiting) this.#waiting.push(message);
    else if (!this.#strayed) this.element.contentWindow?.postMessage(message, "*");
  }
}
