/** @import { Connection } from "../connection.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Preview } from "./preview.js" */
import { setUpAccessibility } from "./accessibility.js";
import { ComponentTree } from "./components.js";
import { FinderBar } from "./finder.js";
import { setUpPicking } from "./picking.js";
import { setUpTimeline } from "./timeline.js";
import { ValueSource } from "./values.js";

/**
 * Sets up the panels that look into the running program.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Preview} preview
 */
export function setUpInspector(connection, runner, preview) {
  const values = new ValueSource(connection, preview);
  const tree = new ComponentTree(connection, runner, preview, values);
  const finder = new FinderBar(connection, preview);
  setUpTimeline(connection, preview, tree, values);
  setUpAccessibility(connection, preview, finder);
  setUpPicking(preview, finder);
}
