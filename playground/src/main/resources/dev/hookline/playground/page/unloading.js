/** @import { Connection } from "./connection.js" */
/** @import { Runner } from "./runner.js" */

/** What a running program sends unasked. */
const OF_THE_PROGRAM = ["console", "error", "props", "tree", "render", "clock", "accessibility"];

/**
 * Ends the program when something else is opened, whether or not that compiles, and keeps what the
 * program has already sent out of the panels.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpUnloading(connection, runner) {
  let hasProgram = false;
  const ignore = () => OF_THE_PROGRAM.forEach((type) => connection.ignored.add(type));

  function ended() {
    hasProgram = false;
    connection.ignored.clear();
  }

  runner.switched.listen(() => {
    if (hasProgram) ignore();
    connection.send({ type: "unload" });
  });
  connection.on("mounted", ({ id }) => {
    ended();
    hasProgram = true;
    // It was starting when the user moved on, and the request to end it is right behind.
    if (!runner.isOfOpenDraft(id)) ignore();
  });
  connection.on("unloaded", ended);
  connection.onWorkerGone(ended);
}
