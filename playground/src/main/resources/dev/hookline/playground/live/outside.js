import { BODY, DOCUMENT, WINDOW } from "./protocol.js";

const WINDOW_EVENTS = ["resize", "blur", "focus"];

/** What the rest of the page may tell a view. Its edits, its forms and its clipboard are its own. */
const SHARED_EVENTS = [
  ...["click", "dblclick", "auxclick", "contextmenu", "keydown", "keyup", "wheel"],
  ...[
    "pointerdown",
    "pointerup",
    "pointermove",
    "pointercancel",
    "mousedown",
    "mouseup",
    "mousemove",
  ],
  ...["scroll", "scrollend"],
];

/** The event that ends each press. */
const RELEASES = new Map([
  ["pointerdown", "pointerup"],
  ["mousedown", "mouseup"],
  ["keydown", "keyup"],
]);

/** Picks the events from outside a view that its listeners on the document and the window must hear. */
export class Outside {
  static TYPES = [...WINDOW_EVENTS, ...SHARED_EVENTS];

  /** @type {Set<string>} the types that the document or the window has listeners for */
  heard = new Set();
  /** @type {Set<string>} */
  #awaited = new Set();

  /**
   * A press in the view is followed to its end, since the server may be about to listen for that.
   *
   * @param {string} type of an event in the view
   */
  noteInside(type) {
    this.#awaited.delete(type);
    const release = RELEASES.get(type);
    if (release) this.#awaited.add(release);
  }

  /**
   * The id to report an event from outside on, if it is to be reported.
   *
   * @param {Event} event
   */
  targetOf(event) {
    const { type } = event;
    const [origin] = event.composedPath();
    const isAwaited = this.#awaited.delete(type);
    if (!isAwaited && !this.heard.has(type)) return undefined;
    if (WINDOW_EVENTS.includes(type)) return origin === window ? WINDOW : undefined;
    if (type.startsWith("scroll")) return origin === document ? DOCUMENT : undefined;
    return isTyping(event, origin) ? undefined : BODY;
  }
}

/**
 * What is typed into another part of the page may be a password, and is no shortcut.
 *
 * @param {Event} event
 * @param {EventTarget | undefined} origin
 */
function isTyping(event, origin) {
  if (!(event instanceof KeyboardEvent && origin instanceof Element)) return false;
  const isCharacter = [...(event.key ?? "")].length <= 1;
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  return isCharacter && !isShortcut && origin.matches(":read-write");
}
