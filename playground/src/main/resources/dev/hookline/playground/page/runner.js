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
  #firstIdOfDraft = 0;
  #timer = 0;

  /**
   * @param {Connection} connection
   * @param {Workspace} workspace
   */
  constructor(connection, workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
    connection.on("hello", ({ watch }) => watch || this.run());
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

  /** Runs once the typing pauses. */
  runSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.run(), TYPING_PAUSE_MILLIS);
  }

  /** @param {boolean} fresh whether to drop the state */
  run(fresh = false) {
    clearTimeout(this.#timer);
    const { language, source, trusted } = this.#workspace.draft;
    if (!trusted) return;
    dismiss("refused");
    this.#connection.send({ type: "run", id: ++this.#lastId, language, source, fresh });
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

  #opened() {
    clearTimeout(this.#timer);
    this.#firstIdOfDraft = this.#lastId + 1;
    // The server runs a watched file itself, and its preview stays up from one save to the next.
    if (this.#workspace.origin.kind === "file") return;
    this.switched.fire();
    if (this.#workspace.draft.trusted) this.reset();
    else this.stop();
  }
}
