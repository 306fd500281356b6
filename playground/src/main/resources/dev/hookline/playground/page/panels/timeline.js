/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Preview } from "./preview.js" */
import { byId, duration, make } from "../dom.js";

const MAX_RENDERS = 200;

/**
 * Lists the renders, newest first. They are radio buttons, so the arrow keys move through time.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Preview} preview
 */
export function setUpTimeline(connection, runner, preview) {
  const list = byId("renders");
  const live = byId("live", HTMLInputElement);
  /** @type {number | null} */
  let chosen = null;

  function left() {
    chosen = null;
    live.checked = true;
  }

  function showLive() {
    left();
    preview.showLive("timeline");
  }

  /** @param {number | null} seq */
  function choose(seq) {
    if (seq === null) showLive();
    chosen = seq;
    connection.send({ type: "showRender", seq });
  }

  function clear() {
    showLive();
    list.replaceChildren();
  }

  /** @param {Incoming["render"]} render */
  function row({ seq, atMillis, components, effects, pending, dropped }) {
    return make(
      "label",
      { className: "render" },
      make("input", { type: "radio", name: "render", onchange: () => choose(seq) }),
      make("b", {}, `#${seq}`),
      make(
        "span",
        { className: "facts" },
        ...components.map(({ name, why }) => fact("why", name, why.join("; "))),
        ...effects.map((text) => fact("effect", "effect", text)),
        ...pending.map((text) => fact("pending", "pending", text)),
        dropped > 0 && fact("dropped", "left out", `${dropped} renders before this one`),
      ),
      make("small", {}, duration(atMillis)),
    );
  }

  connection.on("render", (render) => {
    list.prepend(row(render));
    if (list.childElementCount <= MAX_RENDERS) return;
    const oldest = list.lastElementChild;
    (oldest?.querySelector(":checked") ? oldest.previousElementSibling : oldest)?.remove();
  });
  connection.on("past", ({ seq, data }) => {
    if (seq !== chosen) return;
    preview.showStill({
      owner: "timeline",
      caption: `As it was at render ${seq}.`,
      page: { patches: data },
      left,
      refocus: () => live.focus(),
    });
  });
  connection.on("mounted", clear);
  connection.onWorkerGone(clear);
  runner.switched.listen(clear);
  live.addEventListener("change", () => choose(null));
}

/**
 * @param {string} className
 * @param {string} name
 * @param {string} text
 */
function fact(className, name, text) {
  return make("span", { className }, make("i", {}, name), " ", text);
}
