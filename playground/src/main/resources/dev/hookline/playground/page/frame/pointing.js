/** @import { MirrorView } from "../../live/view.js" */
/** @import { Point, Pointing } from "../messages/inspecting.js" */
import { elementsIn, outwardsFrom } from "./elements.js";

/** A user means the whole of one of these, and not the icon or the word in it. */
const WHOLES = [
  ...["button", "a[href]", "summary", "select", "svg"],
  ...["button", "link", "checkbox", "radio", "switch", "tab", "option", "img"].map(
    (role) => `[role=${role}]`,
  ),
  "[role^=menuitem]",
].join();

const outline = document.createElement("hookline-outline");
outline.popover = "manual";
outline.ariaHidden = "true";
// Set inline, so that no rule of a component changes it.
outline.style.cssText = `all: initial; position: fixed; box-sizing: border-box; pointer-events: none;
  border-radius: 2px; outline: 2px solid #1a73e8; box-shadow: 0 0 0 3px #fff; background: #1a73e833`;
let nextFrame = 0;

/**
 * Points out an element, or finds one, for the editor page. That page keeps the mouse while the
 * user picks, and only tells where it is, so that the component hears nothing of it.
 *
 * @param {Pointing} request
 * @param {MirrorView | undefined} view
 * @param {(picked: number | null) => void} answer
 */
export function point(request, view, answer) {
  if (request.to === "element") {
    const element = request.id === null ? undefined : view?.elementOf(request.id);
    if (element && request.reveal) reveal(element);
    return highlight(element);
  }
  if (request.to === "scroll") scrollAt(request.at, request.by);
  const element = pickable(request.at, view);
  highlight(element);
  if (request.to === "pick") answer((element && view?.idOf(element)) ?? null);
}

/**
 * @param {Point} at
 * @param {MirrorView | undefined} view
 */
function pickable(at, view) {
  const hit = elementAt(at);
  // The id 0 is the container's.
  const path = hit ? outwardsFrom(hit).filter((element) => view?.idOf(element)) : [];
  const wholes = path.filter((element) => element.matches(WHOLES));
  const isPlainPicture = wholes[0]?.matches("svg:not([role])") ?? false;
  if (path[0]?.matches("input, textarea")) return path[0];
  return (isPlainPicture ? wholes[1] : undefined) ?? wholes[0] ?? path[0];
}

/** @param {Point} at */
function elementAt({ x, y }) {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  if (!hit) return undefined;
  // Style sheets often have the mouse pass through a disabled control.
  const passedThrough = elementsIn(hit.shadowRoot ?? hit).findLast((element) => {
    if (!element.matches(":disabled, [aria-disabled=true]")) return false;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const isAtPoint = left <= x && x < right && top <= y && y < bottom;
    return isAtPoint && element.checkVisibility({ visibilityProperty: true });
  });
  return passedThrough ?? hit;
}

/**
 * Scrolls the innermost box that can move, as the wheel would.
 *
 * @param {Point} at
 * @param {Point} by
 */
function scrollAt(at, by) {
  /** @type {ScrollToOptions} */
  const move = { left: by.x, top: by.y, behavior: "instant" };
  for (const box of scrollersAround(elementAt(at) ?? document.body)) {
    const { scrollLeft, scrollTop } = box;
    box.scrollBy(move);
    if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop) return;
  }
}

/**
 * Unlike `scrollIntoView`, this leaves the editor page where it is.
 *
 * @param {Element} element
 */
function reveal(element) {
  for (const box of scrollersAround(element).filter((box) => box !== element)) {
    const inner = boxOf(element);
    const outer =
      box === document.documentElement
        ? new DOMRect(0, 0, box.clientWidth, box.clientHeight)
        : box.getBoundingClientRect();
    const movesY = inner.top < outer.top || inner.bottom > outer.bottom;
    const movesX = inner.left < outer.left || inner.right > outer.right;
    box.scrollBy({
      top: movesY ? inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2 : 0,
      left: movesX ? inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2 : 0,
      behavior: "instant",
    });
  }
}

/** @param {Element} element */
function scrollersAround(element) {
  return outwardsFrom(element).filter(
    (box) => box === document.documentElement || /auto|scroll/.test(getComputedStyle(box).overflow),
  );
}

/**
 * Keeps the outline on an element as that moves, until it is removed.
 *
 * @param {Element | undefined} element
 */
function highlight(element) {
  cancelAnimationFrame(nextFrame);
  outline.remove();
  if (!element?.isConnected) return;
  // The last to enter the top layer lies over any dialog.
  document.documentElement.append(outline);
  outline.showPopover();
  const follow = () => {
    if (!element.isConnected) return outline.remove();
    const { left, top, width, height } = boxOf(element);
    for (const [name, pixels] of Object.entries({ left, top, width, height })) {
      outline.style.setProperty(name, `${pixels}px`);
    }
    nextFrame = requestAnimationFrame(follow);
  };
  follow();
}

/**
 * An element with `display: contents` has no box, so that of its contents stands in.
 *
 * @param {Element} element
 */
function boxOf(element) {
  if (element.getClientRects().length > 0) return element.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(element.shadowRoot ?? element);
  return range.getBoundingClientRect();
}
