/** @import { FinderBar } from "./finder.js" */
/** @import { Preview } from "./preview.js" */
import { byId, onClick } from "../dom.js";

const PIXELS_PER_LINE = 20;

/**
 * Lets the user pick an element with the mouse. Meanwhile the frame takes no pointer events at all:
 * the stage behind it gets them, and tells the frame only where they are.
 *
 * @param {Preview} preview
 * @param {FinderBar} finder
 */
export function setUpPicking(preview, finder) {
  const stage = byId("stage");
  const button = byId("pick", HTMLButtonElement);
  /** @type {AbortController | undefined} set while the user is picking */
  let picking;

  function start() {
    preview.showLive();
    finder.close();
    picking = new AbortController();
    const options = { signal: picking.signal };
    stage.addEventListener("pointermove", (event) => tell("hover", event), options);
    stage.addEventListener("click", (event) => tell("pick", event), options);
    stage.addEventListener("pointerleave", () => preview.highlight(null), options);
    // The focus stays on the button, so that no key goes to the component.
    stage.addEventListener("mousedown", (event) => event.preventDefault(), options);
    stage.addEventListener("wheel", scroll, { ...options, passive: false });
    addEventListener("keydown", cancelOnEscape, { ...options, capture: true });
    showState();
    button.focus();
  }

  function stop() {
    if (!picking) return;
    picking.abort();
    picking = undefined;
    preview.highlight(null);
    showState();
  }

  function showState() {
    button.ariaPressed = String(picking !== undefined);
    stage.classList.toggle("picking", picking !== undefined);
    // Tab would otherwise lead into the frame.
    if (picking) preview.liveFrame.tabIndex = -1;
    else preview.liveFrame.removeAttribute("tabindex");
    finder.hint(picking ? "Choose an element to get its finder. Esc cancels." : "");
  }

  /** @param {KeyboardEvent} event */
  function cancelOnEscape(event) {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    stop();
  }

  /**
   * @param {"hover" | "pick"} to
   * @param {MouseEvent} event
   */
  function tell(to, event) {
    preview.point({ to, at: pointOf(event) });
  }

  /** @param {WheelEvent} event */
  function scroll(event) {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const by = { x: event.deltaX * unit, y: event.deltaY * unit };
    preview.point({ to: "scroll", at: pointOf(event), by });
  }

  /**
   * In the frame's own pixels, since a wide frame is drawn smaller.
   *
   * @param {MouseEvent} event
   */
  function pointOf({ clientX, clientY }) {
    const { left, top, width } = preview.liveFrame.getBoundingClientRect();
    const scale = width / preview.liveFrame.offsetWidth;
    return { x: (clientX - left) / scale, y: (clientY - top) / scale };
  }

  onClick("pick", () => (picking ? stop() : start()));
  preview.picked.listen((element) => {
    if (!picking || element === null) return;
    stop();
    finder.show(element);
  });
  preview.swapped.listen(() => preview.isLive || stop());
  preview.runChanged.listen((isRunning) => {
    button.disabled = !isRunning;
    if (!isRunning) stop();
  });
  button.disabled = true;
}
