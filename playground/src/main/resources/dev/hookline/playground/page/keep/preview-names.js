/**
 * Splits the name of a preview, such as `Cards.previewEmpty`, into what it is declared in and its own name.
 *
 * @param {string} name
 */
export function partsOf(name) {
  const dot = name.lastIndexOf(".");
  return { scope: name.slice(0, Math.max(dot, 0)), own: name.slice(dot + 1) };
}
