/** @import { Measure } from "./protocol.js" */
/** @import { Tree } from "./tree.js" */
import { isField } from "./controls.js";
import { BODY, WINDOW } from "./protocol.js";

/** The most that the server takes in one report. */
const MAX_MEASURES = 256;

/** How many of an event's elements are measured, from its target outwards. */
const MAX_PATH = 64;

/** Measures the window and elements for the server, which has no layout. Only news is sent. */
export class Measures {
  #tree;
  #changed;
  /** @type {WeakMap<EventTarget, string>} what the server knows of each */
  #sent = new WeakMap();
  /** @type {Set<Element>} */
  #watched = new Set();
  /** @type {WeakMap<Element, boolean>} */
  #inView = new WeakMap();
  #sizes = new ResizeObserver(() => this.#changed());
  #views = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) this.#inView.set(target, isIntersecting);
    this.#changed();
  });

  /**
   * @param {Tree} tree
   * @param {() => void} changed hears that there may be news
   */
  constructor(tree, changed) {
    this.#tree = tree;
    this.#changed = changed;
  }

  /**
   * Starts or stops watching an element's size, and whether it is in view.
   *
   * @param {Element} element
   * @param {boolean} size
   * @param {boolean} inView
   */
  watch(element, size, inView) {
    this.#sizes.unobserve(element);
    this.#views.unobserve(element);
    this.#inView.delete(element);
    this.forget(element);
    if (size) this.#sizes.observe(element, { box: "border-box" });
    if (inView) this.#views.observe(element);
    if (size || inView) this.#watched.add(element);
    else this.#watched.delete(element);
    this.#changed();
  }

  /** @param {EventTarget} target is measured afresh, since the server has other figures for it */
  forget(target) {
    this.#sent.delete(target);
  }

  /**
   * What has changed about the window, an event's elements and those that are watched.
   *
   * @param {Element[]} path from the event's target outwards
   */
  take(path) {
    /** @type {Measure[]} */
    const news = [];
    for (const target of new Set([window, ...path.slice(0, MAX_PATH), ...this.#watched])) {
      if (news.length === MAX_MEASURES) {
        this.#changed();
        break;
      }
      const measure = target instanceof Element ? this.#ofElement(target) : ofWindow();
      if (!measure) continue;
      const text = JSON.stringify(measure);
      // The server moves a field's caret when it writes a value, so that is always sent.
      const hasCaret = target === path[0] && measure.selection;
      if (hasCaret || text !== this.#sent.get(target)) news.push(measure);
      this.#sent.set(target, text);
    }
    return news;
  }

  stop() {
    this.#sizes.disconnect();
    this.#views.disconnect();
  }

  /**
   * @param {Element} element
   * @returns {Measure | undefined}
   */
  #ofElement(element) {
    const id = this.#tree.idOf(element);
    if (id === undefined || id === BODY) {
      if (this.#watched.has(element)) this.watch(element, false, false);
      return undefined;
    }
    const { x, y, width, height } = element.getBoundingClientRect();
    const { scrollLeft: left, scrollTop: top } = element;
    const inView = this.#inView.get(element);
    return { id, x, y, width, height, left, top, inView, selection: selectionOf(element) };
  }
}

/** @returns {Measure} */
function ofWindow() {
  const size = { width: innerWidth, height: innerHeight };
  return { id: WINDOW, x: 0, y: 0, ...size, left: scrollX, top: scrollY };
}

/** @param {Element} element */
function selectionOf(element) {
  if (!isField(element)) return undefined;
  const { selectionStart: start, selectionEnd: end } = element;
  return start === null || end === null ? undefined : { start, end };
}
