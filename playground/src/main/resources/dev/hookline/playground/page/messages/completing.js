/** @import { Language } from "../messages.js" */

/** @typedef {{ name: string, detail: string, insert: string, import: string | null }} Suggestion */
/** @typedef {{ signature: string, doc: string }} Documented */

/**
 * What arrives about completion, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ id: number, items: Suggestion[], more: boolean, importAt: number }} completions
 * @property {{ id: number, index: number, overloads: Documented[] }} description
 */

/**
 * @typedef {{ type: "complete", id: number, language: Language, source: string, path?: string | null, offset: number, test?: string }
 *   | { type: "describe", id: number, index: number }} Outgoing
 */

export {};
