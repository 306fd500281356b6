/** @import { Language } from "../messages.js" */

/** @typedef {{ name: string, value: string, handle: number | null, count: number | null }} NamedValue */
/** @typedef {{ name: string, key: string | null, props: NamedValue[], hooks: NamedValue[], children: TreeNode[] }} TreeNode */
/** @typedef {{ lead: string, removed: string, added: string, trail: string }} Passage */
/** @typedef {{ path: string, removed: NamedValue | null, added: NamedValue | null, passage: Passage | null }} Difference */
/** @typedef {{ why: number, subject: string, before: NamedValue, after: NamedValue, differences: Difference[], isCut: boolean }} ValueChange */
/** @typedef {{ name: string, why: string[], changes: ValueChange[] }} RenderedComponent */
/** @typedef {{ element: number | null, depth: number, text: string }} AccessibleLine */
/** @typedef {{ element: number | null, rule: string, where: string, problem: string, fix: string }} AuditViolation */

/**
 * What arrives about the inspector, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ roots: TreeNode[] }} tree
 * @property {{ seq: number, atMillis: number, components: RenderedComponent[], effects: string[], pending: string[], dropped: number, firstKept: number }} render
 * @property {{ seq: number, data: string[], roots: TreeNode[] }} past
 * @property {{ id: number, parts: NamedValue[], text: string, hasMore: boolean, note: string }} opened
 * @property {{ lines: AccessibleLine[], lineCount: number, violations: AuditViolation[], violationCount: number }} accessibility
 * @property {{ element: number, code: string | null }} found
 */

/**
 * @typedef {{ type: "showRender", seq: number | null }
 *   | { type: "openValue", id: number, handle: number, count: number }
 *   | { type: "watchAccessibility", on: boolean }
 *   | { type: "findElement", element: number, language: Language }} Outgoing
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
