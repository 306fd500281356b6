/** @import { Connection } from "../connection.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Signal } from "../signal.js" */
import { byId } from "../dom.js";
import { dismiss, notify } from "../notices.js";
import { onFrameMessage } from "./frame-messages.js";

const BUSY_PHASES = ["warming", "compiling", "running"];

/**
 * Tells what the server is doing, and what has become of the program.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Signal<boolean>} broken whether the code has stopped compiling
 */
export function setUpStatus(connection, runner, workspace, broken) {
  /** @type {{ phase: string, text: string }} */
  let server = { phase: "connecting", text: "Connecting" };
  /** @type {"none" | "running" | "stopped"} */
  let program = "none";
  let isBroken = false;
  /** Why the program stopped. It waits while the server is busy, since another program may follow at once. */
  let untold = "";

  /** @returns {typeof server} */
  function status() {
    if (server.phase !== "idle") return server;
    if (!workspace.draft.trusted) return { phase: "stopped", text: "Not run" };
    if (isBroken) return { phase: "broken", text: "Does not compile" };
    return program === "stopped" ? { phase: "stopped", text: "Stopped" } : server;
  }

  function show() {
    const { phase, text } = status();
    byId("status").textContent = byId("stage-status").textContent = text;
    byId("status").dataset["phase"] = phase;
    byId("progress").hidden = !BUSY_PHASES.includes(phase);
    byId("outdated-note").textContent =
      isBroken && program === "running" ? "This is the last code that compiled." : "";
    if (untold && server.phase === "idle") {
      if (workspace.draft.trusted) notify("stopped", untold);
      untold = "";
    }
  }

  /** @param {typeof server} next */
  function setServer(next) {
    server = next;
    show();
  }

  /** @param {typeof program} next */
  function setProgram(next, reason = "") {
    program = next;
    untold = reason;
    dismiss("stopped");
    show();
  }

  connection.on("hello", () => setServer({ phase: "idle", text: "Ready" }));
  connection.on("status", setServer);
  connection.lost.listen(() => {
    program = "none";
    setServer({ phase: "connecting", text: "Not connected" });
  });
  connection.on("refused", ({ reason }) => notify("refused", reason));
  connection.on("stopped", ({ reason }) => setProgram("stopped", reason));
  connection.on("mounted", ({ id }) => runner.isOfOpenDraft(id) && setProgram("running"));
  runner.switched.listen(() => {
    dismiss("refused");
    setProgram("none");
  });
  // A note on how the program started is out of date once the user has gone on with it.
  onFrameMessage("used", () => (byId("preview-note").textContent = ""));
  broken.listen((value) => {
    isBroken = value;
    show();
  });
}
