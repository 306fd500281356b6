import { byId, make } from "./dom.js";

/** @type {Map<string, { text: string, element: HTMLElement }>} */
const shown = new Map();

/**
 * Shows a message above the editor, in place of any earlier one on the same topic.
 *
 * @param {string} topic
 * @param {string} text
 * @param {"info" | "danger"} tone
 */
export function notify(topic, text, tone = "danger") {
  if (shown.get(topic)?.text === text) return;
  dismiss(topic);
  const element = make(
    "div",
    { className: `notice ${tone}`, role: tone === "danger" ? "alert" : "status" },
    make("p", {}, text),
    make("button", { onclick: () => dismiss(topic) }, "Dismiss"),
  );
  shown.set(topic, { text, element });
  byId("notices").append(element);
}

/** @param {string} topic */
export function dismiss(topic) {
  shown.get(topic)?.element.remove();
  shown.delete(topic);
}
