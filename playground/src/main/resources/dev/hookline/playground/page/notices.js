import { byId, make } from "./dom.js";

/** How long a notice stays that only tells of something done. */
const NEWS_MILLIS = 12_000;

/** @type {Map<string, { text: string, element: HTMLElement }>} */
const shown = new Map();

/**
 * Shows a message in a corner of the page, in place of any earlier one on the same topic.
 *
 * @param {string} topic
 * @param {string} text
 * @param {"news" | "info" | "danger"} tone news goes away by itself
 * @param {{ label: string, run: () => void }} [action] a button beside Dismiss, which also ends the notice
 */
export function notify(topic, text, tone = "danger", action) {
  if (shown.get(topic)?.text === text && !action) return;
  dismiss(topic);
  const act = () => {
    dismiss(topic);
    action?.run();
  };
  const element = make(
    "div",
    { className: `notice ${tone}`, role: tone === "danger" ? "alert" : "status" },
    make("p", {}, text),
    !!action && make("button", { onclick: act }, action.label),
    make("button", { onclick: () => dismiss(topic) }, "Dismiss"),
  );
  shown.set(topic, { text, element });
  byId("notices").append(element);
  if (tone === "news") expire(topic, element);
}

/**
 * @param {string} topic
 * @param {HTMLElement} element
 */
function expire(topic, element) {
  setTimeout(() => {
    if (element.matches(":hover, :focus-within")) expire(topic, element);
    else if (element.isConnected) dismiss(topic);
  }, NEWS_MILLIS);
}

/** @param {string} topic */
export function dismiss(topic) {
  shown.get(topic)?.element.remove();
  shown.delete(topic);
}
