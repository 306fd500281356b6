/** @import { Connection } from "../connection.js" */
/** @import { Pointing, StillPage } from "../messages/inspecting.js" */
/** @import { Runner } from "../runner.js" */
import { byId, onClick } from "../dom.js";
import { Signal } from "../signal.js";
import { AddressLine } from "./address-line.js";
import { Frame } from "./frame.js";

/**
 * @typedef {object} Still
 * @property {string} owner the panel that shows it
 * @property {string} caption
 * @property {StillPage} page
 * @property {() => void} [left] hears that the live page, or another owner's, has taken its place
 * @property {() => void} [refocus] takes the focus from "Back to live" as that button goes
 */

/** The running component, or in its place a still page, such as a render of the past. */
export class Preview {
  /** A still page has come, or the live page is back. */
  swapped = new Signal();
  /** @type {Signal<boolean>} the run has ended, and whether another has taken its place */
  runChanged = new Signal();
  /** @type {Signal<number | null>} the id of the element at the point of a pick, if any */
  picked = new Signal();
  #live = new Frame("Preview");
  #address = new AddressLine(this.#live);
  /** @type {Frame | undefined} */
  #stillFrame;
  /** @type {Still | undefined} */
  #still;
  /** @type {number | undefined} */
  #run;

  /**
   * @param {Connection} connection
   * @param {Runner} runner
   */
  constructor(connection, runner) {
    connection.on("mounted", ({ id, state, note, continues }) => {
      if (!runner.isOfOpenDraft(id)) return;
      this.#setRun(id);
      this.showLive();
      byId("stage-status").hidden = true;
      this.#live.post({ type: "mount", run: id, continues });
      showNote(state === "reset" ? `The state was reset. ${note}` : note);
    });
    connection.on("live", ({ run, data }) => {
      if (run === this.#run) this.#live.post({ type: "patch", data });
    });
    connection.onWorkerGone(() => this.#setRun(undefined));
    runner.switched.listen(() => {
      this.#setRun(undefined);
      this.showLive();
      this.#live.post({ type: "clear" });
      byId("stage-status").hidden = false;
      showNote("");
    });
    onClick("to-live", () => {
      const still = this.#still;
      this.showLive();
      still?.refocus?.();
    });
    addEventListener("message", ({ source, data: report }) => {
      // All that the frame can do is to report on the run that it shows. The worker checks the text.
      const run = this.#run;
      if (source !== this.#live.element.contentWindow || run === undefined) return;
      if (report?.run !== run) return;
      if (report.address) this.#address.show(report.address);
      if (report.picked === null || Number.isInteger(report.picked)) this.picked.fire(report.picked);
      if (typeof report.data === "string")
        connection.send({ type: "live", run, data: report.data });
    });
  }

  /**
   * Shows a page that can be scrolled but takes no input, while the program runs on behind it.
   *
   * @param {Still} still
   */
  showStill(still) {
    this.#replaceStill(still);
    this.#stillFrame ??= new Frame("Past render");
    this.#stillFrame.post({ type: "still", page: still.page });
    byId("past-text").textContent = still.caption;
    this.#choose(this.#stillFrame);
  }

  /** @param {string} [owner] if given, another's still page stays */
  showLive(owner) {
    if (owner !== undefined && owner !== this.#still?.owner) return;
    this.#replaceStill(undefined);
    this.#choose(this.#live);
  }

  get isLive() {
    return this.#still === undefined;
  }

  /** The frame of the running component. */
  get liveFrame() {
    return this.#live.element;
  }

  /** @param {Pointing} request */
  point(request) {
    this.#live.post({ type: "point", request });
  }

  /**
   * @param {number | null} id that of an element of the live page, or null for none
   * @param {boolean} reveal whether to scroll it into view
   */
  highlight(id, reveal = false) {
    this.point({ to: "element", id, reveal });
  }

  /** @param {Still | undefined} next */
  #replaceStill(next) {
    const last = this.#still;
    this.#still = next;
    if (last?.owner !== next?.owner) last?.left?.();
    if (last !== next) this.swapped.fire();
  }

  /** @param {Frame} chosen */
  #choose(chosen) {
    // The live frame keeps its size, or the component would hear of a resize and lose its place.
    for (const frame of [this.#live, this.#stillFrame]) {
      frame?.element.classList.toggle("behind", frame !== chosen);
    }
    byId("past").hidden = chosen === this.#live;
  }

  /** @param {number | undefined} run */
  #setRun(run) {
    this.#run = run;
    this.#address.hide();
    this.#live.element.inert = run === undefined;
    byId("stage").classList.toggle("ended", run === undefined);
    this.runChanged.fire(run !== undefined);
  }
}

/** @param {string} text */
function showNote(text) {
  byId("preview-note").textContent = text;
}
