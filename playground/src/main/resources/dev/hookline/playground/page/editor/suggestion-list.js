/** @import { Documented, Suggestion } from "../messages/completing.js" */
/** @import { AceEditor, Completer, Entry } from "./ace.js" */
/** @import { Answer, Suggester } from "./suggester.js" */
import { ace } from "./ace.js";
import { fillDocTooltip } from "./doc-tooltip.js";

/** Ace takes up to a name's length off a score, so this much between two scores keeps their order. */
const SCORE_STEP = 1000;

/** Shows the server's answer in Ace's list, with the chosen entry's signatures and doc comments beside it. */
export class SuggestionList {
  /** The names that Ace gives the commands which move through the open list. */
  static MOVES = ["Up", "Down", "PageUp", "PageDown"];
  #editor;
  #suggester;
  #list;
  /** @type {Completer} */
  #completer;
  /** @type {Entry[]} */
  #entries = [];
  /** @type {WeakMap<Suggestion, Documented[]>} */
  #docs = new WeakMap();
  /** Whether the user's last key moved to an entry. */
  #moved = false;

  /**
   * @param {AceEditor} editor
   * @param {Suggester} suggester
   * @param {(item: Suggestion, answer: Answer) => void} accept
   */
  constructor(editor, suggester, accept) {
    this.#editor = editor;
    this.#suggester = suggester;
    this.#list = ace.require("ace/autocomplete").Autocomplete.for(editor);
    this.#completer = {
      identifierRegexps: [/[\p{L}\p{Nd}_]/u],
      getCompletions: (_editor, _session, _at, _prefix, give) => give(null, this.#entries),
      insertMatch: (_editor, { item, answer }) => accept(item, answer),
    };
    editor.completers = [this.#completer];
    editor.commands.on("afterExec", ({ command }) => (this.#moved = SuggestionList.MOVES.includes(command.name)));
    this.#acceptOnlyOnPurpose();
    this.#showDocs();
  }

  /**
   * @param {Answer} answer
   * @param {string} typed
   */
  show(answer, typed) {
    const chosen = this.#moved ? this.#chosen()?.item : undefined;
    const fitting = answer.items.filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()));
    const closeness = (/** @type {Suggestion} */ { name }) => Number(name === typed) + Number(name.startsWith(typed));
    this.#entries = fitting
      .sort((one, other) => closeness(other) - closeness(one))
      .map((item, place) => this.#entry(item, answer, place));
    if (this.#entries.length === 0) return this.close();
    this.#list.showPopup(this.#editor);
    // A late answer must not put another entry under Enter.
    const { popup } = this.#list;
    const row = popup?.data.findIndex(({ item }) => item.insert === chosen?.insert && item.import === chosen.import) ?? -1;
    if (row >= 0) popup?.setRow(row);
    else this.#moved = false;
    if (popup?.isOpen) this.#list.updateDocTooltip();
  }

  close() {
    if (this.#list.activated) this.#list.detach();
  }

  /**
   * @param {Suggestion} item
   * @param {Answer} answer
   * @param {number} place
   * @returns {Entry}
   */
  #entry(item, answer, place) {
    return {
      item,
      answer,
      caption: item.name,
      value: item.name,
      // Ace merges entries that look alike, and closes a list whose only entry is typed, unless they have snippets.
      snippet: item.import || item.insert !== item.name ? `${item.import}${item.insert}` : undefined,
      meta: item.detail,
      score: -place * SCORE_STEP,
      docText: item.name,
      completer: this.#completer,
    };
  }

  #chosen() {
    const { popup } = this.#list;
    return popup?.isOpen ? popup.data[popup.getRow()] : undefined;
  }

  /** The list opens unasked, so Enter takes an entry only right after a move to it. Otherwise it is a line break. */
  #acceptOnlyOnPurpose() {
    const list = this.#list;
    const enter = () => {
      if (this.#moved) return list.insertMatch();
      list.detach();
      return false;
    };
    list.keyboardHandler = new (ace.require("ace/keyboard/hash_handler").HashHandler)();
    const others = Object.entries(list.commands).filter(([key]) => !/Return|Ctrl/.test(key));
    list.keyboardHandler.bindKeys({ ...Object.fromEntries(others), "Return|Shift-Return": enter });
  }

  /** Ace's tooltip takes only one piece of text, or HTML, so it is filled after Ace has made it. */
  #showDocs() {
    const list = this.#list;
    const show = list.showDocTooltip.bind(list);
    list.showDocTooltip = (entry) => {
      const overloads = this.#docs.get(entry.item);
      if (!overloads) return this.#fetchDocs(entry);
      show(entry);
      if (list.tooltipNode && list.popup) fillDocTooltip(list.tooltipNode, list.popup, overloads, entry.item.import);
    };
  }

  /** @param {Entry} entry */
  #fetchDocs({ item, answer }) {
    this.#list.hideDocTooltip();
    this.#suggester.describe(answer, answer.items.indexOf(item), (overloads) => {
      this.#docs.set(item, overloads);
      this.#list.updateDocTooltip();
    });
  }
}
