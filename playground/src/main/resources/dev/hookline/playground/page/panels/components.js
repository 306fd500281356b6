/** @import { Connection } from "../connection.js" */
/** @import { NamedValue, TreeNode } from "../messages/inspecting.js" */
/** @import { Runner } from "../runner.js" */
import { byId, make } from "../dom.js";

/**
 * Shows the components with their props and hooks, and marks the values that have just changed.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpTree(connection, runner) {
  /** @type {Map<string, string>} by place in the tree */
  let values = new Map();
  let earlier = values;

  /**
   * @param {NamedValue[]} items
   * @param {"prop" | "hook"} kind
   * @param {string} path
   */
  function rows(items, kind, path) {
    return items.map(({ name, value }, index) => {
      const place = `${path}/${kind}${index}`;
      values.set(place, value);
      const changed = earlier.has(place) && earlier.get(place) !== value;
      const shown = make("dd", {}, make("span", { className: changed ? "changed" : "" }, value));
      return make("div", { className: kind }, make("dt", {}, name), shown);
    });
  }

  /**
   * @param {TreeNode[]} nodes
   * @param {string} parent
   * @returns {HTMLElement[]}
   */
  function branches(nodes, parent) {
    return nodes.map(({ name, props, hooks, children }, index) => {
      const path = `${parent}/${index}${name}`;
      return make(
        "li",
        {},
        make("b", {}, name),
        make("dl", {}, ...rows(props, "prop", path), ...rows(hooks, "hook", path)),
        children.length > 0 && make("ul", {}, ...branches(children, path)),
      );
    });
  }

  /** @param {TreeNode[]} roots */
  function show(roots) {
    [earlier, values] = [values, new Map()];
    byId("tree").replaceChildren(...branches(roots, ""));
  }

  connection.on("tree", ({ roots }) => show(roots));
  runner.switched.listen(() => show([]));
}
