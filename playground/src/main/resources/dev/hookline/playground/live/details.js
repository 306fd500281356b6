/** @import { EventDetails, SentFile, Transfer } from "./protocol.js" */

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

/** What a wheel's line is taken to be, in pixels. */
const LINE_HEIGHT = 16;

/** The most types, and the most files, that the server takes from one event. */
const MAX_ITEMS = 64;

/** Allows for the JSON around a file's name, type and content. */
const FILE_OVERHEAD = 64;

/**
 * What an event says of the mouse and the keyboard.
 *
 * @param {Event} event
 * @returns {EventDetails}
 */
export function detailsOf(event) {
  if (event instanceof KeyboardEvent) {
    const { key, code, repeat } = event;
    return { key, code, repeat, modifiers: modifiersOf(event) };
  }
  if (event instanceof MouseEvent) return { mouse: mouseOf(event), modifiers: modifiersOf(event) };
  if (event instanceof InputEvent) return { inputType: event.inputType, data: dataOf(event) };
  return event instanceof CompositionEvent ? { data: dataOf(event) } : {};
}

/**
 * The data of a clipboard or drag event, as far as it fits.
 *
 * @param {Event} event
 * @param {number} room in characters
 * @returns {{ transfer: Transfer, files: File[], leftOut: string[] } | undefined}
 */
export function transferOf(event, room) {
  /** @type {DataTransfer | null | undefined} */
  const data = Reflect.get(event, event instanceof DragEvent ? "dataTransfer" : "clipboardData");
  if (!data) return undefined;
  const types = data.types.slice(0, MAX_ITEMS);
  /** @type {string[]} */
  const leftOut = [];
  /** @type {(name: string, length: number) => boolean} */
  const fits = (name, length) => {
    const hasRoom = length <= room;
    if (hasRoom) room -= length;
    else leftOut.push(name);
    return hasRoom;
  };
  const texts = types
    .filter((type) => type !== "Files")
    .map((type) => /** @type {const} */ ([type, data.getData(type)]))
    .filter(([type, text]) => text && fits(type, JSON.stringify(text).length));
  const files = [...data.files].filter(({ name, type, size }, index) =>
    fits(
      name,
      index < MAX_ITEMS ? (size * 4) / 3 + (name + type).length + FILE_OVERHEAD : Infinity,
    ),
  );
  return { transfer: { types, texts: Object.fromEntries(texts) }, files, leftOut };
}

/**
 * Reads those that can be read. A folder cannot.
 *
 * @param {File[]} files
 * @returns {Promise<SentFile[]>}
 */
export async function readFiles(files) {
  const results = await Promise.allSettled(files.map(readFile));
  return results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
}

/** @param {File} file */
async function readFile(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return { name: file.name, type: file.type, base64 };
}

/** @param {KeyboardEvent | MouseEvent} event */
function modifiersOf(event) {
  return MODIFIERS.filter((key) => event.getModifierState(key));
}

/**
 * A long paste is in the field's value already, and a second copy could make the report too large.
 *
 * @param {InputEvent | CompositionEvent} event
 */
function dataOf({ data }) {
  return data && data.length <= 10_000 ? data : undefined;
}

/** @param {MouseEvent} event */
function mouseOf(event) {
  const { button, buttons, clientX: x, clientY: y, detail: clicks } = event;
  if (!(event instanceof WheelEvent)) return { button, buttons, x, y, clicks };
  const unit = [1, LINE_HEIGHT, innerHeight][event.deltaMode] ?? 1;
  return {
    button,
    buttons,
    x,
    y,
    clicks,
    wheelX: event.deltaX * unit,
    wheelY: event.deltaY * unit,
  };
}
