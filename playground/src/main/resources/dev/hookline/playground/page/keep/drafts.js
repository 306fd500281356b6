/** @import { Snippet } from "./format.js" */
import { checkVersion, snippetOf, whyUnreadable } from "./format.js";

/**
 * Code that is not trusted never runs. `path` names the watched file that a draft began as.
 *
 * @typedef {Snippet & { trusted: boolean, savedAt: number, path?: string }} Draft
 */
/** @typedef {{ id: string, text: string, draft?: Draft, problem?: string }} Entry */

const VERSION = 1;
const PREFIX = "hookline.draft.";

/** Drafts in `localStorage`. Each has a key of its own, so saving one can harm no other. */
export class Drafts {
  /** @type {Map<string, string>} what storage refused, kept while the page lives */
  #unsaved = new Map();

  /** @param {string} id */
  isSaved(id) {
    return !this.#unsaved.has(id);
  }

  get allSaved() {
    return this.#unsaved.size === 0;
  }

  /**
   * @param {string} id
   * @returns {Entry | undefined}
   */
  read(id) {
    const text = this.#unsaved.get(id) ?? storage()?.getItem(PREFIX + id);
    if (text == null) return undefined;
    try {
      const data = JSON.parse(text);
      checkVersion(data.version, VERSION);
      const savedAt = Number(data.savedAt) || 0;
      const file = typeof data.path === "string" && { path: data.path };
      return { id, text, draft: { ...snippetOf(data), trusted: data.trusted === true, savedAt, ...file } };
    } catch (error) {
      return { id, text, problem: whyUnreadable(error) };
    }
  }

  /** Newest first, and then those that cannot be read. */
  list() {
    const keys = Object.keys(storage() ?? {}).filter((key) => key.startsWith(PREFIX));
    const ids = new Set([...keys.map((key) => key.slice(PREFIX.length)), ...this.#unsaved.keys()]);
    return [...ids]
      .flatMap((id) => this.read(id) ?? [])
      .sort((a, b) => (b.draft?.savedAt ?? -1) - (a.draft?.savedAt ?? -1));
  }

  /**
   * @param {string} id
   * @param {Draft} draft
   * @returns {string} the text that `read` will now give
   */
  write(id, draft) {
    const text = JSON.stringify({ version: VERSION, ...draft });
    this.#unsaved.set(id, text);
    this.#flush();
    return text;
  }

  /** @param {string} id */
  remove(id) {
    this.#unsaved.delete(id);
    storage()?.removeItem(PREFIX + id);
    this.#flush();
  }

  #flush() {
    for (const [id, text] of this.#unsaved) {
      try {
        localStorage.setItem(PREFIX + id, text);
        this.#unsaved.delete(id);
      } catch {
        // Storage is full or turned off. The draft stays in #unsaved, which the page reports.
      }
    }
  }
}

function storage() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}
