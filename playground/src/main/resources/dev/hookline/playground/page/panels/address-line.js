/** @import { Frame } from "./frame.js" */
import { byId } from "../dom.js";

/** The address of a preview that uses its location, with Back and Forward. */
export class AddressLine {
  #path = /** @type {HTMLInputElement} */ (byId("address-path"));

  /** @param {Frame} frame */
  constructor(frame) {
    byId("address-back").addEventListener("click", () => frame.post({ type: "go", steps: -1 }));
    byId("address-forward").addEventListener("click", () => frame.post({ type: "go", steps: 1 }));
    byId("address").addEventListener("submit", (event) => {
      event.preventDefault();
      frame.post({ type: "visit", path: this.#path.value });
    });
  }

  /** @param {{ path: unknown, back: unknown, forward: unknown }} address as the frame tells it */
  show({ path, back, forward }) {
    this.#path.value = String(path);
    byId("address-back").toggleAttribute("disabled", !back);
    byId("address-forward").toggleAttribute("disabled", !forward);
    byId("address").hidden = false;
  }

  hide() {
    byId("address").hidden = true;
  }
}
