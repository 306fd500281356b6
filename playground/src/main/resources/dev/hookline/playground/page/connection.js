/** @import { Incoming, Outgoing } from "./messages.js" */
import { PROTOCOL_VERSION } from "./messages.js";
import { dismiss, notify } from "./notices.js";
import { Secret } from "./secret.js";
import { Signal } from "./signal.js";

const FIRST_RETRY_MILLIS = 250;
const LAST_RETRY_MILLIS = 2000;
const SECRET_REFUSED = 1008;

/** The socket to the server, which opens again by itself whenever it closes. */
export class Connection {
  /** The socket closed, and the worker went with it. */
  lost = new Signal();
  /** @type {Signal<Outgoing>} a message went */
  sent = new Signal();
  /** @type {Set<string>} the types of message that are dropped for now */
  ignored = new Set();
  #secret = new Secret();
  /** @type {Map<string, ((message: never) => void)[]>} */
  #listeners = new Map();
  /** @type {WebSocket | undefined} */
  #socket;
  /** @type {Incoming["hello"] | undefined} set while the server is listening */
  #hello;
  #retryMillis = FIRST_RETRY_MILLIS;

  /**
   * @template {keyof Incoming} K
   * @param {K} type
   * @param {(message: Incoming[K]) => void} listener
   */
  on(type, listener) {
    this.#listeners.set(type, [...(this.#listeners.get(type) ?? []), listener]);
  }

  /**
   * Listens for the end of the program, by whatever cause.
   *
   * @param {() => void} listener
   */
  onWorkerGone(listener) {
    this.on("stopped", listener);
    this.lost.listen(listener);
  }

  /**
   * @param {Outgoing} message
   * @returns {boolean} whether it went
   */
  send(message) {
    if (!this.#hello) return false;
    const text = JSON.stringify(message);
    const limit = this.#hello.limits.maxMessageLength;
    if (text.length > limit) {
      notify("refused", `Not sent: that takes ${text.length} characters, and the limit is ${limit}.`);
      return false;
    }
    this.#socket?.send(text);
    this.sent.fire(message);
    return true;
  }

  open() {
    const secret = encodeURIComponent(this.#secret.value);
    const socket = new WebSocket(`ws://${location.host}/socket?secret=${secret}&browse`);
    this.#socket = socket;
    socket.onmessage = (event) => this.#receive(JSON.parse(event.data));
    socket.onclose = (event) => this.#closed(event);
  }

  /** @param {{ type: string }} message */
  #receive(message) {
    if (message.type === "hello") this.#greet(/** @type {never} */ (message));
    if (!this.#hello || this.ignored.has(message.type)) return;
    for (const listener of this.#listeners.get(message.type) ?? []) {
      listener(/** @type {never} */ (message));
    }
  }

  /** @param {Incoming["hello"]} hello */
  #greet(hello) {
    if (hello.version !== PROTOCOL_VERSION) {
      return notify("connection", "This page and the server are of different versions. Reload it.");
    }
    this.#hello = hello;
    this.#retryMillis = FIRST_RETRY_MILLIS;
    this.#secret.confirm();
    dismiss("connection");
  }

  /** @param {CloseEvent} event */
  #closed({ code, reason }) {
    this.#hello = undefined;
    this.lost.fire();
    if (code === SECRET_REFUSED) {
      notify("connection", reason);
      return this.#secret.onceReplaced(() => this.open());
    }
    if (this.#retryMillis === LAST_RETRY_MILLIS) {
      notify("connection", "The server is not answering. Start it again and this page reconnects.");
    }
    setTimeout(() => this.open(), this.#retryMillis);
    this.#retryMillis = Math.min(2 * this.#retryMillis, LAST_RETRY_MILLIS);
  }
}
