/** @import { ToBrowser } from "../../live/protocol.js" */
/** @import { ToFrame } from "../messages.js" */
/** @import { ScrollPositions } from "./scrolling.js" */
import { OwnHistory } from "../../live/history.js";
import { MirrorView } from "../../live/view.js";
import { point } from "./pointing.js";
import { scrollBackTo, scrollPositions } from "./scrolling.js";
import { showStill } from "./still.js";

const container = /** @type {HTMLElement} */ (document.getElementById("hookline-preview"));
const problem = /** @type {HTMLElement} */ (document.getElementById("hookline-problem"));
/** This document's own origin is opaque, but its address is the editor page's. */
const editorOrigin = new URL(location.href).origin;

/** @type {MirrorView | undefined} */
let view;
let shownRun = 0;
/** @type {ScrollPositions} where the user was before an edit, until the new page has room for it */
let scrolled = new Map();
/** Whether the banner tells of a listener that threw, which the component has outlived. */
let isProblemPassing = false;

/** The frame's real history is part of the editor's, so components get another. It outlasts an edit. */
const history = new OwnHistory();
let usesLocation = false;
history.watch(showAddress);

function showAddress() {
  if (!usesLocation) return;
  const { href, origin } = new URL(history.url);
  const address = {
    path: href.slice(origin.length),
    back: history.canGo(-1),
    forward: history.canGo(1),
  };
  parent.postMessage({ run: shownRun, address }, editorOrigin);
}

/** @param {string} path only its path, query and fragment count */
function visit(path) {
  if (!URL.canParse(path, history.url)) return showAddress();
  const { pathname, search, hash } = new URL(path, history.url);
  const url = Object.assign(new URL(history.url), { pathname, search, hash }).href;
  history.navigate(url, url === history.url);
}

/** @param {string} message */
function showProblem(message, isPassing = false) {
  isProblemPassing = isPassing;
  problem.textContent = message;
  problem.hidden = !message;
}

/**
 * @param {number} run
 * @param {boolean} continues whether the last run's code was only edited
 */
function mount(run, continues) {
  scrolled = continues ? new Map([...scrollPositions(), ...scrolled]) : new Map();
  if (!continues) scrollTo({ top: 0, left: 0, behavior: "instant" });
  view?.close();
  showProblem("");
  shownRun = run;
  usesLocation = false;
  view = new MirrorView(container, {
    history,
    usesLocation: () => {
      usesLocation = true;
      showAddress();
    },
    send: (data) => parent.postMessage({ run, data }, editorOrigin),
    problem: (message) => showProblem(message, true),
    ended: showProblem,
  });
}

/**
 * Whether the message undoes a move of the focus, such as a prevented Tab that has left this frame.
 *
 * @param {string} data
 */
function takesFocusBack(data) {
  /** @type {ToBrowser} */
  const message = JSON.parse(data);
  if (message.kind !== "patch") return false;
  return message.changes.some((change) => change.kind === "focus" && change.undoes);
}

/** @param {string} data */
function patch(data) {
  // A component that focuses a field must not take the keyboard from someone who is editing it.
  container.inert = !document.hasFocus() && !takesFocusBack(data);
  view?.receive(data);
  container.inert = false;
  scrollBackTo(scrolled);
}

/** What the user does now counts for more than where they were, or than what went wrong before. */
function noticeUse() {
  scrolled.clear();
  if (isProblemPassing) showProblem("");
  parent.postMessage({ used: true }, editorOrigin);
}

/** @param {KeyboardEvent} event */
function passOnShortcut({ key, ctrlKey, metaKey }) {
  // After the event's own report, so that the component gets the keys before the code runs again.
  if (key === "Enter" && (ctrlKey || metaKey)) setTimeout(() => parent.postMessage({ runs: true }, editorOrigin));
}

/** @param {number | null} picked */
function reportPick(picked) {
  parent.postMessage({ run: shownRun, picked }, editorOrigin);
}

addEventListener("message", (/** @type {MessageEvent<ToFrame>} */ { source, origin, data }) => {
  if (source !== parent || origin !== editorOrigin) return;
  if (data.type === "mount") mount(data.run, data.continues ?? false);
  else if (data.type === "patch") patch(data.data);
  else if (data.type === "go") history.go(data.steps);
  else if (data.type === "visit") visit(data.path);
  else if (data.type === "still") showStill(container, data.page, showProblem);
  else if (data.type === "point") point(data.request, view, reportPick);
  else {
    view?.close();
    showProblem("");
    container.replaceChildren();
  }
});
addEventListener("wheel", () => scrolled.clear(), { capture: true, passive: true });
for (const type of ["pointerdown", "keydown"]) {
  addEventListener(type, ({ target }) => target === problem || noticeUse(), { capture: true });
}
addEventListener("keydown", passOnShortcut, { capture: true });
