// Types for the part of Ace that the page uses. Its script defines one global.

/** @typedef {{ row: number, column: number }} Position counted from 0 */
/** @typedef {{ caption: string, value: string, meta: string, score: number, docText: string }} Completion */

/**
 * @typedef {object} Completer
 * @property {(editor: AceEditor, session: Session, at: Position, prefix: string, give: (error: null, found: Completion[]) => void) => void} getCompletions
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
 * @property {(row: number, column: number) => { type: string } | null} getTokenAt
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
 * @property {{ removeCommand(name: string): void, on(event: "afterExec", listener: (event: { command: { name: string } }) => void): void }} commands
 * @property {{ popup?: { renderer: { on(event: "afterRender", listener: () => void): void } }, tooltipTimer(): void }} [completer]
 */

/** @typedef {{ bindKeys(commands: Record<string, () => unknown>): void }} KeyHandler */

/**
 * @typedef {object} CompletionList
 * @property {KeyHandler} keyboardHandler
 * @property {Record<string, () => unknown>} commands by key; one that gives false leaves the key to the editor
 * @property {() => unknown} insertMatch
 * @property {() => void} detach
 */

/** @typedef {{ token?: string, regex?: RegExp, next?: string, defaultToken?: string }} Rule */
/** @typedef {{ HighlightRules: new () => { getRules(): Record<string, Rule[]> } }} Mode */

/**
 * @typedef {Record<"ace/mode/java" | "ace/mode/kotlin", { Mode: new () => Mode }>
 *   & { "ace/autocomplete": { Autocomplete: { for(editor: AceEditor): CompletionList } } }
 *   & { "ace/keyboard/hash_handler": { HashHandler: new () => KeyHandler } }
 *   & { "ace/ext/language_tools": { textCompleter: Completer } }} Modules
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
