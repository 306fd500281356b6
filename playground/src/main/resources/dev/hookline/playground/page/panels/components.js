/** @import { Connection } from "../connection.js" */
/** @import { NamedValue, TreeNode } from "../messages/inspecting.js" */
/** @import { Runner } from "../runner.js" */
/** @import { OpenPlaces, ValueSource } from "./values.js" */
/** @import { Preview } from "./preview.js" */
import { byId, make } from "../dom.js";
import { arrange, setText, Views } from "./updating.js";
import { ValueView } from "./values.js";

/** Shows the components with their props and hooks, as they are or as they were at a past render. */
export class ComponentTree {
  /** @type {OpenPlaces} */
  #open = new Map();
  #roots;
  #note = make("p", { id: "tree-note", className: "panel-note", role: "status" });
  /** @type {TreeNode[]} */
  #live = [];
  /** @type {{ seq: number, roots: TreeNode[] } | undefined} */
  #past;
  #preview;

  /**
   * @param {Connection} connection
   * @param {Runner} runner
   * @param {Preview} preview
   * @param {ValueSource} source
   */
  constructor(connection, runner, preview, source) {
    this.#preview = preview;
    this.#roots = new ComponentList(byId("tree"), source, this.#open, "");
    byId("tree").before(this.#note);
    connection.on("tree", ({ roots }) => {
      this.#live = roots;
      if (!this.#past) this.#roots.show(roots, true);
    });
    runner.switched.listen(() => {
      this.#live = [];
      this.#open.clear();
      this.#roots.show([], false);
    });
    preview.swapped.listen(() => this.#explain());
  }

  /**
   * Marks the values that differ from those of the past render that was showing.
   *
   * @param {number} seq
   * @param {TreeNode[]} roots
   */
  showPast(seq, roots) {
    this.#roots.show(roots, this.#past !== undefined);
    this.#past = { seq, roots };
    this.#explain();
  }

  showLive() {
    if (!this.#past) return;
    this.#past = undefined;
    this.#roots.show(this.#live, false);
    this.#explain();
  }

  #explain() {
    const otherwise = this.#preview.isLive ? "" : "Values of the live page, not of the one showing.";
    setText(this.#note, this.#past ? `Values as they were at render ${this.#past.seq}.` : otherwise);
  }
}

/** The components in one parent. Each is known by its name and key, so its values stay open over an edit too. */
class ComponentList {
  element;
  #views;

  /**
   * @param {HTMLElement} element
   * @param {ValueSource} source
   * @param {OpenPlaces} open
   * @param {string} place
   */
  constructor(element, source, open, place) {
    this.element = element;
    this.#views = new Views((key) => new ComponentView(source, open, `${place}/${key}`));
  }

  /**
   * @param {TreeNode[]} nodes
   * @param {boolean} marks whether to mark the values that have changed
   */
  show(nodes, marks) {
    const items = this.#views.update(
      nodes,
      ({ name, key }) => `${name} ${key}`,
      (view, node) => view.show(node, marks),
    );
    arrange(this.element, items);
  }
}

class ComponentView {
  #name = make("b");
  #key = make("small");
  #props = make("div", { className: "prop" });
  #hooks = make("div", { className: "hook" });
  #element = make("li", {}, this.#name, " ", this.#key, this.#props, this.#hooks);
  #propViews;
  #hookViews;
  #children;

  /**
   * @param {ValueSource} source
   * @param {OpenPlaces} open
   * @param {string} place
   */
  constructor(source, open, place) {
    this.#propViews = new Views((key) => new ValueView(source, open, `${place} prop ${key}`));
    this.#hookViews = new Views((key) => new ValueView(source, open, `${place} hook ${key}`));
    this.#children = new ComponentList(make("ul"), source, open, place);
    this.#element.append(this.#children.element);
  }

  /**
   * @param {TreeNode} node
   * @param {boolean} marks
   */
  show({ name, key, props, hooks, children }, marks) {
    /** @type {(views: Views<ValueView>, values: NamedValue[]) => HTMLElement[]} */
    const rows = (views, values) =>
      views.update(
        values,
        (value) => value.name,
        (view, value) => view.show(value, marks),
      );
    setText(this.#name, name);
    setText(this.#key, key === null ? "" : `key ${key}`);
    arrange(this.#props, rows(this.#propViews, props));
    arrange(this.#hooks, rows(this.#hookViews, hooks));
    this.#children.show(children, marks);
    return this.#element;
  }
}
