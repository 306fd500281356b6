/** @typedef {{ name: string, value: string }} NamedValue */
/** @typedef {{ name: string, props: NamedValue[], hooks: NamedValue[], children: TreeNode[] }} TreeNode */

/**
 * What arrives about the inspector, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ roots: TreeNode[] }} tree
 * @property {{ seq: number, atMillis: number, components: { name: string, why: string[] }[], effects: string[], pending: string[], dropped: number }} render
 * @property {{ seq: number, data: string[] }} past
 */

/**
 * @typedef {{ type: "showRender", seq: number | null }} Outgoing
 */

export {};
