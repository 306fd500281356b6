/** @import { Tree } from "./tree.js" */
import { isField } from "./controls.js";

/** The roles in which the WAI-ARIA patterns give the arrow keys to the widget. */
const WIDGETS =
  "combobox grid listbox menu menubar radiogroup separator slider spinbutton tablist toolbar tree treegrid"
    .split(" ")
    .map((role) => `[role=${role}]`)
    .join();

/** Tells the server that a drag's data is what its `dragstart` listeners gave. */
const OWN_DRAG = "application/x-hookline-drag";

const VERTICAL_KEYS = ["ArrowUp", "ArrowDown"];
const SCROLLING_KEYS = [
  ...VERTICAL_KEYS,
  "ArrowLeft",
  "ArrowRight",
  "Home",
  "End",
  "PageUp",
  "PageDown",
];

/**
 * Prevents the defaults that the server could neither prevent in time nor undo. Listeners still
 * get the event as not prevented.
 */
export class Defaults {
  #tree;
  /** @type {WeakSet<EventTarget>} the elements that listen for `contextmenu` */
  #menuOwners = new WeakSet();
  /** @type {Map<number | undefined, boolean>} whether each element took this drag when last asked */
  #takesDrag = new Map();
  #isDropAllowed = false;

  /** @param {Tree} tree */
  constructor(tree) {
    this.#tree = tree;
  }

  /**
   * @param {Element} element
   * @param {boolean} owns
   */
  setOwnsMenu(element, owns) {
    if (owns) this.#menuOwners.add(element);
    else this.#menuOwners.delete(element);
  }

  /**
   * @param {number} id
   * @param {boolean} takes
   */
  setTakesDrag(id, takes) {
    this.#takesDrag.set(id, takes);
  }

  /**
   * @param {Event} event one that is being reported
   * @param {Element} target
   * @param {Set<string>} heard the types of event that have listeners
   */
  anticipate(event, target, heard) {
    if (event instanceof DragEvent && event.type === "dragstart")
      event.dataTransfer?.setData(OWN_DRAG, "1");
    if (this.#prevents(event, target, heard)) event.preventDefault();
  }

  /**
   * @param {Event} event
   * @param {Element} target
   * @param {Set<string>} heard
   */
  #prevents(event, target, heard) {
    switch (event.type) {
      case "contextmenu":
        return (
          !Reflect.get(event, "shiftKey") &&
          event.composedPath().some((node) => this.#menuOwners.has(node))
        );
      case "keydown":
        return heard.has("keydown") && event instanceof KeyboardEvent && isWidgetKey(event, target);
      case "cancel":
        return target instanceof HTMLDialogElement;
      case "dragenter":
      case "dragover":
        // A drop is allowed until the server says no, since the server judges the drop itself too.
        this.#isDropAllowed =
          this.#takesDrag.get(this.#tree.idOf(target)) ?? !takesDropsItself(target);
        return this.#isDropAllowed;
      case "drop":
        this.#takesDrag.clear();
        return this.#isDropAllowed;
      case "dragstart":
      case "dragleave":
        this.#takesDrag.clear();
        return false;
      default:
        return false;
    }
  }
}

/** @param {Element} target */
function takesDropsItself(target) {
  return isField(target) || target.matches("input[type=file i], :read-write");
}

/**
 * Whether the key would scroll the page or move the caret where a widget means it to do neither.
 *
 * @param {KeyboardEvent} event
 * @param {Element} target
 */
function isWidgetKey(event, target) {
  const { key } = event;
  const isVertical = VERTICAL_KEYS.includes(key);
  if (event.metaKey || event.isComposing || (event.altKey && !isVertical)) return false;
  if (target.matches("input, textarea, select, :read-write")) {
    return isVertical && !event.ctrlKey && target.matches("input[role=combobox]:not([list])");
  }
  const feedKeys = event.ctrlKey ? ["Home", "End"] : ["PageUp", "PageDown"];
  if (feedKeys.includes(key) && isWithin(event, "[role=feed]")) return true;
  if (event.ctrlKey) return false;
  if (!isWithin(event, WIDGETS)) {
    return isVertical && target.matches("[aria-haspopup]:not([aria-haspopup=false])");
  }
  return SCROLLING_KEYS.includes(key) || (key === " " && !target.matches("button, summary"));
}

/**
 * @param {Event} event
 * @param {string} selector
 */
function isWithin(event, selector) {
  return event.composedPath().some((node) => node instanceof Element && node.matches(selector));
}
