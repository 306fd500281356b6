/** @import { Language, Problem } from "../messages.js" */

/** @typedef {{ name: string, kind: "preview" | "component" | "hook" | "typed" }} ListedPreview */
/** @typedef {{ language: Language, source: string, path?: string | null }} Code */

/**
 * @typedef {object} ProjectListing
 * @property {string} folder
 * @property {{ path: string, previews: ListedPreview[] }[]} files
 * @property {string | null} latest
 * @property {string[]} saved
 * @property {boolean} compiling
 * @property {boolean} compiles
 * @property {string | null} problem
 */

/**
 * What arrives about the server, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ version: number, watch: boolean, limits: { maxSourceLength: number, maxMessageLength: number } }} hello
 * @property {{ phase: "warming" | "compiling" | "running" | "idle", text: string }} status
 * @property {{ id: number, file: string, items: Problem[] }} diagnostics
 * @property {{ language: Language, path: string, source: string }} watched
 * @property {{ path: string }} missing
 * @property {ProjectListing} project
 * @property {{ id: number, file: string, items: ListedPreview[], showing: string | null }} previews
 * @property {{ entries: string[] }} classpath
 * @property {{ fileName: string, source: string }} exported
 * @property {{ reason: string }} stopped
 * @property {{ reason: string }} refused
 */

/**
 * @typedef {({ type: "run", id: number, preview: string | null, fresh: boolean } & Code)
 *   | { type: "read", path: string }
 *   | { type: "stop" }
 *   | ({ type: "export" } & Code)} Outgoing
 */

export {};
