// The messages of a mirror session. ToBrowser.kt and FromBrowser.kt define and explain them.

/** The version of the messages that these modules speak. */
export const VERSION = 2;

/** The ids of what is around the container. */
export const WINDOW = -1;
export const DOCUMENT = -2;
export const BODY = -3;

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
 *   | { kind: "focus", id?: number, undoes?: boolean }
 *   | { kind: "layer", id: number, layer: Layer }
 *   | Request} Change
 *
 * @typedef {"closed" | "open" | "modal" | "popover"} Layer
 *
 * @typedef {{ kind: "listen", types: string[], outside: string[] }
 *   | { kind: "ownsMenu", id: number, on: boolean }
 *   | { kind: "takesDrag", id: number, on: boolean }
 *   | { kind: "watch", id: number, size: boolean, inView: boolean }
 *   | { kind: "watchMedia", queries: string[] }
 *   | { kind: "watchUrl" }
 *   | { kind: "navigate", url: string, replace: boolean }
 *   | { kind: "go", steps: number }
 *   | { kind: "scrollTo", id: number, left: number, top: number }
 *   | { kind: "scrollIntoView", id: number }
 *   | { kind: "select", id: number, start: number, end: number }
 *   | { kind: "copy", text: string }} Request
 *
 * @typedef {{ version: number, maxMessageLength: number, events: string[], seq?: number,
 *   onDemand?: string[], floods?: string[], url?: string }} Start
 * @typedef {{ kind: "start" } & Start
 *   | { kind: "adopt", start: Start, markup: Change[] }
 *   | { kind: "proceed", seq: number }
 *   | { kind: "patch", ack: number, changes: Change[] }
 *   | { kind: "problem", message: string }
 *   | { kind: "end", message: string }} ToBrowser
 *
 * @typedef {{ kind: "value", id: number, was: string, value: string, caret?: number }
 *   | { kind: "flag", id: number, on: boolean }} Edit
 *
 * @typedef {{ id: number, x: number, y: number, width: number, height: number, left: number,
 *   top: number, inView?: boolean, selection?: { start: number, end: number } }} Measure
 *
 * @typedef {{ name: string, type: string, base64: string }} SentFile
 * @typedef {{ types: string[], texts: Record<string, string>, files?: SentFile[] }} Transfer
 * @typedef {{ button: number, buttons: number, x: number, y: number, clicks: number,
 *   wheelX?: number, wheelY?: number }} Mouse
 * @typedef {{ key?: string, code?: string, repeat?: boolean, modifiers?: string[],
 *   inputType?: string, data?: string, mouse?: Mouse }} EventDetails
 *
 * @typedef {{ kind: "event", type: string, target: number, related?: number, bubbles: boolean,
 *   composed: boolean, cancelable: boolean, edits?: Edit[], held?: boolean,
 *   transfer?: Transfer } & EventDetails} EventReport
 * @typedef {EventReport
 *   | { kind: "focus", target?: number }
 *   | { kind: "layer", id: number, layer: Layer, invoker?: number }
 *   | { kind: "measured" }
 *   | { kind: "media", query: string, matches: boolean }
 *   | { kind: "address", url: string }
 *   | { kind: "copied", refusal?: string }} Report
 * @typedef {Report & { seq: number, cause?: number, measures?: Measure[] }} Numbered
 */
