// What the recorders of user actions run inside the page.
export const EVENTS = ["mousedown", "mouseup", "click", "keydown", "keyup", "input", "change", "focusin", "focusout", "submit", "reset", "invalid"];

/** @param {string[]} types */
export function watch(types) {
  window.log = [];
  for (const type of types) document.addEventListener(type, (e) => {
    if (type === "submit") e.preventDefault();
    const more = type === "submit" ? ` ${new URLSearchParams(new FormData(e.target, e.submitter))}` : e.key ? ` ${e.key === " " ? "Space" : e.key}` : "";
    window.log.push(`${type} ${e.target.id || "body"}${more}`.trimEnd());
  }, true);
}

/** @param {string} fields a selector */
export function snapshot(fields) {
  const state = {};
  for (const e of document.querySelectorAll(fields))
    state[e.id] = ["details", "dialog"].includes(e.localName) ? e.open : ["checkbox", "radio"].includes(e.type) ? e.checked : e.value;
  return { log: window.log.splice(0), focus: document.activeElement.id || "body", state };
}
