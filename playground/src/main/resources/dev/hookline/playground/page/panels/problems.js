/** @import { Connection } from "../connection.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Problem } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { Signal } from "../signal.js";

const MAX_FAILURES = 5;
const MAX_TEXTS = 20;

/**
 * Puts the code's compile and run-time errors on their lines.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editor} editor
 * @returns {Signal<boolean>} tells whether the code has stopped compiling
 */
export function setUpProblems(connection, runner, workspace, editor) {
  /** @type {Signal<boolean>} */
  const broken = new Signal();
  /** @type {Map<number, string>} the text of each recent run, by its id */
  const texts = new Map();
  /** @type {Map<string, Problem[]>} by file */
  const diagnostics = new Map();
  /** @type {Problem[]} */
  let failures = [];
  let runningId = 0;

  function show() {
    const compiled = [...diagnostics.values()].flat();
    editor.showProblems([...compiled, ...failures]);
    broken.fire(compiled.some(({ severity }) => severity === "error"));
  }

  function clear() {
    diagnostics.clear();
    failures = [];
    show();
  }

  connection.sent.listen((message) => {
    if (message.type !== "run") return;
    texts.set(message.id, message.source);
    const outdated = [...texts.keys()].slice(0, -MAX_TEXTS).filter((id) => id !== runningId);
    outdated.forEach((id) => texts.delete(id));
  });
  connection.on("diagnostics", ({ id, file, items }) => {
    // The Test tab has the findings of its own requests.
    if (!texts.has(id) || !runner.isOfOpenDraft(id)) return;
    if (file === "source") diagnostics.clear();
    /** @param {Problem} item */
    const placed = (item) =>
      file === "source"
        ? { ...item, text: texts.get(id) }
        : { ...item, line: null, message: `${file}:${item.line}: ${item.message}` };
    diagnostics.set(file, items.map(placed));
    failures = [];
    show();
  });
  connection.on("mounted", ({ id }) => {
    runningId = id;
    // A changed prop starts a failed run again, and the errors of the new one follow this message.
    failures = [];
    show();
  });
  connection.on("error", ({ message, line, trace, run }) => {
    const text = texts.get(run ?? runningId);
    const others = failures.filter((failure) => failure.message !== message || failure.line !== line);
    /** @type {Problem} */
    const failure = { severity: "error", message, line: text === undefined ? null : line, trace, text };
    failures = [failure, ...others.slice(0, MAX_FAILURES - 1)];
    show();
  });
  runner.switched.listen(clear);
  workspace.opened.listen(clear);
  return broken;
}
