/** @import { Language, Problem } from "../messages.js" */
/** @import { Suggester } from "./suggester.js" */
import { byId } from "../dom.js";
import { Signal } from "../signal.js";
import { ace } from "./ace.js";
import { Completion } from "./completion.js";
import { MODES } from "./modes.js";
import { Problems } from "./problems.js";

/** An Ace editor, with the list of its problems. */
export class Editor {
  /** @type {Signal<string>} the text changed, other than by `open` */
  edited = new Signal();
  #ace;
  #problems;
  #updating = false;

  /**
   * @param {"code" | "test"} name
   * @param {string} placeholder
   * @param {Suggester} suggester
   */
  constructor(name, placeholder, suggester) {
    const element = byId(`${name}-editor`);
    this.#ace = ace.edit(element, {
      placeholder,
      showPrintMargin: false,
      showFoldWidgets: false,
      // Ace would close brackets and quotes, and a closing one typed on a later line would then be one too many.
      behavioursEnabled: false,
      enableKeyboardAccessibility: true,
    });
    this.#problems = new Problems(this.#ace, byId(`${name}-problems`), (line, column) => this.goTo(line, column));
    this.#ace.setTheme({ cssClass: "ace-hookline", cssText: "" });
    this.#ace.renderer.setScrollMargin(10, 10);
    this.#ace.commands.removeCommand("showSettingsMenu");
    new Completion(this.#ace, name, suggester);
    this.#ace.textInput.getElement().setAttribute("aria-labelledby", `${name}-tab`);
    new ResizeObserver(() => {
      this.#ace.resize(true);
      // The list of problems takes its room from the editor, and must not cover the caret.
      if (this.#ace.isFocused()) this.#ace.renderer.scrollCursorIntoView();
    }).observe(element);
  }

  /**
   * Starts a new undo history, so that no undo can bring one draft's code into another.
   *
   * @param {string} text
   * @param {Language} language
   */
  open(text, language) {
    this.showProblems([]);
    const previous = this.#ace.session;
    const session = ace.createEditSession(text);
    session.setOptions({ useWorker: false, wrap: true, newLineMode: "unix" });
    session.on("change", () => this.#updating || this.edited.fire(session.getValue()));
    this.#ace.setSession(session);
    previous.destroy();
    this.setLanguage(language);
  }

  /** @param {Language} language */
  setLanguage(language) {
    this.#ace.session.setOptions(MODES[language]);
  }

  /**
   * Replaces the text as an edit that can be undone.
   *
   * @param {string} text
   */
  replace(text) {
    this.#ace.session.doc.setValue(text);
    this.#ace.renderer.scrollCursorIntoView();
  }

  /**
   * Changes only the part that differs, so that the caret and the scroll position stay.
   *
   * @param {string} text
   */
  update(text) {
    const { session } = this.#ace;
    const old = session.getValue();
    if (old === text) return;
    const shorter = Math.min(old.length, text.length);
    let before = 0;
    while (before < shorter && old[before] === text[before]) before++;
    let after = 0;
    while (after < shorter - before && old.at(-1 - after) === text.at(-1 - after)) after++;
    const start = session.doc.indexToPosition(before);
    const end = session.doc.indexToPosition(old.length - after);
    // Ace removes and then inserts, and nobody must hear of the text in between.
    this.#updating = true;
    session.replace({ start, end }, text.slice(before, text.length - after));
    this.#updating = false;
    this.edited.fire(session.getValue());
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  goTo(line, column = 1) {
    this.#ace.gotoLine(line, column - 1);
    this.#ace.focus();
  }

  /**
   * Moves the caret to a line, and leaves the focus where it is.
   *
   * @param {number} line
   */
  reveal(line) {
    this.#ace.gotoLine(line, 0);
  }

  /**
   * @param {Problem[]} problems
   * @param {string} [topic]
   */
  showProblems(problems, topic) {
    this.#problems.show(problems, topic);
  }
}
