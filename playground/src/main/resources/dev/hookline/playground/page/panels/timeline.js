/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { RenderedComponent } from "../messages/inspecting.js" */
/** @import { ComponentTree } from "./components.js" */
/** @import { Preview } from "./preview.js" */
/** @import { ValueSource } from "./values.js" */
import { byId, duration, make } from "../dom.js";
import { changeView } from "./changes.js";

const MAX_RENDERS = 200;

/**
 * Lists the renders, newest first. They are radio buttons, so the arrow keys move through time.
 *
 * @param {Connection} connection
 * @param {Preview} preview
 * @param {ComponentTree} tree
 * @param {ValueSource} values
 */
export function setUpTimeline(connection, preview, tree, values) {
  const list = byId("renders");
  const live = byId("live", HTMLInputElement);
  /** @type {number | null} */
  let chosen = null;
  /** @type {Map<number, HTMLInputElement>} of the renders whose page is still kept, the oldest first */
  const choices = new Map();

  function left() {
    chosen = null;
    live.checked = true;
    tree.showLive();
  }

  /** @param {number | null} seq */
  function choose(seq) {
    if (seq === null) {
      left();
      preview.showLive();
    }
    chosen = seq;
    connection.send({ type: "showRender", seq });
  }

  /** @param {RenderedComponent} component */
  function reasons({ name, why, changes }) {
    const plain = why.filter((_, index) => !changes.some((change) => change.why === index));
    return [
      (plain.length > 0 || changes.length === 0) && fact("why", name, plain.join("; ")),
      ...changes.flatMap((change) => [
        fact("why", name, change.subject),
        changeView(change, values),
      ]),
    ];
  }

  /** @param {Incoming["render"]} render */
  function row({ seq, atMillis, components, effects, pending, dropped }) {
    const choice = make("input", { type: "radio", name: "render", onchange: () => choose(seq) });
    choices.set(seq, choice);
    return make(
      "label",
      { className: "render" },
      choice,
      make("b", {}, `#${seq}`),
      make(
        "div",
        { className: "facts" },
        ...components.flatMap(reasons),
        ...effects.map((text) => fact("effect", "effect", text)),
        ...pending.map((text) => fact("pending", "pending", text)),
        dropped > 0 && fact("dropped", "left out", `${dropped} renders before this one`),
      ),
      make("small", {}, duration(atMillis)),
    );
  }

  /** @param {number} firstKept */
  function forgetBefore(firstKept) {
    for (const [seq, choice] of choices) {
      if (seq >= firstKept) return;
      if (seq === chosen) continue;
      choices.delete(seq);
      choice.disabled = true;
      choice.title = "The page of this render is no longer kept.";
    }
  }

  connection.on("render", (render) => {
    list.prepend(row(render));
    forgetBefore(render.firstKept);
    if (list.childElementCount <= MAX_RENDERS) return;
    const oldest = list.lastElementChild;
    (oldest?.querySelector(":checked") ? oldest.previousElementSibling : oldest)?.remove();
  });
  connection.on("past", ({ seq, data, roots }) => {
    if (seq !== chosen) return;
    tree.showPast(seq, roots);
    preview.showStill({
      owner: "timeline",
      caption: `As it was at render ${seq}.`,
      page: { patches: data },
      left,
      refocus: () => live.focus(),
    });
  });
  preview.runChanged.listen(() => {
    left();
    preview.showLive("timeline");
    list.replaceChildren();
    choices.clear();
  });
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
