/** @import { Documented } from "../messages/completing.js" */
/** @import { Popup } from "./ace.js" */
import { make } from "../dom.js";

const GAP = 4;
const MIN_WIDTH = 280;
const MAX_WIDTH = 520;
const MAX_HEIGHT = 360;

/**
 * Writes signatures and doc comments into a tooltip as text, and puts it by the list.
 *
 * @param {HTMLElement} tooltip
 * @param {Popup} popup
 * @param {Documented[]} overloads
 * @param {string | null} addedImport
 */
export function fillDocTooltip(tooltip, popup, overloads, addedImport) {
  tooltip.replaceChildren(
    ...overloads.map(({ signature, doc }) =>
      make("div", {}, make("code", {}, signature), doc !== "" && make("p", {}, doc)),
    ),
    ...(addedImport ? [make("div", {}, "Adds ", make("code", {}, addedImport.trim()))] : []),
  );
  // Ace would close the list, or scroll it.
  tooltip.onwheel = (event) => event.stopPropagation();
  const box = roomBy(popup);
  for (const side of /** @type {const} */ (["left", "right", "top", "bottom", "maxWidth", "maxHeight"])) {
    tooltip.style[side] = box[side] === undefined ? "auto" : `${box[side]}px`;
  }
}

/**
 * Beside the list if there is room, and else on its side that is away from the caret.
 *
 * @param {Popup} popup
 * @returns {{ left?: number, right?: number, top?: number, bottom?: number, maxWidth: number, maxHeight: number }}
 */
function roomBy({ container, isTopdown }) {
  const list = container.getBoundingClientRect();
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  const down = (/** @type {number} */ top) => ({ top, maxHeight: Math.min(MAX_HEIGHT, height - top - GAP) });
  const up = (/** @type {number} */ end) => ({ bottom: height - end, maxHeight: Math.min(MAX_HEIGHT, end - GAP) });
  const level = isTopdown ? down(list.top) : up(list.bottom);
  const right = width - list.right - 2 * GAP;
  const left = list.left - 2 * GAP;
  if (right >= MIN_WIDTH) return { ...level, left: list.right + GAP, maxWidth: Math.min(MAX_WIDTH, right) };
  if (left >= MIN_WIDTH) return { ...level, right: width - list.left + GAP, maxWidth: Math.min(MAX_WIDTH, left) };
  return { ...(isTopdown ? down(list.bottom + GAP) : up(list.top - GAP)), left: GAP, maxWidth: width - 2 * GAP };
}
