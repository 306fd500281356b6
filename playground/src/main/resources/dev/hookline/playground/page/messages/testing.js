/** @import { Language } from "../messages.js" */

/**
 * What arrives about the tests, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ id: number, name: string, status: "passed" | "failed" | "skipped", message: string, line: number | null, millis: number }} testResult
 * @property {{ id: number, passed: number, failed: number }} testsDone
 */

/**
 * @typedef {{ type: "test", id: number, language: Language, source: string, test: string }} Outgoing
 */

export {};
