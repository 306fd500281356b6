/** @import { Connection } from "../connection.js" */
/** @import { Runner } from "../runner.js" */
import { byId, keepLast, make, onClick } from "../dom.js";

const MAX_ENTRIES = 1000;

/**
 * Shows the program's output and events, and counts on the tab what has not been seen.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 */
export function setUpConsole(connection, runner) {
  const log = byId("console");
  let unseen = 0;
  let following = true;
  let scrollIsDue = false;

  /** @param {number} count */
  function setUnseen(count) {
    unseen = count;
    byId("console-count").textContent = count > 99 ? "99+" : String(count || "");
  }

  /** Once a frame, since each scroll costs a layout. */
  function follow() {
    if (!following || scrollIsDue) return;
    scrollIsDue = true;
    requestAnimationFrame(() => {
      scrollIsDue = false;
      log.scrollTop = log.scrollHeight;
    });
  }

  function clear() {
    log.replaceChildren();
    following = true;
    setUnseen(0);
  }

  connection.on("console", ({ kind, text }) => {
    log.append(make("pre", { className: kind }, text));
    keepLast(log, MAX_ENTRIES);
    if (byId("console-panel").hidden) setUnseen(unseen + 1);
    follow();
  });
  log.addEventListener("scroll", () => {
    if (!scrollIsDue) following = log.scrollHeight - log.scrollTop - log.clientHeight < 24;
  });
  onClick("console-tab", () => {
    setUnseen(0);
    follow();
  });
  onClick("clear-console", clear);
  runner.switched.listen(clear);
}
