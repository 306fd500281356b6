/** @typedef {"text" | "number" | "checkbox" | "select" | "json" | "none"} Control */
/** @typedef {{ name: string, control: Control, options: string[], text: string | null, overrides: boolean, refusal: string | null }} PropItem */

/**
 * What arrives about the running program, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ id: number, kind: "component" | "hook", state: "kept" | "reset" | "new", note: string, continues: boolean }} mounted
 * @property {object} unloaded
 * @property {{ run: number, data: string }} live
 * @property {{ message: string, line: number | null, trace: string, run: number | null }} error
 * @property {{ kind: "out" | "err" | "event", text: string }} console
 * @property {{ items: PropItem[] }} props
 */

/**
 * @typedef {{ type: "live", run: number, data: string }
 *   | { type: "unload" }
 *   | { type: "setProp", name: string, text: string | null }} Outgoing
 */

export {};
