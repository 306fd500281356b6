import { elementsIn } from "./elements.js";

/**
 * Shows a document that `PageCapture` wrote, with what its markup could not say.
 *
 * @param {HTMLElement} container
 * @param {{ html: string, sheets?: string[], dark?: boolean | null }} page
 */
export function showCaptured(container, { html, sheets = [], dark }) {
  const { head, body } = Document.parseHTMLUnsafe(html);
  container.replaceChildren(...head.querySelectorAll("style"), ...body.childNodes);
  unwrap(container);
  if (typeof dark === "boolean") {
    // The sheets were written for the test's colour scheme, so the background has to match it.
    const textContent = `:root { color-scheme: only ${dark ? "dark" : "light"} !important }`;
    container.append(Object.assign(document.createElement("style"), { textContent }));
  }
  const elements = elementsIn(container).filter((element) => element instanceof HTMLElement);
  /** @param {string} state */
  const allIn = (state) => elements.filter((element) => element.matches(`[data-hookline-state~="${state}"]`));

  for (const style of elementsIn(container)) {
    const index = style.getAttribute("data-hookline-sheet");
    if (index !== null) style.textContent = sheets[Number(index)] ?? "";
  }
  for (const box of allIn("indeterminate")) Object.assign(box, { indeterminate: true });
  for (const dialog of [...allIn("modal-behind"), ...allIn("modal")]) {
    if (!(dialog instanceof HTMLDialogElement)) continue;
    dialog.removeAttribute("open");
    // A modal dialog escapes the container's inertness, and would take the keyboard.
    dialog.inert = true;
    dialog.showModal();
    dialog.inert = false;
  }
  for (const popover of allIn("popover-open")) popover.togglePopover(true);
  for (const element of elements) {
    const [left = 0, top] = element.getAttribute("data-hookline-scroll")?.split(" ").map(Number) ?? [];
    if (top !== undefined) element.scrollTo({ left, top, behavior: "instant" });
  }
}

/**
 * Takes out of their templates the elements that a parser would have moved.
 *
 * @param {ParentNode} root
 */
function unwrap(root) {
  for (let template; (template = root.querySelector("template[data-hookline-unwrap]")); ) {
    template.replaceWith(/** @type {HTMLTemplateElement} */ (template).content);
  }
  for (const { shadowRoot } of root.querySelectorAll("*")) if (shadowRoot) unwrap(shadowRoot);
}
