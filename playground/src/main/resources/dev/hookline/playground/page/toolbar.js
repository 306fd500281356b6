/** @import { Connection } from "./connection.js" */
/** @import { Workspace } from "./keep/workspace.js" */
/** @import { Runner } from "./runner.js" */
import { byId, download, onClick } from "./dom.js";
import { notify } from "./notices.js";

/**
 * Connects Run, Stop, Reset and Export, and the notice on code from a link.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Workspace} workspace
 */
export function setUpToolbar(connection, runner, workspace) {
  onClick("run", () => runner.run());
  onClick("stop", () => runner.stop());
  onClick("reset", () => runner.reset());
  onClick("trust", () => {
    workspace.edit({ trusted: true });
    runner.run();
    byId("run").focus();
  });
  workspace.changed.listen(() => {
    const { trusted } = workspace.draft;
    byId("held").hidden = trusted;
    for (const id of ["run", "reset", "run-tests", "record"]) {
      byId(id, HTMLButtonElement).disabled = !trusted;
    }
  });

  onClick("export", () => {
    if (!connection.send({ type: "export", ...workspace.code })) {
      notify("refused", "The server could not be asked for the file. Share works without it.");
    }
  });
  connection.on("exported", ({ fileName, source }) => download(fileName, source));
}
