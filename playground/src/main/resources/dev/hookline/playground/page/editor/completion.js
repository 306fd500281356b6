/** @import { Completer, Completion } from "./ace.js" */
import { ace } from "./ace.js";

/** @typedef {{ name: string, signature: string, kind: string, owner: string }} Name */

/** @type {Completion[]} */
let completions = [];

/** Fetches Hookline's names. Overloads become one entry that lists each signature. */
export async function loadNames() {
  /** @type {Name[]} */
  const names = await (await fetch("api/names")).json();
  /** @type {Map<string, Completion>} */
  const merged = new Map();
  for (const { name, signature, owner } of names) {
    const earlier = merged.get(name);
    if (earlier) earlier.docText += `\n${signature}`;
    else merged.set(name, { caption: name, value: name, meta: owner, score: 1000, docText: signature });
  }
  completions = [...merged.values()];
}

/**
 * Keeps a completer quiet in comments and strings, and drops Ace's far-fetched matches: whenever
 * the list is open, Enter takes its first entry and is no line break.
 *
 * @param {Completer} completer
 * @returns {Completer}
 */
function restrained(completer) {
  return {
    getCompletions(editor, session, at, prefix, give) {
      const token = session.getTokenAt(at.row, at.column)?.type ?? "";
      if (/comment|string|numeric/.test(token)) return give(null, []);
      const typed = prefix.toLowerCase();
      completer.getCompletions(editor, session, at, prefix, (_, found) =>
        give(null, found.filter(({ value }) => value.toLowerCase().includes(typed))),
      );
    },
  };
}

/** @type {Completer} */
const hookline = { getCompletions: (_editor, _session, _at, _prefix, give) => give(null, completions) };

export const COMPLETERS = [hookline, ace.require("ace/ext/language_tools").textCompleter].map(restrained);
