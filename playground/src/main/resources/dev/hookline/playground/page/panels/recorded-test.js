/** @import { Connection } from "../connection.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Runner } from "../runner.js" */
import { byId, make } from "../dom.js";

/** Says how far a recorded test can be trusted. It has the finished text compiled and run before it calls it done. */
export class RecordedTest {
  #connection;
  #workspace;
  #runner;
  #headline = make("p", { role: "status" });
  #list = make("ul");
  #panel = make("div", { id: "recorded", hidden: true }, this.#headline, this.#list);
  /** The code that was recorded. A failure on any other says nothing about the recording. */
  #source = "";
  /** @type {string | undefined} the finished text that the panel is about */
  #text;
  /** @type {{ id: number, notes: string[] } | undefined} the run that is awaited. A later one does as well. */
  #awaited;

  /**
   * @param {Connection} connection
   * @param {Workspace} workspace
   * @param {Runner} runner
   */
  constructor(connection, workspace, runner) {
    this.#connection = connection;
    this.#workspace = workspace;
    this.#runner = runner;
    byId("test-results").before(this.#panel);
    connection.on("diagnostics", ({ id, file, items }) => {
      const error = items.find(({ severity }) => severity === "error");
      if (!error || !this.#awaits(id)) return;
      if (file === "test") this.#repair(error.line, `It does not compile: ${error.message}`);
      else this.unchecked("The code does not compile.");
    });
    connection.on("testResult", ({ id, status, line, message }) => {
      if (this.#awaits(id) && status === "failed") this.#repair(line, message);
    });
    connection.on("testsDone", ({ id }) => this.#awaits(id) && this.#passed());
    connection.on("refused", ({ reason }) => this.#awaited && this.unchecked(reason));
    connection.onWorkerGone(() => this.#awaited && this.unchecked("The program stopped."));
    workspace.changed.listen(() => {
      const { source, test } = workspace.draft;
      const isOutdated = test !== this.#text || (!this.#awaited && source !== this.#source);
      if (this.#text !== undefined && isOutdated) this.forget();
    });
  }

  /** @param {string} source the code that is being recorded */
  recording(source) {
    this.#source = source;
    this.#show("recording", "Recording. Use the preview, then choose Record again. The test has not been run yet.");
  }

  /** @param {string[]} notes */
  rehearsing(notes) {
    this.#show("checking", "The recording has ended. Checking its steps…", notes);
  }

  /**
   * Compiles and runs the finished text, which is in the editor.
   *
   * @param {string[]} notes what it leaves out
   */
  run(notes) {
    this.#text = this.#workspace.draft.test;
    const id = this.#runner.test();
    if (id === undefined) return this.unchecked("The server could not be reached.");
    this.#awaited = { id, notes };
    this.#show("checking", "The recording has ended. Running its test…", notes);
  }

  /** @param {string[]} notes */
  failed(notes) {
    this.#show("failed", "The recorded test fails.", notes);
  }

  /** @param {string} reason */
  unchecked(reason) {
    const notes = this.#awaited?.notes ?? [];
    this.#awaited = undefined;
    this.#show("failed", `The recorded test has not been run. ${reason}`, notes);
  }

  forget() {
    this.#awaited = this.#text = undefined;
    this.#panel.hidden = true;
  }

  /** @param {number} id */
  #awaits(id) {
    return this.#awaited !== undefined && id >= this.#awaited.id;
  }

  #passed() {
    const notes = this.#awaited?.notes ?? [];
    this.#awaited = undefined;
    if (notes.length === 0) this.#show("passed", "The recorded test was run, and it passes.");
    else this.#show("partial", "The recorded test was run, and it passes, but it leaves something out:", notes);
  }

  /**
   * @param {number | null} line
   * @param {string} message
   */
  #repair(line, message) {
    const notes = this.#awaited?.notes ?? [];
    this.#awaited = undefined;
    if (this.#workspace.draft.source !== this.#source) {
      return this.failed([...notes, "The code has changed since it was recorded."]);
    }
    // This stands unless the worker answers with a repaired text, or with the step at fault.
    this.failed([...notes, message.split("\n", 1).join()]);
    this.#connection.send({ type: "record", on: false, failure: { line, message } });
  }

  /**
   * @param {"recording" | "checking" | "passed" | "partial" | "failed"} state
   * @param {string} headline
   * @param {string[]} notes
   */
  #show(state, headline, notes = []) {
    this.#panel.hidden = false;
    this.#panel.dataset["state"] = state;
    if (this.#headline.textContent !== headline) this.#headline.textContent = headline;
    this.#list.replaceChildren(...notes.map((note) => make("li", {}, note)));
  }
}
