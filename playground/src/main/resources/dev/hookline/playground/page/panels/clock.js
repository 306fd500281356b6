/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
import { byId, duration, make, onClick } from "../dom.js";

const TICK_MILLIS = 100;

/**
 * Shows the program's clock and timers, and pauses and steps it.
 *
 * @param {Connection} connection
 */
export function setUpClock(connection) {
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

  connection.on("clock", show);
  connection.onWorkerGone(() => show(undefined));
  onClick("clock-pause", () => clock && connection.send({ type: "clock", action: clock.paused ? "resume" : "pause" }));
  onClick("clock-second", () => clock && connection.send({ type: "clock", action: "step", millis: 1000 }));
  onClick("clock-next", () => clock?.timers.length && connection.send({ type: "clock", action: "step" }));
  setInterval(showTime, TICK_MILLIS);
  show(undefined);
}
