/** @import { Language } from "../messages.js" */

/**
 * What arrives about the recorder, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ language: Language, source: string }} recorded
 */

/**
 * @typedef {{ type: "record", on: boolean }} Outgoing
 */

export {};
