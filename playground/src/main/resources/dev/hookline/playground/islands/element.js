import { pageHistory } from "../live/history.js";
import { MirrorView } from "../live/view.js";

/** @typedef {"waiting" | "connecting" | "live" | "expired" | "busy" | "ended"} State */

/** The close codes of IslandSocket.kt. */
const EXPIRED = 4404;
const BUSY = 1013;

/** How long a page that is never idle keeps an island waiting. */
const IDLE_TIMEOUT_MILLIS = 2000;

/** A server may refuse a longer request. The island then learns its address once it is live. */
const MAX_QUERY_LENGTH = 3000;

/** @type {Partial<Record<State, string>>} */
const NOTICES = {
  expired: "This part of the page has expired. Reload the page to use it.",
  busy: "The server is too busy to run this part of the page. Reload the page to try again.",
  ended: "This part of the page has stopped. Reload the page to use it.",
};

/** Server-rendered markup that connects as its `activation` says, and disconnects when it leaves the page. */
class Island extends HTMLElement {
  #removed = new AbortController();

  connectedCallback() {
    if (this.getAttribute("state") !== "waiting") return;
    this.#removed = new AbortController();
    const { signal } = this.#removed;
    whenDue(this, signal, () => {
      if (!signal.aborted && this.getAttribute("state") === "waiting") this.#connect();
    });
  }

  disconnectedCallback() {
    // Moving the element also disconnects it, but then it is back in the page before this runs.
    const removed = this.#removed;
    queueMicrotask(() => this.isConnected || removed.abort());
  }

  #connect() {
    this.#enter("connecting");
    const address = new URL(`../socket/${this.getAttribute("ticket")}`, import.meta.url);
    address.protocol = address.protocol.replace("http", "ws");
    address.search = `width=${innerWidth}&height=${innerHeight}`;
    const url = encodeURIComponent(location.href);
    if (url.length <= MAX_QUERY_LENGTH) address.search += `&url=${url}`;
    const socket = new WebSocket(address);
    /** @type {State} */
    let outcome = "ended";
    const view = new MirrorView(this, {
      send: (message) => socket.send(message),
      history: pageHistory,
      adopted: () => this.#enter("live"),
      problem: (message) => console.error(message, this),
      ended: (reason) => {
        view.close();
        socket.close();
        console.warn(reason, this);
        this.#enter(outcome);
      },
    });
    socket.onmessage = ({ data }) => view.receive(data);
    socket.onclose = ({ code, reason }) => {
      if (code === EXPIRED) outcome = "expired";
      if (code === BUSY) outcome = "busy";
      view.end(reason || "The island's connection has closed.");
    };
    this.#removed.signal.addEventListener("abort", () => view.end("The island has left the page."));
  }

  /** @param {State} state */
  #enter(state) {
    this.setAttribute("state", state);
    const init = { bubbles: true, composed: true, cancelable: true, detail: state };
    const wanted = this.dispatchEvent(new CustomEvent("island-state", init));
    const text = NOTICES[state];
    if (!wanted || !text) return;
    const notice = Object.assign(document.createElement("p"), { className: "island-notice" });
    notice.setAttribute("role", "alert");
    notice.append(text);
    this.prepend(notice);
  }
}

/**
 * @param {Element} island
 * @param {AbortSignal} signal
 * @param {() => void} activate
 */
function whenDue(island, signal, activate) {
  switch (island.getAttribute("activation")) {
    case "idle":
      if (!window.requestIdleCallback) return void setTimeout(activate, 200);
      return void requestIdleCallback(activate, { timeout: IDLE_TIMEOUT_MILLIS });
    case "visible": {
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        activate();
      });
      signal.addEventListener("abort", () => observer.disconnect());
      return observer.observe(island);
    }
    default:
      return activate();
  }
}

customElements.define("hookline-island", Island);
