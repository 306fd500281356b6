/**
 * @typedef {object} Addresses the history that a view's components move through
 * @property {string} url
 * @property {(url: string) => void} begin hears where a session that did not adopt its page starts
 * @property {(url: string, replace: boolean) => void} navigate changes the address and loads nothing
 * @property {(steps: number) => void} go
 * @property {(leave: () => void, href: string | undefined) => void} depart follows a link or a form
 *   that no listener prevented, which `leave` has the browser do
 * @property {(changed: () => void, signal: AbortSignal) => void} watch
 */

const pushes = new EventTarget();

/**
 * The browser's own history, which all islands of a page share.
 *
 * @type {Addresses}
 */
export const pageHistory = {
  get url() {
    return location.href;
  },
  begin() {},
  navigate(url, replace) {
    history[replace ? "replaceState" : "pushState"](null, "", url);
    pushes.dispatchEvent(new Event("change"));
  },
  go: (steps) => history.go(steps),
  depart: (leave) => leave(),
  watch(changed, signal) {
    pushes.addEventListener("change", changed, { signal });
    addEventListener("popstate", changed, { signal });
    addEventListener("hashchange", changed, { signal });
    // Only this tells of another script's pushState, and not all browsers have it.
    Reflect.get(window, "navigation")?.addEventListener("currententrychange", changed, { signal });
  },
};

/**
 * A history that never touches the browser's. As under test, only fragment links lead anywhere.
 *
 * @implements {Addresses}
 */
export class OwnHistory {
  #entries = [""];
  #index = 0;
  #changes = new EventTarget();

  get url() {
    return this.#entries[this.#index] ?? "";
  }

  /** @param {number} steps */
  canGo(steps) {
    return this.#entries[this.#index + steps] !== undefined;
  }

  /** @param {string} url the entries are kept if Back leads away from it */
  begin(url) {
    if (url === this.url && this.#index > 0) return;
    this.#entries = [url];
    this.#moveTo(0);
  }

  /**
   * @param {string} url
   * @param {boolean} replace
   */
  navigate(url, replace) {
    if (replace) this.#entries[this.#index] = url;
    else this.#entries.splice(this.#index + 1, Infinity, url);
    this.#moveTo(replace ? this.#index : this.#index + 1);
  }

  /** @param {number} steps */
  go(steps) {
    if (!this.canGo(steps)) return;
    this.#moveTo(this.#index + steps);
    this.#showFragment();
  }

  /**
   * @param {() => void} _leave
   * @param {string | undefined} href
   */
  depart(_leave, href) {
    if (href === undefined || !URL.canParse(href, this.url)) return;
    const url = new URL(href, this.url).href;
    if (!url.includes("#") || url.split("#")[0] !== this.url.split("#")[0]) return;
    this.navigate(url, url === this.url);
    this.#showFragment(true);
  }

  /**
   * @param {() => void} changed
   * @param {AbortSignal} [signal]
   */
  watch(changed, signal) {
    this.#changes.addEventListener("change", changed, { signal });
  }

  /** @param {number} index */
  #moveTo(index) {
    this.#index = index;
    this.#changes.dispatchEvent(new Event("change"));
  }

  /** Replacing the real fragment scrolls, focuses and sets `:target`, and adds no entry. */
  #showFragment(again = false) {
    const { hash } = new URL(this.url);
    if (again || hash !== location.hash) location.replace(hash || "#");
  }
}
