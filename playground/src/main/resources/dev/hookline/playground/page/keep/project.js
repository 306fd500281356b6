/** @import { Connection } from "../connection.js" */
/** @import { Incoming } from "../messages.js" */
/** @import { Runner } from "../runner.js" */
/** @import { Workspace } from "./workspace.js" */
import { dismiss, notify } from "../notices.js";
import { Signal } from "../signal.js";

/** @typedef {Incoming["project"]} Listing */

/** The watched folder: opens its files, and decides what a save does to what is open. */
export class Project {
  /** @type {Signal<Listing | undefined>} what the folder holds, or nothing if the server watches none */
  listed = new Signal();
  #connection;
  #runner;
  #workspace;
  /** @type {Listing | undefined} */
  #listing;
  /** @type {{ path: string, preview: string | undefined, follows: boolean } | undefined} to open once it is read */
  #wanted;

  /**
   * @param {Connection} connection
   * @param {Runner} runner
   * @param {Workspace} workspace
   */
  constructor(connection, runner, workspace) {
    this.#connection = connection;
    this.#runner = runner;
    this.#workspace = workspace;
    connection.on("hello", ({ watch }) => this.#greeted(watch));
    connection.on("project", (listing) => this.#changed(listing));
    connection.on("watched", (file) => this.#arrived(file));
    connection.on("missing", ({ path }) => this.#missing(path));
    connection.on("classpath", ({ entries }) => {
      if (!entries.length) return dismiss("classpath");
      notify("classpath", `Waiting for a build to finish writing ${entries.join(", ")}.`, "info");
    });
    // Whatever the user does meanwhile comes before a file that is on its way.
    workspace.changed.listen(() => (this.#wanted = undefined));
    workspace.opened.listen(() => dismiss("file"));
  }

  get isWatched() {
    return this.#listing !== undefined;
  }

  /**
   * Opens a file, which then stays open whatever is saved.
   *
   * @param {string} path
   * @param {string} [preview]
   */
  choose(path, preview) {
    this.#wanted = { path, preview, follows: false };
    this.#read(path);
  }

  /** Opens the file that was saved last and has something to show, and goes on doing so. */
  follow() {
    const path = this.#listing?.latest;
    if (!path) return;
    this.#wanted = { path, preview: undefined, follows: true };
    this.#read(path);
  }

  /** @param {string} path */
  #read(path) {
    if (this.#listing) this.#connection.send({ type: "read", path });
  }

  /** @param {boolean} watches */
  #greeted(watches) {
    this.#listing = undefined;
    for (const topic of ["folder", "classpath", "file"]) dismiss(topic);
    if (watches) return;
    this.listed.fire(undefined);
    if (this.#wanted) notify("file", `${this.#wanted.path} cannot be shown: start the playground with --watch.`);
  }

  /** @param {Listing} listing */
  #changed(listing) {
    this.#listing = listing;
    this.listed.fire(listing);
    if (listing.problem) notify("folder", listing.problem);
    else dismiss("folder");

    const { origin, draft } = this.#workspace;
    if (this.#wanted && !this.#wanted.follows) return this.#read(this.#wanted.path);
    if (origin.standIn) return this.follow();
    if (listing.compiling) return;
    if (origin.follows && listing.latest) return this.follow();
    if (draft.path) return this.#read(draft.path);
    if (listing.saved.length) {
      const action = { label: "Show the project", run: () => this.follow() };
      notify("file", `${listing.saved[0]} was saved.`, "info", action);
    }
  }

  /** @param {Incoming["watched"]} arrived */
  #arrived(arrived) {
    if (!this.#listing) return;
    const { path, source } = arrived;
    const file = { ...arrived, folder: this.#listing.folder };
    const { origin, draft, preview } = this.#workspace;
    if (this.#wanted?.path === path) {
      dismiss("file");
      this.#workspace.openFile(file, this.#wanted.preview, this.#wanted.follows);
    } else if (this.#wanted || draft.path !== path) {
      // The user has moved on since it was asked for.
    } else if (origin.kind === "file") {
      dismiss("file");
      this.#workspace.openFile(file, preview, origin.follows === true);
    } else {
      if (source === draft.source) dismiss("file");
      else if (this.#listing.saved.includes(path)) this.#offer(path);
      this.#runner.run();
    }
  }

  /** @param {string} path */
  #offer(path) {
    const action = { label: "Open the saved file", run: () => this.choose(path, this.#workspace.preview) };
    notify("file", `${path} was saved. This draft of it is unchanged, and stays in Drafts.`, "info", action);
  }

  /** @param {string} path */
  #missing(path) {
    const { origin, draft } = this.#workspace;
    const isOpen = draft.path === path;
    if (isOpen && origin.kind !== "file" && !this.#wanted) return this.#runner.run();
    if (!isOpen && this.#wanted?.path !== path) return;
    if (isOpen && origin.kind === "file") this.#runner.clear();
    notify("file", `There is no ${path} in ${this.#listing?.folder}.`);
  }
}
