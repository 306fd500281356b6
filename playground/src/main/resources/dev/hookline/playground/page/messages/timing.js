/**
 * What arrives about the clock, by `type`.
 *
 * @typedef {object} Incoming
 * @property {{ paused: boolean, nowMillis: number, timers: { dueInMillis: number, text: string }[], jumps?: boolean }} clock
 */

/**
 * @typedef {{ type: "clock", action: "pause" | "resume" | "step", millis?: number }} Outgoing
 */

export {};
