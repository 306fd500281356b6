/** @import { Layer } from "./protocol.js" */

/**
 * Opens and closes dialogs and popovers. As with a control, the server's word counts only once it
 * has seen what the user last did to that element.
 */
export class Layers {
  /** @type {Map<HTMLElement, Layer>} the open ones, as last reported or patched */
  #open = new Map();
  /** @type {WeakMap<Element, number>} the report that carried each one's last change */
  #changedIn = new WeakMap();

  /**
   * The state that an event tells of, if that is news to the server.
   *
   * @param {Event} event
   * @param {HTMLElement} target
   * @returns {Layer | undefined}
   */
  newsOf(event, target) {
    let layer = layerOf(target);
    // A popover is reported at once, so that it is open before the focus moves into it.
    if (event.type === "beforetoggle") {
      if (!target.popover) return undefined;
      layer = Reflect.get(event, "newState") === "open" ? "popover" : "closed";
    }
    return layer === (this.#open.get(target) ?? "closed") ? undefined : layer;
  }

  /**
   * @param {HTMLElement} element
   * @param {Layer} layer
   * @param {number} seq the report that carries it
   */
  sent(element, layer, seq) {
    this.#changedIn.set(element, seq);
    this.#note(element, layer);
  }

  /**
   * @param {HTMLElement} element
   * @param {Layer} layer
   * @param {number} ack the last report that the server had seen
   * @param {boolean} mayFocus
   */
  set(element, layer, ack, mayFocus) {
    if ((this.#changedIn.get(element) ?? 0) > ack) return;
    this.#note(element, layer);
    if (layer === layerOf(element) || !element.isConnected) return;
    close(element);
    if (layer === "popover" && element.popover) element.showPopover();
    if (layer === "open") element.toggleAttribute("open", true);
    if (layer === "modal" && element instanceof HTMLDialogElement) {
      const { inert } = element;
      element.inert = inert || !mayFocus;
      element.showModal();
      element.inert = inert;
    }
  }

  /** Closes what is in front of the page, which a stopped view would otherwise block for good. */
  release() {
    for (const [element, layer] of this.#open) if (layer !== "open") close(element);
    this.#open.clear();
  }

  /**
   * @param {HTMLElement} element
   * @param {Layer} layer
   */
  #note(element, layer) {
    for (const known of this.#open.keys()) if (!known.isConnected) this.#open.delete(known);
    if (layer === "closed") this.#open.delete(element);
    else this.#open.set(element, layer);
  }
}

/**
 * @param {Element} element
 * @returns {element is HTMLElement}
 */
export function isLayer(element) {
  return (
    element instanceof HTMLDialogElement || (element instanceof HTMLElement && !!element.popover)
  );
}

/**
 * @param {HTMLElement} element
 * @returns {Layer}
 */
function layerOf(element) {
  if (element.popover && element.matches(":popover-open")) return "popover";
  if (!(element instanceof HTMLDialogElement && element.open)) return "closed";
  return element.matches(":modal") ? "modal" : "open";
}

/** @param {HTMLElement} element */
function close(element) {
  if (layerOf(element) === "popover") element.hidePopover();
  else if (element instanceof HTMLDialogElement) element.close();
}
