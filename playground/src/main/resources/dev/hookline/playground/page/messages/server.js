/** @import { Language, Problem } from "../messages.js" */

/**
 * What arrives about the server, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ version: number, watch: boolean, limits: { maxSourceLength: number, maxMessageLength: number } }} hello
 * @property {{ phase: "warming" | "compiling" | "running" | "idle", text: string }} status
 * @property {{ id: number, file: string, items: Problem[] }} diagnostics
 * @property {{ language: Language, path: string, source: string }} watched
 * @property {{ fileName: string, source: string }} exported
 * @property {{ reason: string }} stopped
 * @property {{ reason: string }} refused
 */

/**
 * @typedef {{ type: "run", id: number, language: Language, source: string, fresh: boolean }
 *   | { type: "stop" }
 *   | { type: "export", language: Language, source: string }} Outgoing
 */

export {};
