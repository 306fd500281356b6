/** @import { Connection } from "./connection.js" */
/** @import { Workspace } from "./keep/workspace.js" */
import { dismiss } from "./notices.js";
import { Signal } from "./signal.js";

const TYPING_PAUSE_MILLIS = 300;

/** The only way by which code is sent to be run, and so the place that holds back a link's code. */
export class Runner {
  /** Something else was opened, so what the last program left on the page is out of date. */
  switched = new Signal();
  #connection;
  #workspace;
  #lastId = 0;
  #runId = 0;
  #firstIdOfDraft = 0;
  /** Whether the next run drops the state. It stays set until such a run has mounted. */
  #fresh = true;
  #firstFreshId = 0;
  #timer = 0;

  /**
   * @param {Connection} connection
   * @param {Workspace} workspace
   */
  constructor(connection, workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
    connection.on("hello", ({ watch }) => watch || this.run());
    connection.on("mounted", ({ id }) => (this.#fresh &&= id < this.#firstFreshId));
    workspace.opened.listen(() => this.#opened());
  }

  /**
   * Whether a run belongs to what is open.
   *
   * @param {number} id
   */
  isOfOpenDraft(id) {
    return id < 0 ? this.#workspace.origin.kind === "file" : id >= this.#firstIdOfDraft;
  }

  /**
   * Whether no later run has been asked for.
   *
   * @param {number} id
   */
  isLatest(id) {
    return this.isOfOpenDraft(id) && (id < 0 || id === this.#runId);
  }

  /** Runs once the typing pauses. */
  runSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.run(), TYPING_PAUSE_MILLIS);
  }

  run() {
    clearTimeout(this.#timer);
    const { language, source, trusted } = this.#workspace.draft;
    if (!trusted) return;
    dismiss("refused");
    this.#runId = ++this.#lastId;
    this.#connection.send({ type: "run", id: this.#runId, language, source, fresh: this.#fresh });
  }

  /** Runs with fresh state. */
  reset() {
    this.#fresh = true;
    this.#firstFreshId = this.#lastId + 1;
    this.run();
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

  #opened() {
    clearTimeout(this.#timer);
    this.#firstIdOfDraft = this.#lastId + 1;
    // The server runs a watched file itself, and its preview stays up from one save to the next.
    if (this.#workspace.origin.kind === "file") return;
    this.switched.fire();
    if (!this.#workspace.draft.trusted && this.#runId) this.stop();
    this.reset();
  }
}
