// For lists that are updated in place, so that the focus, a selection and a press under way all last.

/**
 * Gives each item a key: its name, and how many of that name come before it.
 *
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} nameOf
 * @returns {[string, T][]}
 */
function withKeys(items, nameOf) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  return items.map((item) => {
    const name = nameOf(item);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return [`${name}#${count}`, item];
  });
}

/**
 * Like `replaceChildren`, but it leaves alone those that are already in place.
 *
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const staying = new Set(children);
  for (const child of [...parent.children]) if (!staying.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A view for each item of a list, which lasts for as long as an item has its key.
 *
 * @template V
 */
export class Views {
  /** @type {Map<string, V>} */
  #views = new Map();
  #create;

  /** @param {(key: string) => V} create */
  constructor(create) {
    this.#create = create;
  }

  /**
   * @template T
   * @param {T[]} items
   * @param {(item: T) => string} nameOf
   * @param {(view: V, item: T) => HTMLElement} show
   */
  update(items, nameOf, show) {
    const earlier = this.#views;
    this.#views = new Map();
    return withKeys(items, nameOf).map(([key, item]) => {
      const view = earlier.get(key) ?? this.#create(key);
      this.#views.set(key, view);
      return show(view, item);
    });
  }
}
