/** @import { ListedPreview } from "../messages/server.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Listing, Project } from "./project.js" */
/** @import { Workspace } from "./workspace.js" */
import { make } from "../dom.js";
import { addressOf } from "./address.js";
import { partsOf } from "./preview-names.js";
import { Sidebar } from "./sidebar.js";

const KIND_NAMES = { preview: "", component: "component", hook: "hook", typed: "needs props" };

/** The searchable list of a watched project's components and previews. */
export class ProjectList {
  #project;
  #workspace;
  #search = make("input", {
    id: "project-search",
    type: "search",
    ariaLabel: "Search the project",
    placeholder: "Search",
    autocomplete: "off",
    spellcheck: false,
  });
  #follow = make("input", { id: "project-follow", type: "checkbox" });
  #list = make("ul", { id: "project-list" });
  #note = make("p", { id: "project-note", className: "quiet", role: "status" });
  #sidebar;
  /** @type {Listing | undefined} */
  #listing;
  /** @type {string | undefined} the preview of the open file that is showing */
  #showing;

  /**
   * @param {Project} project
   * @param {Runner} runner
   * @param {Workspace} workspace
   */
  constructor(project, runner, workspace) {
    this.#project = project;
    this.#workspace = workspace;
    const close = make("button", { className: "close", onclick: () => this.#sidebar.stepAside() }, "Close");
    const panel = make(
      "nav",
      { id: "project", ariaLabel: "Project", onkeydown: (event) => this.#move(event) },
      make("header", {}, this.#search, close),
      this.#list,
      this.#note,
      make("label", { title: "Show each file as it is saved" }, this.#follow, "Follow saves"),
    );
    this.#sidebar = new Sidebar(panel, "Project", this.#search);

    this.#search.addEventListener("input", () => this.#draw());
    this.#follow.addEventListener("change", () => {
      if (this.#follow.checked) project.follow();
      else project.choose(workspace.origin.id, this.#showing);
    });
    project.listed.listen((listing) => {
      const isSame = JSON.stringify(listing?.files) === JSON.stringify(this.#listing?.files);
      this.#listing = listing;
      this.#sidebar.exists = listing !== undefined;
      this.#follow.disabled = !listing?.latest;
      if (isSame) this.#explain();
      else this.#draw();
    });
    runner.offered.listen(({ file, showing }) => this.#mark(file === "source" ? (showing ?? undefined) : undefined));
    runner.switched.listen(() => this.#mark(workspace.preview));
    workspace.changed.listen(() => (this.#follow.checked = workspace.origin.follows === true));
  }

  get #links() {
    return [...this.#list.querySelectorAll("a")];
  }

  #draw() {
    const focused = this.#links.find((link) => link === document.activeElement)?.href;
    const words = this.#search.value.toLowerCase().split(/\s+/);
    const rows = (this.#listing?.files ?? []).flatMap(({ path, previews }) => {
      const found = previews.filter(({ name }) => {
        const text = `${path} ${name}`.toLowerCase();
        return words.every((word) => text.includes(word));
      });
      return found.length ? [this.#group(path, found)] : [];
    });
    this.#list.replaceChildren(...rows);
    this.#explain();
    this.#mark(this.#showing);
    if (focused) (this.#links.find(({ href }) => href === focused) ?? this.#search).focus();
  }

  /**
   * @param {string} path
   * @param {ListedPreview[]} previews
   */
  #group(path, previews) {
    const folderEnd = path.lastIndexOf("/");
    const fileName = path.slice(folderEnd + 1);
    const ownClass = fileName.slice(0, fileName.lastIndexOf("."));
    const links = previews.map(({ name, kind }) => {
      /** @param {MouseEvent} event */
      const onclick = (event) => {
        // With a key held down, it opens elsewhere as any link does.
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        this.#project.choose(path, name);
        this.#sidebar.stepAside();
      };
      const { scope, own } = partsOf(name);
      const note = [scope !== ownClass && scope, KIND_NAMES[kind]].filter(Boolean).join(" · ");
      return make(
        "a",
        { href: addressOf({ file: path, preview: name }), title: name, onclick },
        make("span", {}, own),
        !!note && make("small", {}, note),
      );
    });
    // The end of a long folder tells the most, so the style cuts it at the start.
    const folder = make("small", {}, make("bdi", {}, path.slice(0, Math.max(folderEnd, 0))));
    return make(
      "li",
      {},
      make("p", { title: path }, make("b", {}, fileName), folder),
      make("ul", { ariaLabel: path }, ...links.map((link) => make("li", {}, link))),
    );
  }

  #explain() {
    const { files = [], compiling = false, compiles = false } = this.#listing ?? {};
    const count = this.#links.length;
    let text = "";
    if (!files.length && compiling) text = "Compiling the project…";
    else if (!compiles && !compiling) text = "The list is brought up to date when the project compiles.";
    else if (!files.length) text = "Components, and static methods whose names start with preview, appear here.";
    else if (this.#search.value.trim()) text = count ? `${count} found` : "Nothing has that name.";
    if (this.#note.textContent !== text) this.#note.textContent = text;
  }

  /**
   * Marks what is showing, which is also the list's one stop for the Tab key.
   *
   * @param {string | undefined} showing
   */
  #mark(showing) {
    this.#showing = showing;
    const { path } = this.#workspace.draft;
    const address = addressOf({ file: path, preview: showing });
    const links = this.#links;
    const current = links.find((link) => link.getAttribute("href") === address);
    if (current && !current.ariaCurrent) current.scrollIntoView({ block: "nearest" });
    for (const link of links) {
      link.ariaCurrent = link === current ? "page" : null;
      link.tabIndex = link === (current ?? links[0]) ? 0 : -1;
    }
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const stops = [this.#search, ...this.#links];
    const at = stops.findIndex((stop) => stop === event.target);
    if (at < 0) return;
    if (at === 0 && event.key === "Enter") {
      event.preventDefault();
      return stops[1]?.click();
    }
    /** @type {Record<string, number>} Home and End move the caret while it is in the search field. */
    const targets = { ArrowDown: at + 1, ArrowUp: at - 1, ...(at > 0 && { Home: 1, End: stops.length - 1 }) };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    stops[target]?.focus();
  }
}
