/** Tells the server the answers to the media queries that it watches, and each change of one. */
export class Media {
  #answer;
  /** @type {Map<string, MediaQueryList>} */
  #lists = new Map();

  /** @param {(query: string, matches: boolean) => void} answer */
  constructor(answer) {
    this.#answer = answer;
  }

  /** @param {string[]} queries all that are watched from now on */
  watch(queries) {
    for (const [query, list] of this.#lists) {
      if (queries.includes(query)) continue;
      list.onchange = null;
      this.#lists.delete(query);
    }
    for (const query of queries) {
      const list = this.#lists.get(query) ?? matchMedia(query);
      this.#lists.set(query, list);
      list.onchange = ({ matches }) => this.#answer(query, matches);
      this.#answer(query, list.matches);
    }
  }
}
