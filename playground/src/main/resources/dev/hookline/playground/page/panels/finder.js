/** @import { Connection } from "../connection.js" */
/** @import { Preview } from "./preview.js" */
import { byId, make } from "../dom.js";

/** A bar over the preview with the code that finds one element, ready to copy. */
export class FinderBar {
  #code = make("textarea", {
    id: "finder-code",
    ariaLabel: "Finder",
    readOnly: true,
    rows: 1,
    spellcheck: false,
  });
  #hint = make("p", { id: "finder-hint", role: "status" });
  #bar = make(
    "div",
    { id: "finder", className: "notice", role: "group", ariaLabel: "Picked element", hidden: true },
    this.#code,
    make("button", { className: "primary", onclick: () => this.#copy() }, "Copy"),
    make("button", { onclick: () => this.close() }, "Close"),
  );
  /** @type {number | null} */
  #element = null;
  /** @type {Element | null} what gets the focus back */
  #opener = null;
  #connection;
  #preview;

  /**
   * @param {Connection} connection
   * @param {Preview} preview
   */
  constructor(connection, preview) {
    this.#connection = connection;
    this.#preview = preview;
    byId("stage-notes").append(this.#hint, this.#bar);
    this.#bar.addEventListener("keydown", (event) => event.key === "Escape" && this.close());
    connection.on("found", ({ element, code }) => element === this.#element && this.#fill(code));
    // A new run numbers its elements anew.
    preview.runChanged.listen(() => this.close());
    preview.swapped.listen(() => preview.isLive || this.close());
  }

  /** The id of the element whose finder is showing. */
  get element() {
    return this.#element;
  }

  /** @param {number} element */
  show(element) {
    this.#preview.showLive();
    this.#element = element;
    this.#opener = document.activeElement;
    this.#preview.highlight(element);
    const language = byId("language", HTMLSelectElement).value === "kotlin" ? "kotlin" : "java";
    this.#connection.send({ type: "findElement", element, language });
  }

  close() {
    if (this.#element === null) return;
    const hasFocus = this.#bar.contains(document.activeElement);
    this.#element = null;
    this.#bar.hidden = true;
    this.hint("");
    this.#preview.highlight(null);
    if (hasFocus && this.#opener instanceof HTMLElement) this.#opener.focus();
  }

  /** @param {string} text */
  hint(text) {
    this.#hint.textContent = text;
  }

  /** @param {string | null} code */
  #fill(code) {
    this.hint(code === null ? "That element has left the page." : "");
    this.#bar.hidden = code === null;
    if (code === null) return;
    this.#code.value = code;
    this.#code.focus();
    this.#code.select();
  }

  async #copy() {
    this.#code.select();
    const outcome = await navigator.clipboard.writeText(this.#code.value).then(
      () => "Copied.",
      () => "The browser did not allow that. Copy the selected code yourself.",
    );
    this.hint(outcome);
  }
}
