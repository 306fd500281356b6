// Types for the part of Ace that the page uses. Its script defines one global.

/** @import { Suggestion } from "../messages/completing.js" */
/** @import { Answer } from "./suggester.js" */

/** @typedef {{ row: number, column: number }} Position counted from 0 */

/**
 * A row of the completion list. Ace reads all but the first two properties.
 *
 * @typedef {object} Entry
 * @property {Suggestion} item
 * @property {Answer} answer
 * @property {string} caption
 * @property {string} value
 * @property {string | undefined} snippet
 * @property {string} meta
 * @property {number} score
 * @property {string} docText
 * @property {Completer} completer
 */

/**
 * @typedef {object} Completer
 * @property {RegExp[]} identifierRegexps
 * @property {(editor: AceEditor, session: Session, at: Position, prefix: string, give: (error: null, found: Entry[]) => void) => void} getCompletions
 * @property {(editor: AceEditor, entry: Entry) => void} insertMatch
 */

/**
 * @typedef {object} TextDocument
 * @property {(text: string) => void} setValue
 * @property {(offset: number) => Position} indexToPosition
 * @property {(at: Position) => number} positionToIndex
 * @property {(at: Position, text: string) => void} insert
 */

/**
 * @typedef {object} Session
 * @property {() => string} getValue
 * @property {() => number} getLength
 * @property {TextDocument} doc
 * @property {(range: { start: Position, end: Position }, text: string) => void} replace
 * @property {(options: object) => void} setOptions
 * @property {(event: "change", listener: () => void) => void} on
 * @property {(annotations: { row: number, type: string, text: string }[]) => void} setAnnotations
 * @property {(range: object, className: string, type: "fullLine" | "text") => number} addMarker
 * @property {(id: number) => void} removeMarker
 * @property {() => void} destroy
 */

/**
 * @typedef {object} AceEditor
 * @property {Session} session
 * @property {(session: Session) => void} setSession
 * @property {(options: object) => void} setOptions
 * @property {(theme: { cssClass: string, cssText: string }) => void} setTheme
 * @property {(line: number, column: number) => void} gotoLine
 * @property {() => void} focus
 * @property {() => boolean} isFocused
 * @property {(now: boolean) => void} resize
 * @property {{ getElement(): HTMLElement }} textInput
 * @property {{ setScrollMargin(top: number, bottom: number): void, scrollCursorIntoView(): void }} renderer
 * @property {Commands} commands
 * @property {Completer[]} completers
 * @property {boolean} inMultiSelectMode
 * @property {() => Position} getCursorPosition
 * @property {() => void} clearSelection
 * @property {(event: string, listener: () => void) => void} on
 */

/**
 * @typedef {object} Commands
 * @property {(command: { name: string, bindKey: string, exec: () => void }) => void} addCommand
 * @property {(name: string) => void} removeCommand
 * @property {(event: "afterExec", listener: (event: { command: { name: string } }) => void) => void} on
 */

/**
 * @typedef {object} Popup
 * @property {HTMLElement} container
 * @property {Entry[]} data
 * @property {boolean} isOpen
 * @property {boolean} isTopdown whether it is below the caret
 * @property {() => number} getRow
 * @property {(row: number) => void} setRow
 */

/** @typedef {{ bindKeys(commands: Record<string, () => unknown>): void }} KeyHandler */

/**
 * @typedef {object} CompletionList
 * @property {KeyHandler} keyboardHandler
 * @property {Record<string, () => unknown>} commands by key; one that gives false leaves the key to the editor
 * @property {() => unknown} insertMatch
 * @property {() => void} detach
 * @property {boolean} [activated]
 * @property {Popup} [popup] made on first use
 * @property {HTMLElement | null} [tooltipNode]
 * @property {(editor: AceEditor) => void} showPopup
 * @property {(entry: Entry) => void} showDocTooltip
 * @property {() => void} updateDocTooltip
 * @property {() => void} hideDocTooltip
 */

/** @typedef {{ token?: string, regex?: RegExp, next?: string, defaultToken?: string }} Rule */
/** @typedef {{ HighlightRules: new () => { getRules(): Record<string, Rule[]> } }} Mode */

/**
 * @typedef {Record<"ace/mode/java" | "ace/mode/kotlin", { Mode: new () => Mode }>
 *   & { "ace/autocomplete": { Autocomplete: { for(editor: AceEditor): CompletionList } } }
 *   & { "ace/keyboard/hash_handler": { HashHandler: new () => KeyHandler } }} Modules
 */

/**
 * @typedef {object} Ace
 * @property {(element: HTMLElement, options: object) => AceEditor} edit
 * @property {(text: string) => Session} createEditSession
 * @property {new (row: number, column: number, endRow: number, endColumn: number) => object} Range
 * @property {<K extends keyof Modules>(module: K) => Modules[K]} require
 */

/** @type {Ace} */
export const ace = Reflect.get(window, "ace");
