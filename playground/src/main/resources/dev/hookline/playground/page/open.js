/** @import { Connection } from "./connection.js" */
/** @import { Editor } from "./editor/editor.js" */
/** @import { Drafts } from "./keep/drafts.js" */
/** @import { Runner } from "./runner.js" */
import { byId } from "./dom.js";
import { Gallery } from "./keep/gallery.js";
import { openLink } from "./keep/sharing.js";
import { Workspace } from "./keep/workspace.js";
import { notify } from "./notices.js";

/**
 * Keeps the editors and what is open in step.
 *
 * @param {Runner} runner
 * @param {Workspace} workspace
 * @param {Editor} code
 * @param {Editor} test
 */
export function connectEditors(runner, workspace, code, test) {
  const language = byId("language", HTMLSelectElement);
  workspace.opened.listen(() => {
    const { draft } = workspace;
    language.value = draft.language;
    code.open(draft.source, draft.language);
    test.open(draft.test, draft.language);
  });
  workspace.changed.listen(() => {
    for (const editor of [code, test]) editor.setLanguage(workspace.draft.language);
  });
  code.edited.listen((source) => {
    workspace.edit({ source });
    runner.runSoon();
  });
  test.edited.listen((text) => workspace.edit({ test: text }));
}

/**
 * Opens the first thing to show, and connects the ways of opening another.
 *
 * @param {Connection} connection
 * @param {Runner} runner
 * @param {Drafts} drafts
 * @param {Workspace} workspace
 */
export async function setUpOpening(connection, runner, drafts, workspace) {
  connection.on("watched", ({ path, ...file }) => {
    workspace.openOriginal({ kind: "file", id: path }, { ...file, title: path, test: "" });
  });
  const gallery = await Gallery.load(workspace).catch((error) => {
    notify("gallery", `The examples could not be loaded: ${error.message}`);
    return new Gallery(workspace, []);
  });

  const language = byId("language", HTMLSelectElement);
  language.addEventListener("change", () => {
    const chosen = language.value === "kotlin" ? "kotlin" : "java";
    // An untouched example would only stop compiling, so one in that language takes its place.
    if (workspace.origin.kind === "example" && gallery.open((it) => it.language === chosen)) return;
    workspace.edit({ language: chosen });
    runner.reset();
  });

  if (await openLink(drafts, workspace)) return;
  const last = Workspace.lastOrigin();
  if (last?.kind === "draft" && workspace.openDraft(last.id)) return;
  if (last?.kind === "example" && gallery.open(({ id }) => id === last.id)) return;
  if (drafts.list().some(({ id }) => workspace.openDraft(id)) || gallery.open()) return;
  byId("new-draft").click();
}
