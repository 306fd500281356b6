/** @import { Addresses } from "./history.js" */

/** Keeps a session's address and a history's the same, whichever of them moves. */
export class Address {
  #history;
  #report;
  /** @type {string | undefined} the address that the server has, or is about to have */
  #known;
  #reportedIn = 0;

  /**
   * @param {Addresses} history
   * @param {(url: string) => number} report gives the report's number
   */
  constructor(history, report) {
    this.#history = history;
    this.#report = report;
  }

  /**
   * @param {string} url where the session is
   * @param {AbortSignal} signal
   */
  start(url, signal) {
    this.#known = url;
    this.#history.begin(url);
    this.#history.watch(() => this.#compare(), signal);
    this.#compare();
  }

  /**
   * @param {string} url
   * @param {boolean} replace
   * @param {number} ack the last report that the server had seen
   */
  navigate(url, replace, ack) {
    // A report that crossed this patch will put the server back, so it has to be told again.
    this.#known = this.#reportedIn > ack ? undefined : new URL(url).href;
    this.#history.navigate(url, replace);
  }

  #compare() {
    const { url } = this.#history;
    if (url === this.#known) return;
    this.#known = url;
    this.#reportedIn = this.#report(url);
  }
}
