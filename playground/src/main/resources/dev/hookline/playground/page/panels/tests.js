/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId, duration, make, onClick } from "../dom.js";
import { notify } from "../notices.js";

/**
 * Runs the tests and shows each result.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editor} editor
 */
export function setUpTests(connection, runner, workspace, editor) {
  const results = byId("test-results");
  /** @type {number | undefined} */
  let running;

  /**
   * @param {string} text
   * @param {"" | "passed" | "failed"} outcome
   */
  function finish(text, outcome = "") {
    running = undefined;
    summarize(text, outcome);
  }

  /** @param {Incoming["testResult"]} result */
  function row({ name, status, message, line, millis }) {
    return make(
      "li",
      { className: status },
      make("span", { className: "tag" }, status),
      make("b", {}, name),
      !!line && make("button", { onclick: () => editor.goTo(line) }, `Line ${line}`),
      make("small", {}, duration(millis)),
      !!message && make("pre", {}, message),
    );
  }

  onClick("run-tests", () => {
    results.replaceChildren();
    if (!workspace.draft.test.trim()) return finish("Write a test first, or choose Record.");
    running = runner.test();
    summarize(running ? "Running" : "The tests could not be sent.");
  });
  connection.on("diagnostics", ({ id, file, items }) => {
    if (id !== running) return;
    if (file === "test") editor.showProblems(items);
    if (items.some(({ severity }) => severity === "error")) {
      summarize(`The ${file === "test" ? "test" : "code"} does not compile.`, "failed");
    }
  });
  connection.on("testResult", (result) => result.id === running && results.append(row(result)));
  connection.on("testsDone", ({ id, passed, failed }) => {
    if (id !== running) return;
    if (passed + failed === 0) finish("No test ran.");
    else if (failed) finish(`${failed} failed, ${passed} passed`, "failed");
    else finish(`${passed} passed`, "passed");
  });
  const abandon = () => running && finish("The tests did not finish.", "failed");
  connection.onWorkerGone(abandon);
  connection.on("refused", abandon);
  workspace.opened.listen(() => {
    results.replaceChildren();
    finish("");
  });
}

/**
 * Writes what the user does in the preview into the test editor.
 *
 * @param {Connection} connection
 * @param {Workspace} workspace
 * @param {Editor} editor
 */
export function setUpRecording(connection, workspace, editor) {
  const button = byId("record");
  /** The recorder's last text. Any other is the user's own, which a recording must not destroy. */
  let recorded = "";
  /** Steps may still arrive after the recording is turned off, but not for another draft. */
  let expected = false;

  /** @param {boolean} on */
  function show(on) {
    if (button.ariaPressed === String(on)) return;
    button.ariaPressed = String(on);
    byId("showing").classList.toggle("recording", on);
    summarize(on ? "Click and type in the preview." : "");
  }

  function stop() {
    if (button.ariaPressed === "true") connection.send({ type: "record", on: false });
    show(false);
  }

  onClick("record", () => {
    if (button.ariaPressed === "true") return stop();
    expected = connection.send({ type: "record", on: true });
    show(expected);
  });
  byId("run-tests").addEventListener("click", stop, { capture: true });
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
  connection.onWorkerGone(() => show(false));
  workspace.opened.listen(() => {
    stop();
    expected = false;
  });
}

/**
 * @param {string} text
 * @param {string} className
 */
function summarize(text, className = "") {
  Object.assign(byId("test-summary"), { textContent: text, className });
}
