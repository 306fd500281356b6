import { byId } from "./dom.js";
import { preference, setPreference } from "./preferences.js";

/** Sizes are percentages. */
const LEAST = 15;
const MOST = 85;
const KEY_STEP = 3;

/** Lets the user resize the editor and the preview, by pointer or by keyboard. */
export function setUpPanes() {
  setUpEdge("editor", byId("writing"));
  setUpEdge("preview", byId("showing"));
}

/**
 * The style sheet has a layout for each range of widths, and each layout keeps sizes of its own.
 *
 * @param {"editor" | "preview"} name
 * @param {HTMLElement} pane
 */
function setUpEdge(name, pane) {
  const edge = byId(`${name}-edge`);
  const main = /** @type {HTMLElement} */ (edge.parentElement);
  /** @param {string} property */
  const styled = (property) => getComputedStyle(edge).getPropertyValue(property).trim();
  const sizeName = () => `${styled("--layout")}-${name}`;
  const movesSideways = () => styled("--axis") === "x";
  /** Where the pointer took hold, in pixels from the pane's far side. */
  let grip = 0;

  /** @param {number} pixels */
  function percentOf(pixels) {
    if (movesSideways()) return (100 * pixels) / main.clientWidth;
    return (100 * pixels) / (styled("--layout") === "narrow" ? innerHeight : main.clientHeight);
  }

  const length = () => (movesSideways() ? pane.offsetWidth : pane.offsetHeight);

  /** @param {PointerEvent} event */
  function distanceIntoPane({ clientX, clientY }) {
    const { left, top } = pane.getBoundingClientRect();
    return movesSideways() ? clientX - left : clientY - top;
  }

  /** @param {number | undefined} percent nothing for the default */
  function apply(percent) {
    main.style.setProperty(`--${sizeName()}`, percent === undefined ? null : String(percent));
    edge.ariaOrientation = movesSideways() ? "vertical" : "horizontal";
    edge.ariaValueNow = percentOf(length()).toFixed();
  }

  /** @param {number | undefined} percent */
  function choose(percent) {
    apply(withinLimits(percent));
    setPreference(sizeName(), withinLimits(percent));
  }

  edge.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    grip = distanceIntoPane(event) - length();
    edge.setPointerCapture(event.pointerId);
    edge.classList.add("dragged");
  });
  edge.addEventListener("pointermove", (event) => {
    if (edge.hasPointerCapture(event.pointerId)) choose(percentOf(distanceIntoPane(event) - grip));
  });
  edge.addEventListener("lostpointercapture", () => edge.classList.remove("dragged"));
  edge.addEventListener("dblclick", () => choose(undefined));
  edge.addEventListener("keydown", (event) => {
    const now = percentOf(length());
    const [less, more] = movesSideways() ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const sizes = { [less]: now - KEY_STEP, [more]: now + KEY_STEP, Home: LEAST, End: MOST, Enter: undefined };
    if (!Object.hasOwn(sizes, event.key)) return;
    event.preventDefault();
    choose(sizes[event.key]);
  });

  let shown = "";
  function enterLayout() {
    if (shown === sizeName()) return;
    shown = sizeName();
    apply(withinLimits(preference(shown)));
  }
  addEventListener("resize", enterLayout);
  enterLayout();
  edge.title = "Drag to resize. A double click restores the size.";
  edge.ariaValueMin = String(LEAST);
  edge.ariaValueMax = String(MOST);
}

/** @param {number | undefined} percent */
function withinLimits(percent) {
  return percent === undefined ? undefined : Math.min(MOST, Math.max(LEAST, percent));
}
