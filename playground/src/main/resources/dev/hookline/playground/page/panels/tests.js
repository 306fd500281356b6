/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId, duration, make, onClick } from "../dom.js";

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
  let sent = "";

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

  function start() {
    results.replaceChildren();
    sent = workspace.draft.test;
    if (!workspace.draft.test.trim()) return finish("Write a test first, or choose Record.");
    running = runner.test();
    summarize(running ? "Running" : "The tests could not be sent.");
  }

  onClick("run-tests", start);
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
  // A recording's last step can arrive just after "Run tests", and the result must be of that text.
  connection.on("recorded", () => queueMicrotask(() => running && sent !== workspace.draft.test && start()));
  workspace.opened.listen(() => {
    results.replaceChildren();
    finish("");
  });
}

/**
 * Writes the line beside the Test tab's buttons.
 *
 * @param {string} text
 * @param {string} className
 */
export function summarize(text, className = "") {
  Object.assign(byId("test-summary"), { textContent: text, className });
}
