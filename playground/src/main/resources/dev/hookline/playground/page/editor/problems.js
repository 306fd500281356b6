/** @import { Problem } from "../messages.js" */
/** @import { AceEditor } from "./ace.js" */
import { make } from "../dom.js";
import { ace } from "./ace.js";

/** An editor's errors and warnings: on their lines, and in a list. */
export class Problems {
  #editor;
  #list;
  #goTo;
  /** @type {number[]} */
  #markers = [];

  /**
   * @param {AceEditor} editor
   * @param {HTMLElement} list
   * @param {(line: number, column?: number) => void} goTo
   */
  constructor(editor, list, goTo) {
    this.#editor = editor;
    this.#list = list;
    this.#goTo = goTo;
  }

  /** @param {Problem[]} problems */
  show(problems) {
    const { session } = this.#editor;
    const placed = problems.flatMap(({ line, severity, message }) =>
      line ? [{ row: Math.min(line, session.getLength()) - 1, type: severity, text: message }] : [],
    );
    session.setAnnotations(placed);
    for (const marker of this.#markers) session.removeMarker(marker);
    this.#markers = placed.map(({ row, type }) =>
      session.addMarker(new ace.Range(row, 0, row, Infinity), `line-${type}`, "fullLine"),
    );
    this.#list.replaceChildren(...problems.map((problem) => this.#row(problem)));
  }

  /** @param {Problem} problem */
  #row({ line, column, severity, message, trace }) {
    return make(
      "li",
      { className: severity },
      !!line && make("button", { onclick: () => this.#goTo(line, column) }, `Line ${line}`),
      make("pre", {}, message),
      !!trace && make("details", {}, make("summary", {}, "Stack trace"), make("pre", {}, trace)),
    );
  }
}
