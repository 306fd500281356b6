/** @import { Problem } from "../messages.js" */
/** @import { AceEditor } from "./ace.js" */
import { make } from "../dom.js";
import { ace } from "./ace.js";
import { lineNow } from "./lines.js";

/** An editor's errors and warnings: on their lines, and in a list. They follow their lines through edits. */
export class Problems {
  #editor;
  #list;
  #goTo;
  /** @type {number[]} */
  #markers = [];
  /** @type {Map<string, Problem[]>} by topic, each with the text that its line counts in */
  #topics = new Map();
  /** @type {unknown} the editor's session that those belong to */
  #session;
  #listed = "";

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

  /**
   * Replaces the problems of one topic.
   *
   * @param {Problem[]} problems
   * @param {string} topic
   */
  show(problems, topic = "compiler") {
    const { session } = this.#editor;
    if (session !== this.#session) {
      this.#session = session;
      this.#topics.clear();
      session.on("change", () => queueMicrotask(() => this.#draw()));
    }
    const present = session.getValue();
    this.#topics.set(topic, problems.map((problem) => ({ ...problem, text: problem.text ?? present })));
    this.#draw();
  }

  #draw() {
    const { session } = this.#editor;
    const kept = session === this.#session ? [...this.#topics.values()].flat() : [];
    const present = kept.length ? session.getValue() : "";
    const problems = kept.map(({ line, text, ...rest }) => ({
      ...rest,
      line: line ? lineNow(line, text ?? present, present) : null,
    }));
    const placed = problems.flatMap(({ line, severity, message }) =>
      line ? [{ row: line - 1, type: severity, text: message }] : [],
    );
    session.setAnnotations(placed);
    for (const marker of this.#markers) session.removeMarker(marker);
    this.#markers = placed.map(({ row, type }) =>
      session.addMarker(new ace.Range(row, 0, row, Infinity), `line-${type}`, "fullLine"),
    );
    // Drawing the same list again would close its stack traces, and have it read aloud once more.
    const rows = problems.filter(({ unlisted }) => !unlisted);
    const listed = JSON.stringify(rows);
    if (listed === this.#listed) return;
    this.#listed = listed;
    this.#list.replaceChildren(...rows.map((problem) => this.#row(problem)));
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
