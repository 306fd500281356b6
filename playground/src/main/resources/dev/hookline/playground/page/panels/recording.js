/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
import { byId, onClick } from "../dom.js";
import { notify } from "../notices.js";
import { summarize } from "./tests.js";

/**
 * Writes what the user does in the preview into the test editor.
 *
 * @param {Connection} connection
 * @param {Workspace} workspace
 * @param {Editor} editor
 */
export function setUpRecording(connection, workspace, editor) {
  /** @type {"off" | "starting" | "on"} a recording begins with a mount, and ends at the next */
  let state = "off";
  /** The recorder's last text. Any other is the user's own, which a recording must not destroy. */
  let recorded = "";
  /** Steps may still arrive after the recording is turned off, but not for another draft. */
  let expected = false;

  /** @param {typeof state} next */
  function enter(next) {
    if (next === state) return;
    state = next;
    byId("record").ariaPressed = String(state !== "off");
    byId("showing").classList.toggle("recording", state === "on");
    summarize(state === "on" ? "Click and type in the preview." : "");
  }

  function stop() {
    if (state !== "off") connection.send({ type: "record", on: false });
    enter("off");
  }

  onClick("record", () => {
    if (state !== "off") return stop();
    const showsSomething = !byId("stage").classList.contains("ended");
    expected = showsSomething && connection.send({ type: "record", on: true });
    if (expected) enter("starting");
    else summarize("Run the code first.");
  });
  connection.on("mounted", () => (state === "starting" ? enter("on") : stop()));
  connection.on("error", ({ message }) => {
    if (state !== "starting") return;
    stop();
    summarize(message, "failed");
  });
  connection.on("recorded", ({ source }) => {
    if (!expected) return;
    const { test, title } = workspace.draft;
    if (workspace.origin.kind === "draft" && test.trim() && test !== recorded) {
      workspace.edit({}, true);
      notify("recorded", `Recording in a copy. "${title}" is in Drafts with its earlier test.`, "info");
    }
    editor.replace(source);
    editor.showProblems([]);
    recorded = workspace.draft.test;
  });
  connection.onWorkerGone(() => enter("off"));
  byId("run-tests").addEventListener("click", stop, { capture: true });
  workspace.opened.listen(() => {
    stop();
    expected = false;
  });
}
