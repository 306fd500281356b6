/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId, onClick } from "../dom.js";
import { dismiss, notify } from "../notices.js";
import { RecordedTest } from "./recorded-test.js";
import { summarize } from "./tests.js";

/**
 * Writes what the user does in the preview into the test editor.
 *
 * @param {Connection} connection
 * @param {Workspace} workspace
 * @param {Editor} editor
 * @param {Runner} runner
 */
export function setUpRecording(connection, workspace, editor, runner) {
  const test = new RecordedTest(connection, workspace, runner);
  /** @type {"off" | "waiting" | "starting" | "on" | "ending"} it begins with a mount, and ends with the finished text */
  let state = "off";
  /** Record was chosen while the last recording was still ending. */
  let isNextWanted = false;
  /** @type {number | undefined} the run whose recording belongs in this draft */
  let run;
  /** @type {string | undefined} this recording's last text. Any other must not be destroyed. */
  let recorded;

  /** @param {typeof state} next */
  function enter(next) {
    state = next;
    byId("record").ariaPressed = String(state !== "off" && state !== "ending");
    byId("showing").classList.toggle("recording", state === "on");
  }

  function start() {
    if (runner.isBehind) {
      // The test will run beside the code in the editor, so that is the code to record.
      runner.run();
      summarize("Recording starts once the code runs.");
      return enter("waiting");
    }
    enter("off");
    const showsSomething = !byId("stage").classList.contains("ended");
    if (!showsSomething || !connection.send({ type: "record", on: true })) return summarize("Run the code first.");
    run = recorded = undefined;
    test.forget();
    enter("starting");
  }

  function stop() {
    if (state === "waiting") return giveUp("");
    if (state !== "starting" && state !== "on") return;
    connection.send({ type: "record", on: false });
    if (state === "on") test.rehearsing([]);
    enter(state === "on" ? "ending" : "off");
  }

  /** @param {string} reason */
  function giveUp(reason) {
    enter("off");
    summarize(reason, "failed");
  }

  /** @param {string} source */
  function write(source) {
    const { test: present, title } = workspace.draft;
    if (workspace.origin.kind !== "example" && present.trim() && present !== recorded) {
      workspace.edit({}, true);
      notify("recorded", `Recording in a copy. "${title}" keeps its earlier test.`, "news");
    }
    editor.replace(source);
    editor.showProblems([]);
    recorded = workspace.draft.test;
  }

  /** @param {Incoming["recorded"]} message */
  function take({ source, run: from = 0, stage = "recording", notes = [] }) {
    if (from !== run) return;
    if (stage === "failed") return test.failed(notes);
    write(source);
    if (stage === "recording") return;
    if (stage === "rehearsing") {
      enter("ending");
      return test.rehearsing(notes);
    }
    enter("off");
    test.run(notes);
    if (isNextWanted) start();
    isNextWanted = false;
  }

  function drop() {
    run = undefined;
    isNextWanted = false;
    enter("off");
  }

  onClick("record", () => {
    if (state === "ending") isNextWanted = !isNextWanted;
    else if (state === "off") start();
    else stop();
  });
  connection.on("mounted", ({ id }) => {
    if (state === "waiting") return runner.isBehind || start();
    if (state !== "starting") return stop();
    run = id;
    enter("on");
    summarize("");
    test.recording(workspace.draft.source);
  });
  connection.on("diagnostics", ({ file, items }) => {
    const isBroken = file !== "test" && items.some(({ severity }) => severity === "error");
    if (state === "waiting" && isBroken) giveUp("There is nothing to record, since the code does not compile.");
  });
  connection.on("error", ({ message }) => {
    if (state === "waiting") return giveUp(message);
    // A first render that throws leaves nothing to record.
    if (state !== "starting" && (state !== "on" || recorded !== undefined)) return;
    stop();
    drop();
    test.forget();
    summarize(message, "failed");
  });
  connection.on("recorded", take);
  connection.onWorkerGone(() => {
    if (state === "waiting") summarize("");
    if (state === "on" || state === "ending") test.unchecked("The program stopped before the test was finished.");
    drop();
  });
  byId("run-tests").addEventListener("click", stop, { capture: true });
  workspace.opened.listen(() => {
    dismiss("recorded");
    stop();
    drop();
    test.forget();
  });
}
