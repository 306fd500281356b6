/** @import { Language } from "../messages.js" */

/** @typedef {{ title: string, language: Language, source: string, test: string }} Snippet */

/** Says, in words for the user, why something that was stored cannot be read. */
export class Unreadable extends Error {}

/**
 * Takes a snippet's fields, and nothing else, from parsed JSON.
 *
 * @param {Partial<Record<keyof Snippet, unknown>> | null} data
 * @returns {Snippet}
 */
export function snippetOf(data) {
  const { title, language, source, test } = data ?? {};
  const known = language === "java" || language === "kotlin";
  if (known && typeof title === "string" && typeof source === "string" && typeof test === "string") {
    return { title, language, source, test };
  }
  throw new Unreadable("it is damaged");
}

/**
 * @param {unknown} found
 * @param {number} supported
 */
export function checkVersion(found, supported) {
  if (found === supported) return;
  const newer = typeof found === "number" && found > supported;
  throw new Unreadable(newer ? "it comes from a newer playground" : "it is damaged");
}

/** @param {unknown} error */
export function whyUnreadable(error) {
  return error instanceof Unreadable ? error.message : "it is damaged";
}
