/** @import { Language } from "../messages.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, make, onClick } from "../dom.js";
import { LANGUAGE_NAMES } from "../messages.js";

/** @typedef {{ id: string, title: string, about: string, language: Language, source: string, test: string }} Example */

/** The examples, and the dialog for choosing one. */
export class Gallery {
  #workspace;
  #examples;

  /**
   * Fetches all of them now, so that they open at once and also while the server is away.
   *
   * @param {Workspace} workspace
   */
  static async load(workspace) {
    /** @type {Example[]} */
    const index = JSON.parse(await fetchFile("index.json"));
    const examples = index.map(async (example) => {
      const [source = "", test = ""] = await Promise.all([example.source, example.test].map(fetchFile));
      return { ...example, source, test };
    });
    return new Gallery(workspace, await Promise.all(examples));
  }

  /**
   * @param {Workspace} workspace
   * @param {Example[]} examples
   */
  constructor(workspace, examples) {
    this.#workspace = workspace;
    this.#examples = examples;
    const dialog = byId("examples-dialog", HTMLDialogElement);
    const cards = examples.map(({ id, title, about, language }) => {
      const onclick = () => {
        dialog.close();
        this.open((example) => example.id === id);
      };
      const tag = make("span", { className: `tag ${language}` }, LANGUAGE_NAMES[language]);
      return make("li", {}, make("button", { onclick }, make("b", {}, title), tag, make("small", {}, about)));
    });
    byId("examples").replaceChildren(...cards);
    onClick("open-examples", () => dialog.showModal());
  }

  /**
   * Opens the first example that fits.
   *
   * @param {(example: Example) => boolean} fits
   * @returns {boolean} whether one does
   */
  open(fits = () => true) {
    const example = this.#examples.find(fits);
    if (example) this.#workspace.openOriginal({ kind: "example", id: example.id }, example);
    return example !== undefined;
  }
}

/** @param {string} name */
async function fetchFile(name) {
  const response = await fetch(`gallery/${name}`);
  if (!response.ok) throw new Error(`gallery/${name} gave status ${response.status}`);
  return response.text();
}
