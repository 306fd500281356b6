import { elementsIn } from "./elements.js";

/** @typedef {Map<string, { top: number, left: number }>} ScrollPositions by the place of each element */

/**
 * Where the user has scrolled to, so that the next page can show the same part.
 *
 * @returns {ScrollPositions}
 */
export function scrollPositions() {
  return new Map(
    places()
      .filter(([, element]) => element.scrollTop || element.scrollLeft)
      .map(([place, element]) => [place, { top: element.scrollTop, left: element.scrollLeft }]),
  );
}

/**
 * Scrolls to positions, and removes those that have been reached. The rest need more content.
 *
 * @param {ScrollPositions} positions
 */
export function scrollBackTo(positions) {
  if (positions.size === 0) return;
  for (const [place, element] of places()) {
    const position = positions.get(place);
    if (!position) continue;
    element.scrollTo({ ...position, behavior: "instant" });
    const gap = Math.hypot(element.scrollTop - position.top, element.scrollLeft - position.left);
    if (gap < 1) positions.delete(place);
  }
}

/**
 * Names each element that can scroll by its tag and id, and by how many such come before it. So
 * other content can come and go around it.
 *
 * @returns {[string, Element][]}
 */
function places() {
  /** @type {Map<string, number>} */
  const counts = new Map();
  const boxes = elementsIn(document.body).filter(
    (element) =>
      (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
      /auto|scroll/.test(getComputedStyle(element).overflow),
  );
  return [document.documentElement, ...boxes].map((element) => {
    const kind = `${element.localName}#${element.id}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return [`${kind} ${counts.get(kind)}`, element];
  });
}
