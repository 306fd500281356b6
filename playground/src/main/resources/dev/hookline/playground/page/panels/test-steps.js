/** @import { Step, Steps, TestResult } from "../messages/testing.js" */
/** @import { Preview } from "./preview.js" */
/** @import { TestedText } from "./tested-text.js" */
import { make } from "../dom.js";

/** The name under which steps take the preview's place. */
export const STEPS_OWNER = "tests";

const NO_PICTURE = { html: "<p>Nothing was kept of this step: it had no value yet, or its page was too large.</p>" };

/**
 * A test's steps. Choosing one shows its page in place of the preview, and its line in the test.
 *
 * @param {TestResult} result
 * @param {TestedText} tested
 * @param {Preview} preview
 * @param {boolean} open
 */
export function stepList({ name, steps }, tested, preview, open) {
  const total = steps.items.length + steps.leftOut;
  const list = make("ol", { role: "radiogroup", ariaLabel: `Steps of ${name}` });
  const summary = make("summary", {}, total === 1 ? "1 step" : `${total.toLocaleString("en")} steps`);
  const details = make("details", { className: "steps", open, ontoggle: fill }, summary, list);

  /** Most lists are never opened, so the rows wait until one is. */
  function fill() {
    if (!details.open || list.firstChild) return;
    const hasFailure = steps.items.at(-1)?.kind === "failure";
    const rows = steps.items.map((step, index) => row(step, step.kind === "failure" ? total : index + 1));
    const gap = `${steps.leftOut.toLocaleString("en")} more ${steps.leftOut === 1 ? "step was" : "steps were"} not kept.`;
    if (steps.leftOut) rows.splice(rows.length - Number(hasFailure), 0, make("li", { className: "quiet", role: "none" }, gap));
    list.append(...rows);
  }

  /**
   * @param {Step} step
   * @param {number} number
   */
  function row(step, number) {
    const text = wording(step, steps, tested);
    const radio = make("input", { type: "radio", name: "test-step", onchange: choose });
    const link = !!step.line && Object.assign(tested.link("test", step.line), { tabIndex: -1 });

    function choose() {
      if (step.line) tested.reveal(step.line);
      preview.showStill({
        owner: STEPS_OWNER,
        caption: `Step ${number} of ${total}: ${text}`,
        page: pageOf(step, steps),
        left: () => (radio.checked = false),
        refocus: () => radio.focus(),
      });
    }

    const label = make("label", {}, radio, make("small", {}, String(number)), make("span", {}, text));
    return make("li", { className: `step-${step.kind}`, role: "none" }, label, link);
  }

  fill();
  return details;
}

/**
 * A harness does not see which of a bare hook's actions was called, so the line of the test says it.
 *
 * @param {Step} step
 * @param {Steps} steps
 * @param {TestedText} tested
 */
function wording({ kind, text, line, picture }, steps, tested) {
  const isOfHook = steps.pictures[picture ?? -1]?.dark === null;
  const code = kind === "update" && isOfHook && line && tested.of("test").split("\n")[line - 1]?.trim();
  return code ? code.replace(/;$/, "").slice(0, 300) : text;
}

/**
 * @param {Step} step
 * @param {Steps} steps
 */
function pageOf(step, { pictures, sheets }) {
  const picture = pictures[step.picture ?? -1];
  return picture ? { ...picture, sheets: picture.sheets.map((index) => sheets[index] ?? "") } : NO_PICTURE;
}
