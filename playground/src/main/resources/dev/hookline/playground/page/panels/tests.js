/** @import { Connection } from "../connection.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { TestResult } from "../messages/testing.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Preview } from "./preview.js" */
/** @import { Editors } from "./tested-text.js" */
import { byId, duration, make, onClick } from "../dom.js";
import { setUpExploring } from "./explore.js";
import { STEPS_OWNER, stepList } from "./test-steps.js";
import { TestedText } from "./tested-text.js";

/**
 * Runs the tests and shows each result.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editors} editors
 * @param {Preview} preview
 */
export function setUpTests(connection, runner, workspace, editors, preview) {
  const results = byId("test-results");
  /** @type {number | undefined} */
  let running;
  let tested = new TestedText(workspace, editors);
  /** @type {TestResult[]} */
  let failures = [];
  /** @type {{ text: string, outcome: string } | undefined} what the last run came to */
  let verdict;
  /** The summary as it was last written from here. A recording writes its own. */
  let summary = "";
  let lastCompiled = 0;
  /** The program is being stopped, since earlier tests are stuck in it. */
  let isRestarting = false;

  /**
   * @param {string} text
   * @param {"" | "passed" | "failed"} outcome
   */
  function finish(text, outcome = "") {
    running = undefined;
    verdict = outcome ? { text, outcome } : undefined;
    summarize((summary = text), outcome);
    showAge();
  }

  /** Results say nothing about a text that has been edited since. */
  function showAge() {
    const isStale = !tested.isCurrent;
    results.classList.toggle("stale", isStale);
    if (verdict && byId("test-summary").textContent === summary) {
      summary = isStale ? `Before the last edit: ${verdict.text}` : verdict.text;
      summarize(summary, isStale ? "stale" : verdict.outcome);
    }
    markFailures(isStale ? "warning" : "error");
  }

  /** @param {"error" | "warning"} severity */
  function markFailures(severity) {
    for (const file of /** @type {const} */ (["code", "test"])) {
      const marks = failures.map(({ name, message, line, codeLine }) => ({
        line: file === "code" ? codeLine : line,
        severity,
        message: `${name} failed here: ${message.trim().split("\n", 1)[0]}`,
        text: tested.of(file),
        unlisted: true,
      }));
      editors[file].showProblems(marks, "tests");
    }
  }

  /** @param {TestResult} result */
  function row(result) {
    const { name, status, message, line, codeLine, trace, millis, steps } = result;
    return make(
      "li",
      { className: status },
      make("span", { className: "tag" }, status),
      make("b", {}, name),
      !!line && tested.link("test", line),
      !!codeLine && tested.link("code", codeLine),
      make("small", {}, duration(millis)),
      !!message && make("pre", {}, message.trim()),
      steps.items.length + steps.leftOut > 0 && stepList(result, tested, preview, result === failures[0]),
      !!trace && make("details", { className: "trace" }, make("summary", {}, "Stack trace"), make("pre", {}, trace)),
    );
  }

  function clear() {
    preview.showLive(STEPS_OWNER);
    results.replaceChildren();
    tested = new TestedText(workspace, editors);
    failures = [];
    finish("");
  }

  function start() {
    clear();
    if (!workspace.draft.test.trim()) return finish("Write a test first, or choose Record or Explore.");
    running = runner.test();
    summarize(running ? "Running" : "The tests could not be sent.");
  }

  onClick("run-tests", start);
  connection.on("diagnostics", ({ id, file, items }) => {
    if (id !== running) return;
    if (file === "test") editors.test.showProblems(items.map((item) => ({ ...item, text: tested.of("test") })));
    if (!items.some(({ severity }) => severity === "error")) return;
    finish(`The ${file === "test" ? "test" : "code"} does not compile.`, "failed");
    // The other file's diagnostics may be yet to come.
    running = id;
  });
  connection.on("testResult", (result) => {
    if (result.id !== running) return;
    if (result.status === "failed") failures.push(result);
    results.append(row(result));
  });
  connection.on("testsDone", ({ id, passed, failed }) => {
    if (id !== running) return;
    if (passed + failed === 0) finish("No test ran.");
    else if (failed) finish(`${failed} failed, ${passed} passed`, "failed");
    else finish(`${passed} passed`, "passed");
  });
  const abandon = () => running && !verdict && finish("The tests did not finish.", "failed");
  connection.on("testsBlocked", () => {
    isRestarting = running !== undefined && !verdict;
    if (isRestarting) runner.stop();
  });
  connection.onWorkerGone(() => {
    if (!isRestarting) return abandon();
    isRestarting = false;
    runner.run();
    return start();
  });
  connection.on("refused", abandon);
  // A recording's last step can arrive just after "Run tests", and the result must be of that text.
  connection.on("recorded", () => queueMicrotask(() => running && tested.of("test") !== workspace.draft.test && start()));
  workspace.changed.listen(() => {
    tested.followEdit();
    showAge();
  });
  const outdate = () => {
    tested.outdate();
    showAge();
  };
  connection.on("project", ({ compiling }) => compiling && workspace.draft.path && outdate());
  // The server compiles a run a second time only when the code around it has changed, as on the class path.
  connection.on("previews", ({ id }) => {
    if (id === lastCompiled) outdate();
    lastCompiled = id;
  });
  workspace.opened.listen(clear);
  setUpExploring(connection, runner, workspace, editors);
}

/**
 * Writes the line beside the Test tab's buttons.
 *
 * @param {string} text
 * @param {string} className
 */
export function summarize(text, className = "") {
  const summary = byId("test-summary");
  summary.className = className;
  // The same text again would be read aloud again.
  if (summary.textContent !== text) summary.textContent = text;
}
