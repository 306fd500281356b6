/** @import { Connection } from "./connection.js" */
/** @import { Incoming } from "./messages.js" */
/** @import { Workspace } from "./keep/workspace.js" */
import { dismiss } from "./notices.js";
import { Signal } from "./signal.js";

const TYPING_PAUSE_MILLIS = 300;

/** The only way by which code is sent to be run, and so the place that holds back a link's code. */
export class Runner {
  /** Something else was opened, so what the last program left on the page is out of date. */
  switched = new Signal();
  /** @type {Signal<Incoming["previews"]>} the open code compiled, and has these previews */
  offered = new Signal();
  #connection;
  #workspace;
  #lastId = 0;
  #firstIdOfDraft = 0;
  #timer = 0;
  /** @type {string | null} the name of the preview that is showing */
  #showing = null;
  #lastRun = { id: 0, source: "", isMounted: false };

  /**
   * @param {Connection} connection
   * @param {Workspace} workspace
   */
  constructor(connection, workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
    connection.on("hello", () => this.run());
    connection.on("previews", (previews) => {
      if (!this.isOfOpenDraft(previews.id)) return;
      this.#showing = previews.showing;
      this.offered.fire(previews);
    });
    connection.on("mounted", ({ id }) => {
      if (id === this.#lastRun.id) this.#lastRun.isMounted = true;
    });
    workspace.opened.listen(() => this.#switch());
    workspace.reloaded.listen(() => this.run());
    workspace.previewChosen.listen(() => workspace.preview === this.#showing || this.#switch());
  }

  /**
   * Whether a run belongs to what is open.
   *
   * @param {number} id
   */
  isOfOpenDraft(id) {
    return id >= this.#firstIdOfDraft;
  }

  /** Whether the preview has yet to show the code as it now is. */
  get isBehind() {
    return !this.#lastRun.isMounted || this.#lastRun.source !== this.#workspace.draft.source;
  }

  /** Runs once the typing pauses. */
  runSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.run(), TYPING_PAUSE_MILLIS);
  }

  /** @param {boolean} fresh whether to drop the state */
  run(fresh = false) {
    clearTimeout(this.#timer);
    const { draft, code, preview = null } = this.#workspace;
    if (!draft.trusted) return;
    dismiss("refused");
    this.#lastRun = { id: ++this.#lastId, source: draft.source, isMounted: false };
    this.#connection.send({ type: "run", id: this.#lastId, ...code, preview, fresh });
  }

  /** Runs with fresh state. */
  reset() {
    this.run(true);
  }

  stop() {
    clearTimeout(this.#timer);
    this.#connection.send({ type: "stop" });
  }

  /** @returns {number | undefined} the id of the request, if it went */
  test() {
    const { language, source, test, trusted } = this.#workspace.draft;
    const id = ++this.#lastId;
    return trusted && this.#connection.send({ type: "test", id, language, source, test }) ? id : undefined;
  }

  /** Takes the program off the page. */
  clear() {
    clearTimeout(this.#timer);
    this.#firstIdOfDraft = this.#lastId + 1;
    this.#showing = null;
    this.switched.fire();
  }

  #switch() {
    this.clear();
    if (this.#workspace.draft.trusted) this.reset();
    else this.stop();
  }
}
