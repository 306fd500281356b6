/** @import { Language } from "../messages.js" */

/**
 * What a test did. Steps share pictures and pictures share sheets, by index.
 *
 * @typedef {object} Steps
 * @property {Step[]} items
 * @property {{ html: string, sheets: number[], dark: boolean | null }[]} pictures
 * @property {string[]} sheets
 * @property {number} leftOut
 */

/** @typedef {{ kind: "render" | "action" | "update" | "failure", text: string, line: number | null, picture: number | null }} Step */

/**
 * @typedef {object} TestResult
 * @property {number} id
 * @property {string} name
 * @property {"passed" | "failed" | "skipped"} status
 * @property {string} message
 * @property {number | null} line
 * @property {number} millis
 * @property {number | null} codeLine
 * @property {string} trace
 * @property {Steps} steps
 */

/**
 * What arrives about the tests and the explorer, by `type`.
 *
 * @typedef {object} Incoming
 * @property {TestResult} testResult
 * @property {{ id: number, passed: number, failed: number }} testsDone
 * @property {object} testsBlocked
 * @property {{ id: number, actions: number, budget: number, states: number, hasFailure: boolean }} exploring
 * @property {{ id: number, outcome: "found" | "nothing" | "stopped" | "refused", text: string, test: string, failure: string }} explored
 */

/**
 * @typedef {{ type: "test", id: number, language: Language, source: string, test: string }
 *   | { type: "explore", id: number, seed: number }
 *   | { type: "stopExploring" }} Outgoing
 */

export {};
