/** @import { Language } from "../messages.js" */
/** @import { Draft, Drafts } from "./drafts.js" */
/** @import { Snippet } from "./format.js" */
import { Signal } from "../signal.js";
import { FileTest } from "./file-tests.js";
import { snippetOf } from "./format.js";

/**
 * @typedef {object} Origin
 * @property {"draft" | "example" | "file" | "deleted"} kind a deleted draft lives on in this tab alone
 * @property {string} id
 * @property {boolean} [follows] whether this file gives way to the next that is saved
 * @property {boolean} [standIn] whether it is open only for want of a choice, and gives way to a watched file
 */
/** @typedef {{ folder: string, path: string, language: Language, source: string }} WatchedFile */

const ORIGIN_KEY = "hookline.open";

/** What this tab has open. An example becomes a draft with its first change, and a watched file with its code's. */
export class Workspace {
  /** Something else was opened. */
  opened = new Signal();
  /** What is open, or where it is kept, has changed. */
  changed = new Signal();
  /** The watched file that is open was read again. */
  reloaded = new Signal();
  /** Another preview of what is open was chosen. */
  previewChosen = new Signal();
  /** This tab deleted the draft that it had open, and needs something else to show. */
  emptied = new Signal();
  #drafts;
  /** @type {Origin} */
  #origin = { kind: "example", id: "" };
  /** @type {Draft} */
  #draft = { title: "", language: "java", source: "", test: "", trusted: false, savedAt: 0 };
  /** The stored text as this tab last saw it. */
  #known = "";
  /** @type {string | undefined} */
  #preview;
  /** @type {{ folder: string, test: FileTest } | undefined} set while a watched file, or its new draft, is open */
  #file;

  /** @param {Drafts} drafts */
  constructor(drafts) {
    this.#drafts = drafts;
    addEventListener("storage", () => {
      if (this.#origin.kind !== "draft" || this.#ownsDraft()) return;
      // Another tab's save must not replace what this one shows, and its deletion must not be undone.
      if (drafts.read(this.#origin.id)) this.edit({});
      else this.#moveTo({ kind: "deleted", id: this.#origin.id });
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

  /** What the server needs to compile the code. `path` names the watched file that it is a version of. */
  get code() {
    const { language, source, path = null } = this.#draft;
    return { language, source, path };
  }

  /** The name of the preview that the user chose, if there is one. */
  get preview() {
    return this.#preview;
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
   * Opens a watched file with its test. If it is open already, only its code is replaced.
   *
   * @param {WatchedFile} file
   * @param {string | undefined} preview
   * @param {boolean} follows
   */
  openFile({ folder, path, language, source }, preview, follows) {
    /** @type {Origin} */
    const origin = { kind: "file", id: path, follows };
    const same = this.#draft.path === path && this.#file?.folder === folder ? this.#file : undefined;
    if (same && this.#origin.kind === "file") {
      const isOther = preview !== this.#preview;
      this.#draft = { ...this.#draft, source };
      this.#preview = preview;
      this.#moveTo(origin);
      this.reloaded.fire();
      if (isOther) this.previewChosen.fire();
      return;
    }
    // The test goes back to the file from the draft that took it along.
    same?.test.save(this.#draft.test);
    const test = new FileTest(folder, path);
    if (this.#draft.path === path && !test.text) test.save(this.#draft.test);
    const draft = { title: path, language, source, test: test.text, path, trusted: true, savedAt: 0 };
    this.#open(origin, draft, preview, { folder, test });
  }

  /** @param {string | undefined} name */
  choosePreview(name) {
    if (name === this.#preview) return;
    this.#preview = name;
    this.#moveTo({ kind: this.#origin.kind, id: this.#origin.id });
    this.previewChosen.fire();
  }

  /** Notes that the user did not choose what is open. */
  markStandIn() {
    this.#moveTo({ ...this.#origin, standIn: true });
  }

  /**
   * Changes and saves what is open. It never writes over a text that this tab has not seen.
   *
   * @param {Partial<Draft>} change
   * @param {boolean} asCopy whether to leave the stored draft as it is
   */
  edit(change, asCopy = false) {
    this.#draft = { ...this.#draft, ...change, savedAt: Date.now() };
    const onlyTest = !asCopy && Object.keys(change).join() === "test";
    if (onlyTest && this.#origin.kind === "file" && this.#file?.test.save(this.#draft.test)) {
      // It no longer follows, so that no save takes the test away while it is being written.
      return this.#moveTo({ kind: "file", id: this.#origin.id });
    }
    const id = this.#ownsDraft() && !asCopy ? this.#origin.id : crypto.randomUUID();
    this.#known = this.#drafts.write(id, this.#draft);
    this.#moveTo({ kind: "draft", id });
  }

  /** @param {string} id */
  deleteDraft(id) {
    this.#drafts.remove(id);
    if (this.#origin.kind === "draft" && this.#origin.id === id) this.emptied.fire();
  }

  #ownsDraft() {
    return this.#origin.kind === "draft" && this.#drafts.read(this.#origin.id)?.text === this.#known;
  }

  /**
   * @param {Origin} origin
   * @param {Draft} draft
   * @param {string} [preview]
   * @param {{ folder: string, test: FileTest }} [file]
   */
  #open(origin, draft, preview, file) {
    this.#draft = draft;
    this.#preview = preview;
    this.#file = file;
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
