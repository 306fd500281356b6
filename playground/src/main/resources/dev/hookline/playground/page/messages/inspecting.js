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

/**
 * A page that has stopped moving: the messages of a `MirrorSession`'s picture, or a document that
 * `PageCapture` wrote.
 *
 * @typedef {{ patches: string[] } | { html: string, sheets?: string[], dark?: boolean | null }} StillPage
 */

/** @typedef {{ x: number, y: number }} Point */

/**
 * What to highlight in a frame: the element with an id, none for null, or the one at a point.
 *
 * @typedef {{ to: "element", id: number | null, reveal: boolean }
 *   | { to: "hover" | "pick", at: Point }
 *   | { to: "scroll", at: Point, by: Point }} Pointing
 */

/** @typedef {{ type: "still", page: StillPage } | { type: "point", request: Pointing }} ToFrame */

export {};
