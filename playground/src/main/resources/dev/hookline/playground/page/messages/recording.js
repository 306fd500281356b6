/** @import { Language } from "../messages.js" */

/** @typedef {"recording" | "rehearsing" | "written" | "failed"} Stage */

/**
 * What arrives about the recorder, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ language: Language, source: string, run?: number, stage?: Stage, notes?: string[] }} recorded
 */

/**
 * @typedef {{ type: "record", on: boolean, failure?: { line: number | null, message: string } }} Outgoing
 */

export {};
