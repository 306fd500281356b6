/** @import { Connection } from "../connection.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Editors } from "./tested-text.js" */
import { byId, make } from "../dom.js";
import { notify } from "../notices.js";

/**
 * Runs the explorer on the preview, and puts the failing test that it finds in the test editor.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editors} editors
 */
export function setUpExploring(connection, runner, workspace, editors) {
  const title = "Use the preview thousands of times, and write a test of the first failure";
  const button = make("button", { id: "explore", title, onclick: toggle }, "Explore");
  const progress = make("progress", { ariaLabel: "Explored so far" });
  const count = make("span", { className: "quiet" });
  const meter = make("div", { hidden: true }, progress, count);
  const report = make("p", { id: "explore-report", role: "status" });
  const panel = make("div", { id: "exploring" }, meter, report);
  byId("record").after(button);
  byId("test-results").before(panel);

  let lastId = 0;
  /** The program is being stopped, since earlier work is stuck in it. The search starts again at its mount. */
  let isRestarting = false;
  /** @type {number | undefined} */
  let running;
  /** Exploring the same code again is of use only with other actions. */
  let seed = 0;
  /** The last test that was found. Any other text is the user's own. */
  let written = "";
  /** The failure that was found, until its test has run. */
  let unconfirmed = "";

  /**
   * @param {number | undefined} id of the search that is under way, if any
   * @param {string} text
   * @param {string} outcome
   */
  function show(id, text = "", outcome = "") {
    running = id;
    unconfirmed = "";
    button.textContent = id ? "Stop exploring" : "Explore";
    meter.hidden = !id;
    report.textContent = text;
    panel.className = outcome;
  }

  function toggle() {
    if (running) return connection.send({ type: "stopExploring" });
    if (byId("record").ariaPressed === "true") byId("record").click();
    return start();
  }

  function start() {
    const showsSomething = !byId("stage").classList.contains("ended");
    if (!showsSomething || !connection.send({ type: "explore", id: ++lastId, seed })) {
      return show(undefined, "There is nothing to explore. Run the code first.", "refused");
    }
    progress.removeAttribute("value");
    count.textContent = "Starting";
    return show(lastId);
  }

  /** @param {string} reason for a search that is under way */
  function abandon(reason) {
    if (running) connection.send({ type: "stopExploring" });
    show(undefined, running ? reason : "");
  }

  /** @param {string} source */
  function writeAndRun(source) {
    const { test, title } = workspace.draft;
    if (workspace.origin.kind !== "example" && test.trim() && test !== written) {
      workspace.edit({}, true);
      notify("recorded", `The explorer's test is in a copy. "${title}" keeps its earlier test.`, "news");
    }
    editors.test.replace(source);
    written = workspace.draft.test;
    byId("run-tests").click();
  }

  connection.on("exploring", ({ id, actions, budget, states, hasFailure }) => {
    if (id !== running || actions === 0) return;
    if (hasFailure) progress.removeAttribute("value");
    else Object.assign(progress, { max: budget, value: actions });
    const [done, all, seen] = [actions, budget, states].map((number) => number.toLocaleString("en"));
    count.textContent = hasFailure
      ? "Found a failure, and making its test shorter"
      : `${done} of ${all} actions, ${seen} ${states === 1 ? "state" : "states"}`;
  });
  connection.on("explored", ({ id, outcome, text, test, failure }) => {
    if (id !== running) return;
    running = undefined;
    if (outcome === "found") writeAndRun(test);
    else if (outcome === "nothing") seed++;
    show(undefined, outcome === "stopped" ? `Stopped. ${text}` : text, outcome);
    unconfirmed = failure;
  });
  connection.on("testsDone", ({ failed }) => {
    if (unconfirmed && !failed) {
      show(undefined, `The explorer met this failure, but its test has passed, so it does not always happen.\n${unconfirmed}`);
    }
    unconfirmed = "";
  });
  // Newer code has come from a saved file, or from an edit that was still being compiled.
  connection.on("mounted", () => running && start());
  // Tests and recordings would have to wait for the search.
  byId("record").addEventListener("click", () => abandon("Exploring stopped, to record."), { capture: true });
  byId("run-tests").addEventListener("click", () => abandon("Exploring stopped, to run the tests."), { capture: true });
  connection.on("testsBlocked", () => {
    isRestarting = running !== undefined;
    if (isRestarting) runner.stop();
  });
  connection.onWorkerGone(() => {
    if (isRestarting) runner.run();
    else if (running) abandon("Exploring stopped, since the program has ended.");
    isRestarting = false;
  });
  editors.code.edited.listen(() => {
    seed = 0;
    abandon("Exploring stopped, since the code has changed.");
  });
  runner.switched.listen(() => {
    seed = 0;
    abandon("");
  });
}
