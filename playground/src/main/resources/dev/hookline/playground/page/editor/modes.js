/** @import { Language } from "../messages.js" */
/** @import { Rule } from "./ace.js" */
import { ace } from "./ace.js";

/** @type {Rule[]} */
const NAMES = [
  { token: "support.hook", regex: /\buse[A-Z]\w*/ },
  { token: "support.type", regex: /\b[A-Z]\w*[a-z]\w*/ },
];

/**
 * Ace's grammar for Java is older than text blocks and records.
 *
 * @type {Record<string, Rule[]>}
 */
const JAVA = {
  start: [
    { token: "string", regex: /"""/, next: "textBlock" },
    { token: "keyword", regex: /\b(?:record|sealed|permits|yield)(?= \w)/ },
    ...NAMES,
  ],
  textBlock: [
    { token: "string", regex: /\\./ },
    { token: "string", regex: /"""/, next: "start" },
    { defaultToken: "string" },
  ],
};

/**
 * Ace's mode for a language, with more rules ahead of its own.
 *
 * @param {Language} language
 * @param {Record<string, Rule[]>} additions by state
 */
function extended(language, additions) {
  const mode = new (ace.require(`ace/mode/${language}`).Mode)();
  mode.HighlightRules = class extends mode.HighlightRules {
    constructor() {
      super();
      const rules = this.getRules();
      for (const [state, added] of Object.entries(additions)) {
        rules[state] = [...added.map((rule) => ({ ...rule })), ...(rules[state] ?? [])];
      }
    }
  };
  return mode;
}

/** The session options for each language. */
export const MODES = {
  java: { mode: extended("java", JAVA), tabSize: 2 },
  kotlin: { mode: extended("kotlin", { start: NAMES }), tabSize: 4 },
};
