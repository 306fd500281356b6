const KEY = "hookline.secret";

/** The server's secret, which is taken out of the address bar so that it is not copied or shown. */
export class Secret {
  #given;

  constructor() {
    const address = new URL(location.href);
    this.#given = address.searchParams.get("secret");
    address.searchParams.delete("secret");
    history.replaceState(null, "", address);
    if (!stored()) this.confirm();
  }

  /** Read afresh each time, since another tab may have been opened with a newer one. */
  get value() {
    return this.#given ?? stored() ?? "";
  }

  /**
   * Waits until another tab stores a secret, as one does that is opened at the printed address.
   *
   * @param {() => void} listener
   */
  onceReplaced(listener) {
    const heard = (/** @type {StorageEvent} */ { key }) => {
      if (key !== KEY) return;
      removeEventListener("storage", heard);
      this.#given = null;
      listener();
    };
    addEventListener("storage", heard);
  }

  /** Keeps the secret from the address. It replaces a stored one only once the server has accepted it. */
  confirm() {
    if (!this.#given) return;
    try {
      localStorage.setItem(KEY, this.#given);
      this.#given = null;
    } catch {
      // Without storage it lasts as long as the page.
    }
  }
}

function stored() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}
