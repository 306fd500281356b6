/** @import { Language } from "../messages.js" */
/** @import { Snippet } from "./format.js" */

const STARTERS = {
  java: 'static Node preview() {\n  return p("Hello");\n}\n',
  kotlin: 'fun preview() = html {\n    p { +"Hello" }\n}\n',
};

/**
 * What a new draft holds.
 *
 * @param {Language} language
 * @returns {Snippet}
 */
export function starter(language) {
  return { title: "Untitled", language, source: STARTERS[language], test: "" };
}

/** @param {Snippet} snippet */
export function hasStarterCode({ language, source }) {
  return source.trim() === STARTERS[language].trim();
}
