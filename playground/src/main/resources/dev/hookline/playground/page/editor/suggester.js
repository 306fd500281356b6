/** @import { Connection } from "../connection.js" */
/** @import { Workspace } from "../keep/workspace.js" */
/** @import { Documented, Incoming } from "../messages/completing.js" */

/** @typedef {Incoming["completions"]} Answer */

/** Asks the server about names, for both editors. Only the latest question of each kind is answered. */
export class Suggester {
  #connection;
  #workspace;
  #maxLength = 0;
  #lastId = 0;
  /** @type {((answer: Answer) => void) | undefined} */
  #onAnswer;
  /** @type {{ id: number, index: number, then: (overloads: Documented[]) => void } | undefined} */
  #describing;

  /**
   * @param {Connection} connection
   * @param {Workspace} workspace
   */
  constructor(connection, workspace) {
    this.#connection = connection;
    this.#workspace = workspace;
    connection.on("hello", ({ limits }) => (this.#maxLength = limits.maxSourceLength));
    connection.on("completions", (answer) => answer.id === this.#lastId && this.#onAnswer?.(answer));
    connection.on("description", ({ id, index, overloads }) => {
      if (this.#describing?.id === id && this.#describing.index === index) this.#describing.then(overloads);
    });
  }

  /**
   * A link's code is not sent before it is trusted. Nor is a text over the limit, which running it reports.
   *
   * @param {"code" | "test"} editor
   * @param {number} offset
   * @param {(answer: Answer) => void} then
   */
  complete(editor, offset, then) {
    const { draft, code } = this.#workspace;
    const test = editor === "test" ? draft.test : undefined;
    if (!draft.trusted || Math.max(code.source.length, test?.length ?? 0) > this.#maxLength) return;
    this.#onAnswer = then;
    this.#connection.send({ type: "complete", id: ++this.#lastId, ...code, test, offset });
  }

  /**
   * @param {Answer} answer
   * @param {number} index of one of its items
   * @param {(overloads: Documented[]) => void} then
   */
  describe({ id }, index, then) {
    this.#describing = { id, index, then };
    this.#connection.send({ type: "describe", id, index });
  }
}
