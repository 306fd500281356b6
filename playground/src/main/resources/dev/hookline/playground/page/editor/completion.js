/** @import { Suggestion } from "../messages/completing.js" */
/** @import { AceEditor } from "./ace.js" */
/** @import { Answer, Suggester } from "./suggester.js" */
import { SuggestionList } from "./suggestion-list.js";

/** A word that is being typed, with the text on both sides of it. @typedef {{ before: string, typed: string, after: string }} Word */

const LETTERS_BEFORE_ASKING = 3;
const TYPING_PAUSE_MILLIS = 60;
const LETTER = /[\p{L}\p{Nd}_]/u;
const MEMBER_ACCESS = /(?:[^.]\.|::)$/;
const NUMBER_AND_DOT = /(?<![\p{L}\p{Nd}_])\d[\d_]*\.$/u;

/** Decides when to ask for names, and shows an answer only while its word is still being typed. */
export class Completion {
  #editor;
  #name;
  #suggester;
  #list;
  #timer = 0;
  /** @type {Word | undefined} the word of the latest question */
  #asked;
  /** @type {{ word: Word, answer: Answer } | undefined} */
  #known;

  /**
   * @param {AceEditor} editor
   * @param {"code" | "test"} name
   * @param {Suggester} suggester
   */
  constructor(editor, name, suggester) {
    this.#editor = editor;
    this.#name = name;
    this.#suggester = suggester;
    this.#list = new SuggestionList(editor, suggester, (item, answer) => this.#accept(item, answer));
    editor.commands.addCommand({
      name: "complete",
      bindKey: "Ctrl-Space|Ctrl-Shift-Space|Alt-Space",
      exec: () => this.#ask(this.#word()),
    });
    editor.commands.on("afterExec", ({ command }) => this.#after(command.name));
    for (const event of ["blur", "mousedown", "changeSession"]) editor.on(event, () => this.#forget());
  }

  /** @param {string} command */
  #after(command) {
    if (command === "insertstring" || (command === "backspace" && this.#asked)) this.#typed();
    else if (command !== "complete" && !SuggestionList.MOVES.includes(command)) this.#close();
  }

  #typed() {
    const word = this.#word();
    const sameWord = !!this.#asked && continues(word, this.#asked);
    const cutShort = this.#known?.word === this.#asked && this.#known?.answer.more;
    if (!sameWord) this.#close();
    if (sameWord ? cutShort : opensList(word)) this.#ask(word);
    this.#show();
  }

  /** @param {Word} word */
  #ask(word) {
    clearTimeout(this.#timer);
    this.#asked = word;
    this.#timer = setTimeout(() => {
      const latest = this.#word();
      if (!continues(latest, word) || this.#editor.inMultiSelectMode) return;
      this.#asked = latest;
      const offset = latest.before.length + latest.typed.length;
      this.#suggester.complete(this.#name, offset, (answer) => this.#answered(latest, answer));
    }, TYPING_PAUSE_MILLIS);
  }

  /**
   * @param {Word} word
   * @param {Answer} answer
   */
  #answered(word, answer) {
    const now = this.#word();
    if (word !== this.#asked || !continues(now, word)) return;
    this.#known = { word, answer };
    this.#show();
    if (answer.more && now.typed !== word.typed) this.#ask(now);
  }

  #show() {
    if (this.#known && this.#editor.isFocused()) this.#list.show(this.#known.answer, this.#word().typed);
  }

  /**
   * @param {Suggestion} item
   * @param {Answer} answer
   */
  #accept(item, answer) {
    const word = this.#word();
    // A save from outside can change the text under an open list.
    if (this.#known && continues(word, this.#known.word)) {
      const { session } = this.#editor;
      const start = session.doc.indexToPosition(word.before.length);
      this.#editor.clearSelection();
      session.replace({ start, end: this.#editor.getCursorPosition() }, item.insert);
      if (item.import) session.doc.insert(session.doc.indexToPosition(answer.importAt), item.import);
    }
    this.#forget();
  }

  /** Drops the question and its answer. Ace closes its own list when the focus or the mouse goes elsewhere. */
  #forget() {
    clearTimeout(this.#timer);
    this.#asked = this.#known = undefined;
  }

  #close() {
    this.#forget();
    this.#list.close();
  }

  /** @returns {Word} */
  #word() {
    const { session } = this.#editor;
    const text = session.getValue();
    const end = session.doc.positionToIndex(this.#editor.getCursorPosition());
    let start = end;
    while (start > 0 && LETTER.test(text.charAt(start - 1))) start--;
    return { before: text.slice(0, start), typed: text.slice(start, end), after: text.slice(end) };
  }
}

/**
 * Whether nothing has changed since an earlier word but that it has grown.
 *
 * @param {Word} word
 * @param {Word} earlier
 */
function continues(word, earlier) {
  return word.typed.startsWith(earlier.typed) && word.before === earlier.before && word.after === earlier.after;
}

/** @param {Word} word */
function opensList({ before, typed }) {
  const end = before.slice(-40);
  if (/^\d/.test(typed)) return false;
  // The dot after a number may be a decimal point, until a letter follows as in `1.seconds`.
  if (MEMBER_ACCESS.test(end)) return typed !== "" || !NUMBER_AND_DOT.test(end);
  return typed.length >= LETTERS_BEFORE_ASKING;
}
