import { byId } from "./dom.js";

/**
 * Makes a tab list work by mouse and arrow keys, and selects its first tab.
 *
 * @param {string} id
 */
export function setUpTabs(id) {
  const tabs = [...byId(id).querySelectorAll("button")];
  /** @param {HTMLElement | undefined} chosen */
  const select = (chosen) => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
    }
  };
  tabs.forEach((tab, index) => {
    /** @type {Record<string, number | undefined>} */
    const targets = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const target = targets[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = tabs.at(target % tabs.length);
      next?.focus();
      next?.click();
    });
  });
  select(tabs[0]);
}
