/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { NamedValue } from "../messages/inspecting.js" */
/** @import { Preview } from "./preview.js" */
import { make } from "../dom.js";
import { arrange, setText, Views } from "./updating.js";

const PARTS_PER_PAGE = 100;

/** Fetches the parts of values, which the worker sends only when asked. */
export class ValueSource {
  #connection;
  /** @type {Map<number, (opened: Incoming["opened"]) => void>} */
  #waiting = new Map();
  #lastId = 0;
  #isRunning = false;

  /**
   * @param {Connection} connection
   * @param {Preview} preview
   */
  constructor(connection, preview) {
    this.#connection = connection;
    connection.on("opened", (opened) => {
      this.#waiting.get(opened.id)?.(opened);
      this.#waiting.delete(opened.id);
    });
    preview.runChanged.listen((isRunning) => {
      this.#isRunning = isRunning;
      this.#waiting.clear();
    });
  }

  /**
   * @param {number} handle
   * @param {number} count how many parts at most
   * @param {(opened: Incoming["opened"]) => void} then
   */
  open(handle, count, then) {
    const id = ++this.#lastId;
    const note = "This value went with the program.";
    if (!this.#isRunning) return then({ id, parts: [], text: "", hasMore: false, note });
    this.#waiting.set(id, then);
    this.#connection.send({ type: "openValue", id, handle, count });
  }
}

/**
 * Which values are open, and how many of their parts show, by their places. It outlasts the views,
 * so a value is open again when it comes back.
 *
 * @typedef {Map<string, number>} OpenPlaces
 */

/** One value on a line, which opens as a tree if it has parts. An update leaves the focus where it is. */
export class ValueView {
  element = make("div", { className: "value" });
  #name = make("span", { className: "name" });
  #text = make("span", { className: "text" });
  #count = make("small");
  #line = make("span", { className: "line" }, this.#name, " ", this.#text, " ", this.#count);
  /** @type {Opening | undefined} */
  #opening;
  /** @type {NamedValue | undefined} */
  #value;
  #source;
  #open;
  #place;

  /**
   * @param {ValueSource} source
   * @param {OpenPlaces} open
   * @param {string} place
   */
  constructor(source, open = new Map(), place = "") {
    this.#source = source;
    this.#open = open;
    this.#place = place;
    this.element.append(this.#line);
  }

  /**
   * @param {NamedValue} value
   * @param {boolean} marks whether to mark it if it has changed
   */
  show(value, marks = false) {
    const last = this.#value;
    this.#value = value;
    const hasChanged = last?.value !== value.value || last.handle !== value.handle;
    this.#text.classList.toggle("changed", marks && last !== undefined && hasChanged);
    setText(this.#name, value.name);
    setText(this.#text, value.value);
    setText(this.#count, value.count === null ? "" : `${value.count}`);
    if (value.handle !== null) {
      if (!this.#opening) {
        this.#opening = new Opening(this.#line, this.#source, this.#open, this.#place);
        this.element.replaceChildren(this.#opening.element);
      }
      this.#opening.show(value.handle, marks);
    } else if (this.#opening) {
      this.#opening = undefined;
      this.element.replaceChildren(this.#line);
    }
    return this.element;
  }
}

/** The part of a view that opens, and what shows in it then. */
class Opening {
  element = make("details");
  #body = make("div", { className: "parts" });
  #text = make("pre");
  #note = make("small");
  #more = make("button", { type: "button", onclick: () => this.#showMore() }, "Show more");
  /** @type {Views<ValueView>} */
  #parts = new Views((key) => new ValueView(this.#source, this.#open, `${this.#place}/${key}`));
  #handle = 0;
  /** The handle whose parts were last asked for. */
  #asked = 0;
  #marks = false;
  #source;
  #open;
  #place;

  /**
   * @param {HTMLElement} line
   * @param {ValueSource} source
   * @param {OpenPlaces} open
   * @param {string} place
   */
  constructor(line, source, open, place) {
    this.#source = source;
    this.#open = open;
    this.#place = place;
    this.element.append(make("summary", {}, line), this.#body);
    this.element.open = open.has(place);
    this.element.addEventListener("toggle", () => {
      if (this.element.open) open.set(place, open.get(place) ?? PARTS_PER_PAGE);
      else open.delete(place);
      this.#marks = false;
      this.#load();
    });
  }

  /**
   * @param {number} handle
   * @param {boolean} marks
   */
  show(handle, marks) {
    if (handle === this.#handle) {
      for (const mark of this.#body.querySelectorAll(".changed")) mark.classList.remove("changed");
    }
    this.#handle = handle;
    this.#marks = marks;
    this.#load();
  }

  #showMore() {
    this.#open.set(this.#place, 2 * (this.#open.get(this.#place) ?? PARTS_PER_PAGE));
    this.#asked = 0;
    this.#load();
  }

  #load() {
    const count = this.#open.get(this.#place);
    if (count === undefined || this.#asked === this.#handle) return;
    this.#asked = this.#handle;
    this.#source.open(this.#handle, count, (opened) => this.#fill(opened));
  }

  /** @param {Incoming["opened"]} opened */
  #fill({ parts, text, hasMore, note }) {
    const rows = this.#parts.update(
      parts,
      (part) => part.name,
      (view, part) => view.show(part, this.#marks),
    );
    setText(this.#text, text);
    setText(this.#note, note);
    const extras = [text && this.#text, hasMore && this.#more, note && this.#note];
    arrange(this.#body, [...rows, ...extras.filter((extra) => extra instanceof HTMLElement)]);
  }
}
