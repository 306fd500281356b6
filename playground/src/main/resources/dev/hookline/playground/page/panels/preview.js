/** @import { Connection } from "../connection.js" */
/** @import { Runner } from "../runner.js" */
import { byId } from "../dom.js";
import { AddressLine } from "./address-line.js";
import { Frame } from "./frame.js";

/** The running component, or in its place a render of the past. */
export class Preview {
  #live = new Frame("Preview");
  #address = new AddressLine(this.#live);
  /** @type {Frame | undefined} */
  #past;
  /** @type {number | undefined} */
  #run;

  /**
   * @param {Connection} connection
   * @param {Runner} runner
   */
  constructor(connection, runner) {
    connection.on("mounted", ({ id, state, note }) => {
      if (!runner.isOfOpenDraft(id)) return;
      this.#setRun(id);
      byId("stage-status").hidden = true;
      this.#live.post({ type: "mount", run: id });
      showNote(state === "reset" ? `The state was reset. ${note}` : note);
    });
    connection.on("live", ({ run, data }) => {
      if (run === this.#run) this.#live.post({ type: "patch", data });
    });
    connection.onWorkerGone(() => this.#setRun(undefined));
    runner.switched.listen(() => {
      this.#setRun(undefined);
      this.#live.post({ type: "clear" });
      byId("stage-status").hidden = false;
      showNote("");
    });
    addEventListener("message", ({ source, data: report }) => {
      // All that the frame can do is to report on the run that it shows. The worker checks the text.
      const run = this.#run;
      if (source !== this.#live.element.contentWindow || run === undefined) return;
      if (report?.run !== run) return;
      if (report.address) this.#address.show(report.address);
      if (typeof report.data === "string")
        connection.send({ type: "live", run, data: report.data });
    });
  }

  /**
   * @param {number} seq
   * @param {string[]} patches
   */
  showPast(seq, patches) {
    const past = (this.#past ??= new Frame("Past render"));
    past.element.inert = true;
    past.post({ type: "mount", run: 0 });
    for (const data of patches) past.post({ type: "patch", data });
    byId("past-text").textContent = `As it was at render ${seq}.`;
    this.#choose(past);
  }

  showLive() {
    this.#choose(this.#live);
  }

  /** @param {Frame} chosen */
  #choose(chosen) {
    for (const frame of [this.#live, this.#past])
      if (frame) frame.element.hidden = frame !== chosen;
    byId("past").hidden = chosen === this.#live;
  }

  /** @param {number | undefined} run */
  #setRun(run) {
    this.#run = run;
    this.#address.hide();
    this.#live.element.inert = run === undefined;
    byId("stage").classList.toggle("ended", run === undefined);
  }
}

/** @param {string} text */
function showNote(text) {
  byId("preview-note").textContent = text;
}
