/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
import { byId, duration, make, onClick } from "../dom.js";

const TICK_MILLIS = 100;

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

  /** The worker reports changes only, so a running clock is carried on from its last report. */
  function showTime() {
    const passed = clock?.paused === false ? performance.now() - heardAt : 0;
    byId("clock-time").textContent = clock ? `${((clock.nowMillis + passed) / 1000).toFixed(1)} s` : "";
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
    byId("timers").replaceChildren(
      ...timers.map(({ dueInMillis, text }) =>
        make("li", {}, make("i", {}, `in ${duration(dueInMillis)}`), " ", text),
      ),
    );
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
  runner.switched.listen(() => clock?.paused && ask("resume"));
  onClick("clock-pause", () => ask(clock?.paused ? "resume" : "pause"));
  onClick("clock-second", () => ask("step", 1000));
  onClick("clock-next", () => clock?.timers.length && ask("step"));
  setInterval(showTime, TICK_MILLIS);
  show(undefined);
}
