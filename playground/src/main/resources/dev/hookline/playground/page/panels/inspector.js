/** @import { Connection } from "../connection.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Preview } from "./preview.js" */
import { setUpTree } from "./components.js";
import { setUpTimeline } from "./timeline.js";

/**
 * Sets up the panels that look into the running program.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Preview} preview
 */
export function setUpInspector(connection, runner, preview) {
  setUpTree(connection, runner);
  setUpTimeline(connection, runner, preview);
}
