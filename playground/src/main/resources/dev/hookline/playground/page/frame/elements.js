/**
 * Every element below a root, with those in shadow roots.
 *
 * @param {ParentNode} root
 * @returns {Element[]}
 */
export function elementsIn(root) {
  return [...root.querySelectorAll("*")].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : [element],
  );
}

/**
 * An element and those that it is shown in, up through slots and shadow roots.
 *
 * @param {Element} element
 */
export function outwardsFrom(element) {
  const path = [];
  for (let next = /** @type {Element | null} */ (element); next; ) {
    path.push(next);
    const { assignedSlot, parentNode, parentElement } = next;
    next = assignedSlot ?? (parentNode instanceof ShadowRoot ? parentNode.host : parentElement);
  }
  return path;
}
