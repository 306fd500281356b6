/** @import { Shape } from "./protocol.js" */

const SVG = "http://www.w3.org/2000/svg";

/** @type {Map<string, string>} */
const ATTRIBUTE_NAMESPACES = new Map([
  ["xlink", "http://www.w3.org/1999/xlink"],
  ["xml", "http://www.w3.org/XML/1998/namespace"],
]);

/** The browser's copy of the mounted nodes, each under the server's id. The container is 0. */
export class Tree {
  /** @type {Map<number, Node>} */
  #nodes = new Map();
  /** @type {WeakMap<EventTarget, number>} */
  #ids = new WeakMap();

  /** @param {Element} container */
  constructor(container) {
    this.remember(0, container);
  }

  /**
   * @template {Node} T
   * @param {number} id
   * @param {{ new (): T, name: string }} type what the node must be
   * @returns {T}
   */
  get(id, type) {
    const node = this.#nodes.get(id);
    if (node instanceof type) return node;
    throw new Error(`The page is out of step with the server: it has no ${type.name} ${id}.`);
  }

  /**
   * The element with an id, unless it has gone.
   *
   * @param {number} id
   */
  find(id) {
    const node = this.#nodes.get(id);
    return node instanceof Element ? node : undefined;
  }

  /** @param {EventTarget | null | undefined} node */
  idOf(node) {
    return node ? this.#ids.get(node) : undefined;
  }

  /**
   * Makes a detached subtree.
   *
   * @param {Shape} shape
   * @returns {Node}
   */
  build(shape) {
    if (shape.kind === "text") return this.remember(shape.id, new Text(shape.text));
    const element = createElement(shape.tag, shape.svg ?? false);
    for (const [name, value] of Object.entries(shape.attributes ?? {})) {
      setAttribute(element, name, value);
    }
    for (const child of shape.children ?? []) element.append(this.build(child));
    return this.remember(shape.id, element);
  }

  /**
   * @param {number} host
   * @param {number} id
   * @param {boolean} delegatesFocus
   */
  attachShadow(host, id, delegatesFocus) {
    const root = this.get(host, Element).attachShadow({ mode: "open", delegatesFocus });
    return this.remember(id, root);
  }

  /**
   * Puts a node right after another, or first.
   *
   * @param {Node} node
   * @param {number} parentId
   * @param {number | undefined} after
   */
  place(node, parentId, after) {
    /** @type {Node & { moveBefore?: (node: Node, next: Node | null) => void }} */
    const parent = this.get(parentId, Node);
    const next = after === undefined ? parent.firstChild : this.get(after, Node).nextSibling;
    if (next === node) return;
    // Unlike insertBefore, moveBefore keeps focus, animations and the state of frames.
    if (parent.moveBefore && node.isConnected && parent.isConnected) parent.moveBefore(node, next);
    else parent.insertBefore(node, next);
  }

  /** @param {number} id */
  remove(id) {
    const node = this.get(id, Node);
    // Forgotten first, so that the events which a removal fires are not reported.
    this.#forget(node);
    node.parentNode?.removeChild(node);
  }

  /**
   * Gives a node its id.
   *
   * @template {Node} T
   * @param {number} id
   * @param {T} node
   */
  remember(id, node) {
    this.#nodes.set(id, node);
    this.#ids.set(node, id);
    return node;
  }

  /** @param {Node} node */
  #forget(node) {
    const id = this.#ids.get(node);
    if (id !== undefined) this.#nodes.delete(id);
    this.#ids.delete(node);
    node.childNodes.forEach((child) => this.#forget(child));
    if (node instanceof Element && node.shadowRoot) this.#forget(node.shadowRoot);
  }
}

/**
 * Sets an attribute, or removes it for undefined. Inline handlers are left out, since no script
 * runs in a test either.
 *
 * @param {Element} element
 * @param {string} name
 * @param {string | undefined} value
 */
export function setAttribute(element, name, value) {
  if (/^on/i.test(name) && name.toLowerCase() in Object.getPrototypeOf(element)) return;
  const namespace = name.includes(":") && ATTRIBUTE_NAMESPACES.get(name.split(":")[0] ?? "");
  if (value === undefined) element.removeAttribute(name);
  else if (namespace) element.setAttributeNS(namespace, name, value);
  else element.setAttribute(name, value);
}

/**
 * @param {string} tag
 * @param {boolean} svg
 * @returns {Element}
 */
function createElement(tag, svg) {
  if (svg && tag.includes(":")) return createPrefixed(tag);
  const element = svg ? document.createElementNS(SVG, tag) : document.createElement(tag);
  if (element.localName !== "script") return element;
  // A script that has started in a document without scripting never runs, whatever it holds later.
  element.textContent = ";";
  document.implementation.createHTMLDocument().body.append(element);
  element.remove();
  element.textContent = "";
  return element;
}

/**
 * Only the parser keeps a prefix as part of the name. createElementNS would make SVG's own title
 * of `dc:title`.
 *
 * @param {string} tag
 */
function createPrefixed(tag) {
  const holder = document.createElementNS(SVG, "svg");
  holder.innerHTML = `<${tag}/>`;
  const element = holder.firstElementChild;
  if (!element) throw new Error(`"${tag}" is not a tag name.`);
  return holder.removeChild(element);
}
