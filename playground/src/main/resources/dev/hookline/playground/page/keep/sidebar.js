import { byId, make } from "../dom.js";

/** With less room than this, the sidebar lies over the page. */
const ROOMY = matchMedia("(width >= 1240px)");

/** A panel at the page's side, with a button in the masthead that shows and hides it. */
export class Sidebar {
  #panel;
  #button;
  #exists = false;
  #isWanted = true;

  /**
   * @param {HTMLElement} panel
   * @param {string} name
   * @param {HTMLElement} first what takes the focus when the user opens it
   */
  constructor(panel, name, first) {
    this.#panel = panel;
    this.#button = make("button", { id: `open-${panel.id}`, popoverTargetElement: panel }, name);
    this.#button.setAttribute("aria-controls", panel.id);
    byId("open-drafts").after(this.#button);
    document.body.prepend(panel);
    this.#button.addEventListener("click", () => {
      if (!ROOMY.matches) return;
      this.#isWanted = !this.#isWanted;
      this.#arrange();
      if (this.#isWanted) first.focus();
    });
    panel.addEventListener("toggle", () => {
      this.#arrange();
      if (this.#isOver) first.focus();
    });
    // It would cover whatever has the focus next.
    panel.addEventListener("focusout", ({ relatedTarget }) => {
      const next = relatedTarget instanceof Node ? relatedTarget : panel;
      if (!panel.contains(next) && next !== this.#button) this.stepAside();
    });
    ROOMY.addEventListener("change", () => this.#arrange());
    this.#arrange();
  }

  /** @param {boolean} exists */
  set exists(exists) {
    this.#exists = exists;
    this.#arrange();
  }

  /** Closes it if it covers the page. */
  stepAside() {
    if (this.#isOver) this.#panel.hidePopover();
  }

  get #isOver() {
    return this.#panel.matches(":popover-open");
  }

  #arrange() {
    const isDocked = this.#exists && ROOMY.matches && this.#isWanted;
    this.#panel.popover = ROOMY.matches ? null : "auto";
    this.#panel.hidden = ROOMY.matches ? !isDocked : !this.#exists;
    this.#panel.classList.toggle("docked", isDocked);
    this.#button.hidden = !this.#exists;
    this.#button.ariaExpanded = String(isDocked || this.#isOver);
  }
}
