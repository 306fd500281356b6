// The page's side of the Kotlin package `protocol`.

/** @import * as server from "./messages/server.js" */
/** @import * as running from "./messages/running.js" */
/** @import * as timing from "./messages/timing.js" */
/** @import * as inspecting from "./messages/inspecting.js" */
/** @import * as recording from "./messages/recording.js" */
/** @import * as completing from "./messages/completing.js" */
/** @import * as testing from "./messages/testing.js" */

/** @typedef {"java" | "kotlin"} Language */

/**
 * @typedef {object} Problem
 * @property {number | null} line
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {number} [column]
 * @property {string} [trace]
 * @property {boolean} [unlisted] only marked on its line, since another list has it
 * @property {string} [text] the text that its line counts in, by default the editor's present one
 */

/**
 * What the server sends, by `type`.
 *
 * @typedef {server.Incoming
 *   & running.Incoming
 *   & timing.Incoming
 *   & inspecting.Incoming
 *   & recording.Incoming
 *   & completing.Incoming
 *   & testing.Incoming} Incoming
 */

/**
 * @typedef {server.Outgoing
 *   | running.Outgoing
 *   | timing.Outgoing
 *   | inspecting.Outgoing
 *   | recording.Outgoing
 *   | completing.Outgoing
 *   | testing.Outgoing} Outgoing
 */

/**
 * @typedef {{ type: "mount", run: number, continues?: boolean }
 *   | { type: "patch", data: string }
 *   | { type: "go", steps: number }
 *   | { type: "visit", path: string }
 *   | { type: "clear" }
 *   | inspecting.ToFrame} ToFrame
 */

export const PROTOCOL_VERSION = 1;

/** @type {Record<Language, string>} */
export const LANGUAGE_NAMES = { java: "Java", kotlin: "Kotlin" };
