/** @import { StillPage } from "../messages/inspecting.js" */
import { MirrorView } from "../../live/view.js";
import { showCaptured } from "./captured.js";
import { elementsIn } from "./elements.js";
import { scrollBackTo, scrollPositions } from "./scrolling.js";

/** Their default actions would change the page or leave it. */
const ALWAYS_REFUSED = ["click", "auxclick", "beforeinput", "dragstart", "drop", "submit"];

/** These change a control, but anywhere else they scroll the page or select its text. */
const REFUSED_ON_CONTROLS = ["mousedown", "touchstart", "keydown"];

/** @type {MirrorView | undefined} */
let view;

/**
 * Shows a page that can be scrolled and read, and takes no input. From then on, nor does this frame.
 *
 * @param {HTMLElement} container
 * @param {StillPage} page
 * @param {(message: string) => void} showProblem
 */
export function showStill(container, page, showProblem) {
  for (const type of [...ALWAYS_REFUSED, ...REFUSED_ON_CONTROLS]) {
    addEventListener(type, refuseInput, { capture: true, passive: false });
  }
  // The caption lies over the foot of the frame, so the page must scroll clear of it.
  document.documentElement.style.paddingBottom = "3rem";
  const scrolled = scrollPositions();
  view?.close();
  showProblem("");
  // A dialog that opens must not take the keyboard from the list that chose this page.
  container.inert = true;
  if ("html" in page) {
    showCaptured(container, page);
  } else {
    view = new MirrorView(container, { send: () => {}, problem: showProblem, ended: showProblem });
    for (const patch of page.patches) view.receive(patch);
  }
  holdLayersOpen(container);
  container.inert = false;
  scrollBackTo(scrolled);
}

/** @param {Event} event */
function refuseInput(event) {
  const key = event instanceof KeyboardEvent ? event.key : "";
  const [target] = event.composedPath();
  const isOnControl = target instanceof Element && target.closest("input, select") !== null;
  if (ALWAYS_REFUSED.includes(event.type) || key === "Escape" || (isOnControl && key !== "Tab")) {
    event.preventDefault();
  }
}

/**
 * A press outside would close them, and no listener can prevent that.
 *
 * @param {HTMLElement} container
 */
function holdLayersOpen(container) {
  const elements = elementsIn(container).filter((element) => element instanceof HTMLElement);
  for (const element of elements) {
    if (element instanceof HTMLDialogElement) element.setAttribute("closedby", "none");
  }
  for (const popover of elements.filter((element) => element.matches(":popover-open"))) {
    popover.popover = "manual";
    popover.togglePopover(true);
  }
}
