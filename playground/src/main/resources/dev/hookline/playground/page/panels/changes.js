/** @import { Difference, NamedValue, ValueChange } from "../messages/inspecting.js" */
/** @import { ValueSource } from "./values.js" */
import { make } from "../dom.js";
import { ValueView } from "./values.js";

/**
 * Shows where a value has changed, and then the whole of it before and after.
 *
 * @param {ValueChange} change
 * @param {ValueSource} source
 */
export function changeView({ before, after, differences, isCut }, source) {
  /** @param {NamedValue} value */
  const tree = (value) => new ValueView(source).show(value);

  /** @param {Difference} difference */
  function row({ path, removed, added, passage }) {
    const parts = passage
      ? make(
          "span",
          { className: "passage" },
          passage.lead,
          passage.removed !== "" && make("del", {}, passage.removed),
          passage.added !== "" && make("ins", {}, passage.added),
          passage.trail,
        )
      : make(
          "span",
          { className: "sides" },
          removed !== null && make("del", {}, tree(removed)),
          added !== null && make("ins", {}, tree(added)),
        );
    return make("div", { className: "difference" }, path !== "" && make("code", {}, path), " ", parts);
  }

  // If one value has simply taken the other's place, the difference already shows both.
  const isReplaced = differences.some(({ path, removed, added }) => !path && removed && added);
  const note = noteOn(differences.length, isCut);
  return make(
    "div",
    { className: "change" },
    ...(isReplaced ? [] : differences.map(row)),
    note !== "" && make("small", {}, note),
    tree(before),
    tree(after),
  );
}

/**
 * @param {number} count of the differences found
 * @param {boolean} isCut
 */
function noteOn(count, isCut) {
  if (count > 0) return isCut ? "There may be more differences." : "";
  return isCut
    ? "No difference in the part that could be compared."
    : "Another object, but its contents look the same.";
}
