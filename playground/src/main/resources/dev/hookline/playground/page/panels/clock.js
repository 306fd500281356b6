/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId, duration, make, onClick } from "../dom.js";

const TICK_MILLIS = 100;
const WHILE_RECORDING = "While recording, the program's clock stands still until a timer fires";

/**
 * Shows the program's clock and timers, and pauses and steps it.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpClock(connection, runner) {
  /** @type {Incoming["clock"] | undefined} */
  let clock;
  let heardAt = 0;
  /** @type {{ dueInMillis: number, label: HTMLElement }[]} */
  let countdowns = [];

  /** The worker reports changes only, so a running clock and its timers are carried on from its last report. */
  function showTime() {
    const passed = clock?.paused === false ? Math.round(performance.now() - heardAt) : 0;
    const now = clock && clock.nowMillis + (clock.jumps ? 0 : passed);
    byId("clock-time").textContent = now === undefined ? "" : `${(now / 1000).toFixed(1)} s`;
    for (const { dueInMillis, label } of countdowns) {
      label.textContent = `in ${duration(Math.max(0, dueInMillis - passed))}`;
    }
  }

  /** @param {typeof clock} next */
  function show(next) {
    clock = next;
    heardAt = performance.now();
    const timers = clock?.timers ?? [];
    byId("clock").classList.toggle("paused", clock?.paused === true);
    byId("clock-pause").textContent = clock?.paused ? "Resume" : "Pause";
    // Not `disabled`, which would drop the focus when the last timer fires.
    byId("clock-pause").ariaDisabled = byId("clock-second").ariaDisabled = String(!clock);
    byId("clock-next").ariaDisabled = String(timers.length === 0);
    byId("clock-time").title = clock?.jumps ? WHILE_RECORDING : "Time on the program's clock";
    const rows = timers.map((timer) => ({ ...timer, label: make("i") }));
    byId("timers").replaceChildren(...rows.map(({ label, text }) => make("li", {}, label, " ", text)));
    countdowns = rows;
    showTime();
  }

  /**
   * @param {"pause" | "resume" | "step"} action
   * @param {number} [millis]
   */
  function ask(action, millis) {
    if (clock) connection.send({ type: "clock", action, millis });
  }

  connection.on("clock", show);
  connection.onWorkerGone(() => show(undefined));
  // The pause ends with the program that it was for.
  runner.switched.listen(() => show(undefined));
  onClick("clock-pause", () => ask(clock?.paused ? "resume" : "pause"));
  onClick("clock-second", () => ask("step", 1000));
  onClick("clock-next", () => clock?.timers.length && ask("step"));
  setInterval(showTime, TICK_MILLIS);
  show(undefined);
}
