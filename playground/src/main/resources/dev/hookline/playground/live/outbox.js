/** @import { Numbered } from "./protocol.js" */
import { readFiles } from "./details.js";

/** Sends reports in order, also when one has to wait for its files to be read. */
export class Outbox {
  /** The length of the longest message that the server takes. */
  limit = 0;
  #send;
  #problem;
  /** @type {Promise<void> | undefined} the last message that waits */
  #waiting;

  /**
   * @param {(message: string) => void} send
   * @param {(message: string) => void} problem
   */
  constructor(send, problem) {
    this.#send = send;
    this.#problem = problem;
  }

  /**
   * Tells whether the report is on its way.
   *
   * @param {Numbered} report
   * @param {File[]} files for its transfer, which has room for them
   */
  post(report, files) {
    const message = JSON.stringify(report);
    if (message.length > this.limit) {
      this.#problem(
        `That edit was not sent: it takes ${message.length} characters, and the limit is ` +
          `${this.limit}. Shorten the text.`,
      );
      return false;
    }
    if (files.length > 0 && report.kind === "event") {
      const read = readFiles(files);
      this.#sendLater(
        read.then((files) =>
          JSON.stringify({ ...report, transfer: { ...report.transfer, files } }),
        ),
      );
    } else if (this.#waiting) this.#sendLater(message);
    else this.#send(message);
    return true;
  }

  /** @param {string[]} names the files and types of data that an event had no room for */
  leftOut(names) {
    if (names.length > 0) this.#problem(`Too large to send to the server: ${names.join(", ")}.`);
  }

  /** @param {string | Promise<string>} message */
  #sendLater(message) {
    const sent = Promise.all([message, this.#waiting]).then(([text]) => {
      if (this.#waiting === sent) this.#waiting = undefined;
      this.#send(text);
    });
    this.#waiting = sent;
  }
}
