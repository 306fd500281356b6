/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Problem } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId } from "../dom.js";
import { dismiss, notify } from "../notices.js";

const MAX_FAILURES = 5;

/**
 * Tells what the server is doing, and puts compile and run-time errors on their lines.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editor} editor
 */
export function setUpStatus(connection, runner, workspace, editor) {
  /** @type {{ phase: string, text: string }} */
  let status = { phase: "connecting", text: "Connecting" };
  /** @type {Map<string, Problem[]>} by file */
  const diagnostics = new Map();
  /** @type {Problem[]} */
  let failures = [];
  let justMounted = false;

  function showStatus() {
    const busy = ["warming", "compiling", "running"].includes(status.phase);
    const broken = [...diagnostics.values()].flat().some(({ severity }) => severity === "error");
    let { phase, text } = status;
    if (!busy && phase !== "connecting") {
      if (!workspace.draft.trusted) [phase, text] = ["stopped", "Not run"];
      else if (broken) [phase, text] = ["broken", "Does not compile"];
    }
    byId("status").textContent = byId("stage-status").textContent = text;
    byId("status").dataset["phase"] = phase;
    byId("progress").hidden = !busy;
  }

  /** @param {typeof status} next */
  function setStatus(next) {
    status = next;
    showStatus();
  }

  function showProblems() {
    const compiled = [...diagnostics].flatMap(([file, items]) =>
      file === "source" || file === workspace.origin.id
        ? items
        : items.map((item) => ({ ...item, line: null, message: `${file}:${item.line}: ${item.message}` })),
    );
    editor.showProblems([...compiled, ...failures]);
    showStatus();
  }

  connection.on("hello", ({ watch }) =>
    setStatus({ phase: "idle", text: watch ? "Watching for saved files" : "Ready" }),
  );
  connection.on("status", (next) => {
    if (status.phase !== "stopped" || next.phase !== "idle") setStatus(next);
  });
  connection.lost.listen(() => setStatus({ phase: "connecting", text: "Not connected" }));
  connection.on("refused", ({ reason }) => notify("refused", reason));
  connection.on("stopped", ({ reason }) => {
    setStatus({ phase: "stopped", text: "Stopped" });
    if (workspace.draft.trusted) notify("stopped", reason);
  });
  connection.on("diagnostics", ({ id, file, items }) => {
    if (file === "test" || !runner.isOfOpenDraft(id)) return;
    if (file === "source") diagnostics.clear();
    diagnostics.set(file, items);
    failures = [];
    showProblems();
  });
  connection.on("mounted", () => {
    justMounted = true;
    dismiss("stopped");
  });
  connection.on("props", () => {
    // Except at a mount, this message answers a changed control, so the error for its old text is cleared.
    if (!justMounted) failures = failures.filter(({ line }) => line);
    justMounted = false;
    showProblems();
  });
  connection.on("error", ({ message, line, trace }) => {
    const others = failures.filter((failure) => failure.message !== message || failure.line !== line);
    failures = [{ severity: "error", message, line, trace }, ...others.slice(0, MAX_FAILURES - 1)];
    showProblems();
  });
  workspace.opened.listen(() => {
    diagnostics.clear();
    failures = [];
    dismiss("stopped");
    showProblems();
  });
}
