/** @import { Controls } from "./controls.js" */
/** @import { Change, Shape } from "./protocol.js" */
/** @import { Reporter } from "./reporter.js" */
/** @import { Tree } from "./tree.js" */
import { isField } from "./controls.js";

/**
 * Gives the server's ids to the nodes that its markup became, and reports what the user did to them
 * before then.
 */
export class Adoption {
  #tree;
  #controls;
  #reporter;
  /** @type {Set<Node>} parents that lacked a child, which something else may have stood in for */
  #mended = new Set();
  /** @type {Set<Element>} */
  #edited = new Set();
  /** @type {Element[]} */
  #opened = [];

  /**
   * @param {Tree} tree
   * @param {Controls} controls
   * @param {Reporter} reporter
   */
  constructor(tree, controls, reporter) {
    this.#tree = tree;
    this.#controls = controls;
    this.#reporter = reporter;
  }

  /** @param {Change[]} markup the changes that would have built the markup */
  adopt(markup) {
    for (const change of markup) this.#take(change);
    for (const parent of this.#mended) {
      for (const child of [...parent.childNodes]) {
        if (this.#tree.idOf(child) === undefined) child.remove();
      }
    }
    this.#catchUp();
  }

  /** @param {Change} change */
  #take(change) {
    const tree = this.#tree;
    switch (change.kind) {
      case "insert": {
        const previous = change.after === undefined ? undefined : tree.get(change.after, Node);
        return void this.#pair(change.node, tree.get(change.parent, Node), previous);
      }
      case "shadow": {
        const root = tree.get(change.host, Element).shadowRoot;
        return this.#reporter.watch(
          root
            ? tree.remember(change.id, root)
            : tree.attachShadow(change.host, change.id, change.delegatesFocus ?? false),
        );
      }
      case "value":
        return this.#compareValue(change.id, change.value);
      case "flag":
        return this.#compareFlag(change.id, change.on);
    }
  }

  /**
   * Finds a shape's node, passing over any that an extension added. Only what is missing is built.
   *
   * @param {Shape} shape
   * @param {Node} parent
   * @param {Node | undefined} previous
   * @returns {Node}
   */
  #pair(shape, parent, previous) {
    const first = previous ? previous.nextSibling : parent.firstChild;
    let node = first;
    while (node && !fits(shape, node)) node = node.nextSibling;
    if (!node) {
      this.#mended.add(parent);
      return parent.insertBefore(this.#tree.build(shape), first);
    }
    if (shape.kind === "text") {
      // A parser may split a long text.
      while (node.nextSibling instanceof Text) node.nextSibling.remove();
      if (node.nodeValue !== shape.text) node.nodeValue = shape.text;
    } else {
      if (node instanceof HTMLElement && node.popover && node.matches(":popover-open"))
        this.#opened.push(node);
      /** @type {Node | undefined} */
      let last;
      for (const child of shape.children ?? []) last = this.#pair(child, node, last);
    }
    return this.#tree.remember(shape.id, node);
  }

  /**
   * @param {number} id
   * @param {string} served
   */
  #compareValue(id, served) {
    const field = this.#tree.get(id, Element);
    if (!isField(field)) return;
    this.#controls.sent([{ kind: "value", id, was: served, value: served }], 0);
    if (field.value !== served) this.#edited.add(field);
    // Once written, a value outlasts the attribute that gave it, which hydration may remove.
    else if (served) field.value = served;
  }

  /**
   * @param {number} id
   * @param {boolean} served
   */
  #compareFlag(id, served) {
    const control = this.#tree.get(id, Element);
    const on = control.matches(":checked, details[open]");
    if (on === served) return this.#controls.setFlag(control, on, 0);
    // Of a group, only the button that was chosen gets events.
    if (on || !control.matches("[type=radio i]")) {
      this.#edited.add(control.closest("select") ?? control);
    }
  }

  /** Fires the events that the reporter missed. */
  #catchUp() {
    const focused = this.#reporter.focused();
    const outwards = { bubbles: true, composed: true };
    for (const popover of this.#opened) popover.dispatchEvent(new Event("toggle"));
    for (const control of this.#edited) {
      if (control instanceof HTMLDetailsElement) {
        control.dispatchEvent(new Event("toggle"));
        continue;
      }
      control.dispatchEvent(new Event("input", outwards));
      const isUnfinished = control === focused && isField(control);
      if (!isUnfinished) control.dispatchEvent(new Event("change", { bubbles: true }));
    }
    focused?.dispatchEvent(new FocusEvent("focusin", outwards));
  }
}

/**
 * @param {Shape} shape
 * @param {Node} node
 */
function fits(shape, node) {
  if (shape.kind === "text") return node instanceof Text;
  return node instanceof Element && node.localName.toLowerCase() === shape.tag.toLowerCase();
}
