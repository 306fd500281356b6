// The report's own script. A captured page may run none, so this one reaches into its frame for
// what markup cannot say, and moves between the steps.

/**
 * The elements under a root, through shadow roots.
 * @param {Document | ShadowRoot} root
 * @returns {Generator<HTMLElement>}
 */
function* elementsOf(root) {
  for (const element of root.querySelectorAll("*")) {
    yield /** @type {HTMLElement} */ (element);
    if (element.shadowRoot) yield* elementsOf(element.shadowRoot);
  }
}

/**
 * Takes out of their templates the elements that a parser would have moved.
 * @param {Document | ShadowRoot} root
 */
function unwrap(root) {
  for (let template; (template = root.querySelector("template[data-hookline-unwrap]")); ) {
    template.replaceWith(/** @type {HTMLTemplateElement} */ (template).content);
  }
  for (const element of root.querySelectorAll("*")) {
    if (element.shadowRoot) unwrap(element.shadowRoot);
  }
}

/**
 * @param {HTMLElement} element
 * @param {string} state
 */
function has(element, state) {
  return element.matches(`[data-hookline-state~="${state}"]`);
}

/**
 * Gives a loaded page its sheets, its top layer and its scroll positions.
 * @param {Document} page
 * @param {string[]} sheets the report's number for each of the page's sheets
 */
function restore(page, sheets) {
  unwrap(page);
  const elements = [...elementsOf(page)];
  for (const element of elements) {
    const index = element.getAttribute("data-hookline-sheet");
    const sheet = index === null ? null : document.getElementById(`sheet-${sheets[Number(index)]}`);
    if (sheet instanceof HTMLTemplateElement) element.textContent = sheet.content.textContent;
    if (has(element, "indeterminate")) Object.assign(element, { indeterminate: true });
  }
  for (const state of ["modal-behind", "modal"]) {
    for (const dialog of elements.filter((element) => has(element, state))) {
      dialog.removeAttribute("open");
      /** @type {HTMLDialogElement} */ (dialog).showModal();
    }
  }
  for (const popover of elements.filter((element) => has(element, "popover-open"))) {
    popover.showPopover();
  }
  /** @type {HTMLElement | null} */ (page.activeElement)?.blur();
  for (const root of [page, ...elements.flatMap((element) => element.shadowRoot ?? [])]) {
    for (const animation of root.getAnimations()) {
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    }
  }
  // The test had no layout, so what it focused may lie far down the page.
  elements.find((element) => has(element, "focused"))?.scrollIntoView({ block: "nearest", behavior: "instant" });
  for (const element of elements) {
    const [left, top] = element.getAttribute("data-hookline-scroll")?.split(" ").map(Number) ?? [];
    if (top !== undefined) element.scrollTo({ left, top, behavior: "instant" });
  }
  for (const type of ["click", "beforeinput", "submit"]) {
    page.addEventListener(type, (event) => event.preventDefault(), true);
  }
}

/** The steps of one screen, and the page that is shown for the current one. */
class Player {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.buttons = /** @type {HTMLElement[]} */ ([...section.querySelectorAll(".steps li > button")]);
    this.lastView = this.find(".view");
    this.current = this.buttons.length - 1;
    this.actualSize = false;
    section.addEventListener("click", (event) => this.click(/** @type {Element} */ (event.target)));
    new ResizeObserver(() => this.fit()).observe(section);
    this.show(this.current);
  }

  /** @param {string} selector */
  find(selector) {
    return /** @type {HTMLElement} */ (this.section.querySelector(selector));
  }

  /** @param {Element} target */
  click(target) {
    const button = target.closest("button");
    if (button === null) return;
    if (button.dataset.move) {
      this.go(this.current + Number(button.dataset.move));
    } else if (button.matches(".zoom")) {
      this.actualSize = !this.actualSize;
      this.fit();
    } else {
      this.go(this.buttons.indexOf(button));
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const inList = this.find(".steps").contains(document.activeElement);
    /** @type {Record<string, number>} */
    const moves = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ...(inList ? { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity } : {}),
    };
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (event.key in moves && !modified && this.buttons.length > 1) {
      event.preventDefault();
      this.go(this.current + moves[event.key]);
      this.buttons[this.current].focus({ preventScroll: true });
    }
  }

  /** @param {number} index */
  go(index) {
    const next = Math.max(0, Math.min(index, this.buttons.length - 1));
    if (next !== this.current) this.show(next);
  }

  /** @param {number} index */
  show(index) {
    this.buttons[this.current].removeAttribute("aria-current");
    this.current = index;
    const button = this.buttons[index];
    button.setAttribute("aria-current", "step");
    const list = this.find(".steps ol");
    list.scrollTop = Math.max(
      Math.min(list.scrollTop, button.offsetTop),
      button.offsetTop + button.offsetHeight - list.clientHeight,
    );

    const template = button.nextElementSibling;
    const source = template instanceof HTMLTemplateElement ? template.content : this.lastView;
    const view = /** @type {ParentNode & Node} */ (document.importNode(source, true));
    const frame = /** @type {HTMLIFrameElement} */ (view.querySelector("iframe"));
    frame.style.opacity = "0";
    frame.addEventListener("load", () => this.loaded(frame));
    this.find(".view").replaceWith(view);
    this.fit();
  }

  /** @param {HTMLIFrameElement} frame */
  loaded(frame) {
    frame.style.opacity = "";
    const page = frame.contentDocument;
    if (page === null) return;
    // A dialog that opens takes the focus, and scrolls the report to itself.
    const { scrollX, scrollY } = window;
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    restore(page, frame.dataset.sheets?.split(" ") ?? []);
    frame.blur();
    focused.focus({ preventScroll: true });
    window.scrollTo(scrollX, scrollY);
    page.addEventListener("keydown", (event) => this.press(event));
  }

  /** The frame keeps the test's viewport, and is scaled down to the room that there is. */
  fit() {
    const frame = /** @type {HTMLIFrameElement} */ (this.find("iframe"));
    const [width, height] = [Number(frame.width), Number(frame.height)];
    const fitting = Math.min(1, this.find(".stage").clientWidth / width);
    const scale = this.actualSize ? 1 : fitting;
    frame.style.transform = `scale(${scale})`;
    Object.assign(this.find(".paper").style, { width: `${width * scale}px`, height: `${height * scale}px` });
    this.find(".zoom").hidden = fitting === 1;
    this.find(".zoom").setAttribute("aria-pressed", String(this.actualSize));
  }
}

const players = [...document.querySelectorAll("section.screen")].map(
  (section) => new Player(/** @type {HTMLElement} */ (section)),
);

document.addEventListener("keydown", (event) => {
  const focused = document.activeElement;
  // In a block of text, the arrows scroll.
  if (!(focused instanceof HTMLPreElement)) {
    (players.find((player) => player.section.contains(focused)) ?? players[0])?.press(event);
  }
});

for (const trace of document.querySelectorAll(".trace pre")) trace.scrollTop = trace.scrollHeight;
