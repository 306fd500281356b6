/** @import { Editor } from "../editor/editor.js" */
/** @import { Workspace } from "../keep/workspace.js" */
import { byId, make } from "../dom.js";
import { lineNow } from "../editor/lines.js";

/** @typedef {"code" | "test"} File */
/** @typedef {Record<File, Editor>} Editors */

/** The code and the test as they were when the tests ran, and the way from their lines to the editors. */
export class TestedText {
  #workspace;
  #editors;
  #draft;
  #isOutdated = false;
  /** @type {{ button: HTMLButtonElement, file: File, line: number }[]} */
  #links = [];
  /** @type {Map<string, number | null>} where each line is, until the next edit */
  #moved = new Map();

  /**
   * @param {Workspace} workspace
   * @param {Editors} editors
   */
  constructor(workspace, editors) {
    this.#workspace = workspace;
    this.#editors = editors;
    this.#draft = workspace.draft;
  }

  get isCurrent() {
    const [then, now] = [this.#draft, this.#workspace.draft];
    const isSame = then.source === now.source && then.test === now.test && then.language === now.language;
    return isSame && !this.#isOutdated;
  }

  /** Code has changed that the editors do not show. */
  outdate() {
    this.#isOutdated = true;
  }

  /** @param {File} file */
  of(file) {
    return file === "code" ? this.#draft.source : this.#draft.test;
  }

  /**
   * A button that goes to a line, wherever later edits move it.
   *
   * @param {File} file
   * @param {number} line
   */
  link(file, line) {
    const onclick = () => {
      byId(`${file}-tab`).click();
      this.#editors[file].goTo(this.#now(file, line) ?? line);
    };
    const link = { button: make("button", { onclick }), file, line };
    this.#links.push(link);
    this.#label(link);
    return link.button;
  }

  /**
   * Scrolls the test to a line, and leaves the focus where it is.
   *
   * @param {number} line
   */
  reveal(line) {
    const now = this.#now("test", line);
    if (now) this.#editors.test.reveal(now);
  }

  followEdit() {
    this.#moved.clear();
    for (const link of this.#links) this.#label(link);
  }

  /** @param {{ button: HTMLButtonElement, file: File, line: number }} link */
  #label({ button, file, line }) {
    const now = this.#now(file, line);
    button.textContent = `${file === "code" ? "Code line" : "Line"} ${now ?? line}`;
    button.disabled = now === null;
  }

  /**
   * @param {File} file
   * @param {number} line
   */
  #now(file, line) {
    const key = `${file} ${line}`;
    const { source, test } = this.#workspace.draft;
    if (!this.#moved.has(key)) this.#moved.set(key, lineNow(line, this.of(file), file === "code" ? source : test));
    return this.#moved.get(key) ?? null;
  }
}
