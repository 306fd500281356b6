/** @import { Report } from "./protocol.js" */

/** About one frame. Animation frames stop in a page that is out of sight. */
const INTERVAL_MILLIS = 16;

/** How many batches may be unanswered before the next one waits for the server. */
const MAX_IN_FLIGHT = 4;

/** @typedef {{ report: Report, path: Element[] }} Pending */

/** Keeps only the latest of the reports that come in streams, such as the pointer's moves. */
export class Floods {
  #send;
  /** @type {Map<string, Pending>} */
  #pending = new Map();
  /** @type {number[]} the last report of each batch that the server has yet to answer */
  #inFlight = [];
  #isTimed = false;

  /** @param {(pending: Pending) => number} send gives the report's number */
  constructor(send) {
    this.#send = send;
  }

  /**
   * @param {string} stream
   * @param {Report} report replaces the last one of its stream, but the turns of a wheel add up
   * @param {Element[]} path the elements to measure when it is sent
   */
  add(stream, report, path) {
    const earlier = this.#pending.get(stream)?.report;
    if (
      earlier?.kind === "event" &&
      report.kind === "event" &&
      report.mouse?.wheelX !== undefined
    ) {
      report.mouse.wheelX += earlier.mouse?.wheelX ?? 0;
      report.mouse.wheelY = (report.mouse.wheelY ?? 0) + (earlier.mouse?.wheelY ?? 0);
    }
    this.#pending.set(stream, { report, path });
    this.#schedule();
  }

  /** Sends what waits. Any other report must come after it. */
  flush() {
    const batch = [...this.#pending.values()];
    this.#pending.clear();
    const last = batch.map(this.#send).at(-1);
    if (last !== undefined) this.#inFlight.push(last);
  }

  /** @param {number} ack the last report that the server has seen */
  answered(ack) {
    this.#inFlight = this.#inFlight.filter((seq) => seq > ack);
    this.#schedule();
  }

  #schedule() {
    if (this.#isTimed || this.#pending.size === 0) return;
    this.#isTimed = true;
    setTimeout(() => {
      this.#isTimed = false;
      if (this.#inFlight.length < MAX_IN_FLIGHT) this.flush();
    }, INTERVAL_MILLIS);
  }
}
