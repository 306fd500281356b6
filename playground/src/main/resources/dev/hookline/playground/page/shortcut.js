/** @import { Workspace } from "./keep/workspace.js" */
import { byId } from "./dom.js";
import { onFrameMessage } from "./panels/frame-messages.js";

/**
 * Has Ctrl+Enter run the code, or on the Test tab the tests, wherever the focus is.
 *
 * @param {Workspace} workspace
 */
export function setUpShortcut(workspace) {
  function run() {
    // A shortcut pressed from habit must not run a link's code, so it only leads to the notice that asks.
    if (!workspace.draft.trusted) byId("held").focus();
    else byId(byId("test-panel").hidden ? "run" : "run-tests").click();
  }

  /** @param {KeyboardEvent} event */
  function runOnKeys(event) {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }

  if (navigator.userAgent.includes("Mac")) byId("run-keys").textContent = "⌘ Enter";
  addEventListener("keydown", runOnKeys, { capture: true });
  // In a recording, the keys are a step of the test.
  onFrameMessage("runs", () => byId("showing").classList.contains("recording") || run());
}
