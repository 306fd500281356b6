const VERSION = 1;
const PREFIX = "hookline.test.";

/** The test that goes with one watched file. It is kept in `localStorage`, since nothing is written to disk. */
export class FileTest {
  /** The test as this tab last saw it. */
  text = "";
  #key;
  /** @type {string | null | undefined} what was stored then, or undefined if that could not be read */
  #known;

  /**
   * @param {string} folder
   * @param {string} path
   */
  constructor(folder, path) {
    this.#key = `${PREFIX}${folder}/${path}`;
    try {
      const stored = localStorage.getItem(this.#key);
      const { version, test } = stored === null ? { version: VERSION, test: "" } : JSON.parse(stored);
      if (version !== VERSION || typeof test !== "string") return;
      this.text = test;
      this.#known = stored;
    } catch {
      // It is left as it is, and `save` refuses.
    }
  }

  /**
   * Never writes over a test that this tab has not seen.
   *
   * @param {string} test
   * @returns {boolean} whether it was saved
   */
  save(test) {
    try {
      if (localStorage.getItem(this.#key) !== this.#known) return false;
      const stored = test ? JSON.stringify({ version: VERSION, test }) : null;
      if (stored) localStorage.setItem(this.#key, stored);
      else localStorage.removeItem(this.#key);
      this.text = test;
      this.#known = stored;
      return true;
    } catch {
      return false;
    }
  }
}
