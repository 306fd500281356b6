/** @import { Draft, Drafts } from "./drafts.js" */
/** @import { Snippet } from "./format.js" */
import { Signal } from "../signal.js";
import { snippetOf } from "./format.js";

/** @typedef {{ kind: "draft" | "example" | "file", id: string }} Origin */

const ORIGIN_KEY = "hookline.open";

/** What this tab has open. An example or a watched file becomes a draft with its first change. */
export class Workspace {
  /** Something else was opened. */
  opened = new Signal();
  /** What is open, or where it is kept, has changed. */
  changed = new Signal();
  #drafts;
  /** @type {Origin} */
  #origin = { kind: "example", id: "" };
  /** @type {Draft} */
  #draft = { title: "", language: "java", source: "", test: "", trusted: false, savedAt: 0 };
  /** The stored text as this tab last saw it. */
  #known = "";

  /** @param {Drafts} drafts */
  constructor(drafts) {
    this.#drafts = drafts;
    addEventListener("storage", () => {
      // Another tab's save must not replace what this one shows.
      if (this.#origin.kind === "draft" && !this.#ownsDraft()) this.edit({});
    });
  }

  /** @returns {Readonly<Draft>} */
  get draft() {
    return this.#draft;
  }

  /** @returns {Readonly<Origin>} */
  get origin() {
    return this.#origin;
  }

  /** @returns {Origin | undefined} what this tab had open before a reload */
  static lastOrigin() {
    try {
      return JSON.parse(sessionStorage.getItem(ORIGIN_KEY) ?? "");
    } catch {
      return undefined;
    }
  }

  /**
   * @param {string} id
   * @returns {boolean} whether there is such a draft and it can be read
   */
  openDraft(id) {
    const entry = this.#drafts.read(id);
    if (!entry?.draft) return false;
    this.#known = entry.text;
    this.#open({ kind: "draft", id }, entry.draft);
    return true;
  }

  /**
   * Opens something that is kept elsewhere.
   *
   * @param {Origin} origin
   * @param {Snippet} snippet
   */
  openOriginal(origin, snippet) {
    this.#open(origin, { ...snippetOf(snippet), trusted: true, savedAt: 0 });
  }

  /**
   * @param {Snippet} snippet
   * @param {boolean} trusted
   */
  openNew(snippet, trusted) {
    const id = crypto.randomUUID();
    this.#drafts.write(id, { ...snippetOf(snippet), trusted, savedAt: Date.now() });
    this.openDraft(id);
  }

  /**
   * Changes and saves what is open. It never writes over a text that this tab has not seen.
   *
   * @param {Partial<Draft>} change
   * @param {boolean} asCopy whether to leave the stored draft as it is
   */
  edit(change, asCopy = false) {
    const id = this.#ownsDraft() && !asCopy ? this.#origin.id : crypto.randomUUID();
    this.#draft = { ...this.#draft, ...change, savedAt: Date.now() };
    this.#known = this.#drafts.write(id, this.#draft);
    this.#moveTo({ kind: "draft", id });
  }

  #ownsDraft() {
    return this.#origin.kind === "draft" && this.#drafts.read(this.#origin.id)?.text === this.#known;
  }

  /**
   * @param {Origin} origin
   * @param {Draft} draft
   */
  #open(origin, draft) {
    this.#draft = draft;
    this.#moveTo(origin);
    this.opened.fire();
  }

  /** @param {Origin} origin */
  #moveTo(origin) {
    this.#origin = origin;
    try {
      sessionStorage.setItem(ORIGIN_KEY, JSON.stringify(origin));
    } catch {
      // A reload then opens the newest draft.
    }
    this.changed.fire();
  }
}
