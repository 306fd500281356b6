/** @import { AceEditor, Completer, Completion } from "./ace.js" */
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
 * Keeps a completer quiet in comments and strings, and drops Ace's far-fetched matches.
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

/** The names that Ace gives the commands which move through the open list. */
const MOVES = ["Up", "Down", "PageUp", "PageDown"];

/**
 * The list opens unasked, so Enter takes an entry only right after a move to it. Otherwise it is a line break.
 *
 * @param {AceEditor} editor
 */
export function acceptOnlyOnPurpose(editor) {
  const list = ace.require("ace/autocomplete").Autocomplete.for(editor);
  let lastCommand = "";
  editor.commands.on("afterExec", ({ command }) => (lastCommand = command.name));
  const enter = () => {
    if (MOVES.includes(lastCommand)) return list.insertMatch();
    list.detach();
    return false;
  };
  list.keyboardHandler = new (ace.require("ace/keyboard/hash_handler").HashHandler)();
  const others = Object.entries(list.commands).filter(([key]) => !key.endsWith("Return"));
  list.keyboardHandler.bindKeys({ ...Object.fromEntries(others), "Return|Shift-Return": enter });
}
