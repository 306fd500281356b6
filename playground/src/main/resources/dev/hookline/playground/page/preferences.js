const KEY = "hookline.view";
const VERSION = 1;

/** @returns {Record<string, unknown> | undefined} nothing if what is stored is not ours to change */
function read() {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? `{"version":${VERSION}}`);
    return stored?.version === VERSION ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A number that the user chose for the page's look, such as the size of a pane.
 *
 * @param {string} name
 */
export function preference(name) {
  const value = read()?.[name];
  return typeof value === "number" ? value : undefined;
}

/**
 * @param {string} name
 * @param {number | undefined} value nothing for the default
 */
export function setPreference(name, value) {
  const stored = read();
  try {
    if (stored) localStorage.setItem(KEY, JSON.stringify({ ...stored, [name]: value }));
  } catch {
    // The choice then lasts until a reload.
  }
}
