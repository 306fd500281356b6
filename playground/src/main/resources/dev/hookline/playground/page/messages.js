// The page's side of the Kotlin package `protocol`.

/** @typedef {"java" | "kotlin"} Language */
/** @typedef {{ line: number | null, severity: "error" | "warning", message: string, column?: number, trace?: string }} Problem */
/** @typedef {{ name: string, value: string }} NamedValue */
/** @typedef {{ name: string, props: NamedValue[], hooks: NamedValue[], children: TreeNode[] }} TreeNode */
/** @typedef {"text" | "number" | "checkbox" | "select" | "json" | "none"} Control */
/** @typedef {{ name: string, control: Control, options: string[], text: string | null }} PropItem */

/**
 * What the server sends, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ version: number, watch: boolean, limits: { maxSourceLength: number, maxMessageLength: number } }} hello
 * @property {{ phase: "warming" | "compiling" | "running" | "idle", text: string }} status
 * @property {{ id: number, file: string, items: Problem[] }} diagnostics
 * @property {{ language: Language, path: string, source: string }} watched
 * @property {{ fileName: string, source: string }} exported
 * @property {{ reason: string }} stopped
 * @property {{ reason: string }} refused
 * @property {{ id: number, kind: "component" | "hook", state: "kept" | "reset" | "new", note: string }} mounted
 * @property {{ run: number, data: string }} live
 * @property {{ message: string, line: number | null, trace: string }} error
 * @property {{ kind: "out" | "err" | "event", text: string }} console
 * @property {{ items: PropItem[] }} props
 * @property {{ roots: TreeNode[] }} tree
 * @property {{ seq: number, atMillis: number, components: { name: string, why: string[] }[], effects: string[], pending: string[], dropped: number }} render
 * @property {{ seq: number, data: string[] }} past
 * @property {{ paused: boolean, nowMillis: number, timers: { dueInMillis: number, text: string }[] }} clock
 * @property {{ language: Language, source: string }} recorded
 * @property {{ id: number, name: string, status: "passed" | "failed" | "skipped", message: string, line: number | null, millis: number }} testResult
 * @property {{ id: number, passed: number, failed: number }} testsDone
 */

/**
 * @typedef {{ type: "run", id: number, language: Language, source: string, fresh: boolean }
 *   | { type: "test", id: number, language: Language, source: string, test: string }
 *   | { type: "stop" }
 *   | { type: "export", language: Language, source: string }
 *   | { type: "live", run: number, data: string }
 *   | { type: "setProp", name: string, text: string | null }
 *   | { type: "clock", action: "pause" | "resume" | "step", millis?: number }
 *   | { type: "showRender", seq: number | null }
 *   | { type: "record", on: boolean }} Outgoing
 */

/**
 * @typedef {{ type: "mount", run: number }
 *   | { type: "patch", data: string }
 *   | { type: "go", steps: number }
 *   | { type: "visit", path: string }
 *   | { type: "clear" }} ToFrame
 */

export const PROTOCOL_VERSION = 1;

/** @type {Record<Language, string>} */
export const LANGUAGE_NAMES = { java: "Java", kotlin: "Kotlin" };
