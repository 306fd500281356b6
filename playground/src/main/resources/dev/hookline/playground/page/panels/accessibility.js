/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { AccessibleLine, AuditViolation } from "../messages/inspecting.js" */
/** @import { FinderBar } from "./finder.js" */
/** @import { Preview } from "./preview.js" */
import { byId, make } from "../dom.js";
import { arrange, setText, Views } from "./updating.js";

/**
 * Shows the audit's violations and the accessibility tree. The worker makes them only while the
 * panel is open. A row points out its element, and choosing it gives the element's finder.
 *
 * @param {Connection} connection
 * @param {Preview} preview
 * @param {FinderBar} finder
 */
export function setUpAccessibility(connection, preview, finder) {
  const panel = byId("a11y-panel");
  const note = make("p", { className: "panel-note", role: "status" });
  const verdict = make("h3", { id: "a11y-verdict" });
  const treeTitle = make("h3", { id: "a11y-tree-title" });
  const violations = make("div", { id: "violations", role: "listbox", ariaLabel: "Violations" });
  const tree = make("div", { id: "a11y-tree", role: "tree", ariaLabel: "Accessibility tree" });
  const violationRows = new Views(() => make("div", { role: "option", tabIndex: -1 }));
  const treeRows = new Views(() => make("div", { role: "treeitem", tabIndex: -1 }));
  /** @type {WeakMap<Element, number | null>} the id of each row's element */
  let elements = new WeakMap();
  panel.append(note, verdict, violations, treeTitle, tree);

  /** @param {Incoming["accessibility"]} found */
  function show({ lines, lineCount, violations: broken, violationCount }) {
    const count = violationCount === 1 ? "1 violation" : `${violationCount || "No"} violations`;
    setText(verdict, count + ofWhich(broken.length, violationCount));
    verdict.className = violationCount > 0 ? "broken" : "sound";
    setText(treeTitle, lineCount > 0 ? `Tree${ofWhich(lines.length, lineCount)}` : "The tree is empty");
    fill(
      violations,
      violationRows.update(broken, (it) => `${it.element} ${it.rule}`, showViolation),
    );
    fill(
      tree,
      treeRows.update(lines, (it) => `${it.element}`, showLine),
    );
  }

  /**
   * @param {HTMLElement} row
   * @param {AuditViolation} violation
   */
  function showViolation(row, { element, rule, where, problem, fix }) {
    elements.set(row, element);
    return redraw(
      row,
      make("b", {}, rule),
      " ",
      make("code", {}, where),
      make("p", {}, problem, " ", make("span", {}, fix)),
    );
  }

  /**
   * @param {HTMLElement} row
   * @param {AccessibleLine} line
   */
  function showLine(row, { element, depth, text }) {
    elements.set(row, element);
    row.ariaLevel = `${depth + 1}`;
    row.style.setProperty("--depth", `${depth}`);
    // A line of text starts with a quotation mark, and any other with its role.
    const role = /^[\w-]*/.exec(text)?.[0] ?? "";
    return redraw(row, make("b", {}, role), text.slice(role.length));
  }

  function clear() {
    setText(verdict, "The running component's violations and tree appear here.");
    verdict.className = "waiting";
    setText(treeTitle, "");
    fill(violations, []);
    fill(tree, []);
  }

  /** @param {EventTarget | null} target */
  function elementAt(target) {
    const row = target instanceof Element ? target.closest("[role=option], [role=treeitem]") : null;
    return (row && elements.get(row)) ?? null;
  }

  /** @param {Event} event */
  function pointOut({ target }) {
    const element = elementAt(target);
    preview.highlight(element ?? finder.element, element !== null);
  }

  /** @param {Event} event */
  function choose({ target }) {
    const element = elementAt(target);
    if (element !== null) finder.show(element);
  }

  for (const list of [violations, tree]) {
    list.addEventListener("pointerover", pointOut);
    list.addEventListener("focusin", pointOut);
    list.addEventListener("pointerleave", () => preview.highlight(finder.element));
    list.addEventListener("focusout", () => preview.highlight(finder.element));
    list.addEventListener("click", choose);
    setUpKeys(list, choose);
  }

  const watch = () => connection.send({ type: "watchAccessibility", on: !panel.hidden });
  new MutationObserver((changes) => {
    if (changes[0]?.oldValue !== panel.getAttribute("hidden")) watch();
  }).observe(panel, { attributeFilter: ["hidden"], attributeOldValue: true });
  connection.on("accessibility", show);
  preview.runChanged.listen((isRunning) => {
    // The rows stay over an edit until new ones come, but their ids are the old run's.
    elements = new WeakMap();
    if (!isRunning) clear();
    else if (!panel.hidden) watch();
  });
  preview.swapped.listen(() => {
    setText(note, preview.isLive ? "" : "Of the live page, not of the one showing.");
  });
  clear();
}

/**
 * @param {number} shown
 * @param {number} all
 */
function ofWhich(shown, all) {
  return shown < all ? ` (the first ${shown} of ${all})` : "";
}

/**
 * @param {HTMLElement} row
 * @param {(Node | string)[]} content
 */
function redraw(row, ...content) {
  const next = make("div", {}, ...content);
  if (next.textContent !== row.textContent) row.replaceChildren(...next.childNodes);
  return row;
}

/**
 * Keeps one row in the order of Tab, and the focus in the list if its row goes.
 *
 * @param {HTMLElement} list
 * @param {HTMLElement[]} rows
 */
function fill(list, rows) {
  const focused = [...list.children].findIndex((row) => row === document.activeElement);
  arrange(list, rows);
  list.hidden = rows.length === 0;
  const stop = rows.find((row) => row.tabIndex === 0) ?? rows[focused] ?? rows.at(focused < 0 ? 0 : -1);
  if (stop) stop.tabIndex = 0;
  if (focused >= 0) stop?.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} list
 * @param {(event: Event) => void} choose
 */
function setUpKeys(list, choose) {
  list.addEventListener("focusin", ({ target }) => {
    list.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    if (target instanceof HTMLElement) target.tabIndex = 0;
  });
  list.addEventListener("keydown", (event) => {
    const row = document.activeElement;
    /** @type {Record<string, Element | null | undefined>} */
    const moves = {
      ArrowUp: row?.previousElementSibling,
      ArrowDown: row?.nextElementSibling,
      Home: list.firstElementChild,
      End: list.lastElementChild,
    };
    const chooses = (event.key === "Enter" || event.key === " ") && !event.ctrlKey && !event.metaKey;
    if (!chooses && !(event.key in moves)) return;
    event.preventDefault();
    const next = moves[event.key];
    if (chooses) choose(event);
    else if (next instanceof HTMLElement) next.focus();
  });
}
