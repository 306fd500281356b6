/** @import { ToFrame } from "../messages.js" */
import { MirrorView } from "../../live/view.js";

const container = /** @type {HTMLElement} */ (document.getElementById("hookline-preview"));
const problem = /** @type {HTMLElement} */ (document.getElementById("hookline-problem"));
/** This document's own origin is opaque, but its address is the editor page's. */
const editorOrigin = new URL(location.href).origin;

/** @type {MirrorView | undefined} */
let view;

/** @param {string} message */
function showProblem(message) {
  problem.textContent = message;
  problem.hidden = !message;
}

/** @param {number} run */
function mount(run) {
  view?.close();
  showProblem("");
  view = new MirrorView(container, {
    send: (data) => parent.postMessage({ run, data }, editorOrigin),
    problem: showProblem,
    ended: showProblem,
  });
}

/** @param {string} data */
function patch(data) {
  // A component that focuses a field must not take the keyboard from someone who is editing it.
  container.inert = !document.hasFocus();
  view?.receive(data);
  container.inert = false;
}

addEventListener("message", (/** @type {MessageEvent<ToFrame>} */ { source, origin, data }) => {
  if (source !== parent || origin !== editorOrigin) return;
  if (data.type === "mount") mount(data.run);
  else if (data.type === "patch") patch(data.data);
  else {
    view?.close();
    showProblem("");
    container.replaceChildren();
  }
});
