// The messages of a mirror session. ToBrowser.kt and FromBrowser.kt define and explain them.

/** The version of the messages that these modules speak. */
export const VERSION = 1;

/**
 * @typedef {{ kind: "text", id: number, text: string }} TextShape
 * @typedef {{ kind: "element", id: number, tag: string, svg?: boolean,
 *   attributes?: Record<string, string>, children?: Shape[] }} ElementShape
 * @typedef {TextShape | ElementShape} Shape
 *
 * @typedef {{ kind: "insert", parent: number, after?: number, node: Shape }
 *   | { kind: "move", parent: number, after?: number, id: number }
 *   | { kind: "remove", id: number }
 *   | { kind: "text", id: number, text: string }
 *   | { kind: "attribute", id: number, name: string, value?: string }
 *   | { kind: "property", id: number, name: string, value: number | boolean }
 *   | { kind: "shadow", host: number, id: number, delegatesFocus?: boolean }
 *   | { kind: "value", id: number, value: string }
 *   | { kind: "flag", id: number, on: boolean }
 *   | { kind: "validity", id: number, message: string, anchor?: number }
 *   | { kind: "focus", id?: number }} Change
 *
 * @typedef {{ version: number, maxMessageLength: number, events: string[], seq?: number }} Start
 * @typedef {{ kind: "start" } & Start
 *   | { kind: "adopt", start: Start, markup: Change[], muted: string[] }
 *   | { kind: "listen", type: string }
 *   | { kind: "proceed", seq: number }
 *   | { kind: "patch", ack: number, changes: Change[] }
 *   | { kind: "problem", message: string }
 *   | { kind: "end", message: string }} ToBrowser
 *
 * @typedef {{ kind: "value", id: number, was: string, value: string, caret?: number }
 *   | { kind: "flag", id: number, on: boolean }} Edit
 *
 * @typedef {{ kind: "event", type: string, target: number, related?: number, bubbles: boolean,
 *   composed: boolean, cancelable: boolean, key?: string, modifiers: string[], edits: Edit[],
 *   held?: boolean }
 *   | { kind: "focus", target?: number }} Report
 */
