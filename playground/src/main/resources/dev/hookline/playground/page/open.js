/** @import { Connection } from "./connection.js" */
/** @import { Editor } from "./editor/editor.js" */
/** @import { Place } from "./keep/address.js" */
/** @import { Drafts } from "./keep/drafts.js" */
/** @import { Origin } from "./keep/workspace.js" */
/** @import { Language } from "./messages.js" */
/** @import { Runner } from "./runner.js" */
import { byId } from "./dom.js";
import { currentPlace, keepAddress } from "./keep/address.js";
import { Gallery } from "./keep/gallery.js";
import { setUpPreviewChoice } from "./keep/preview-choice.js";
import { ProjectList } from "./keep/project-list.js";
import { Project } from "./keep/project.js";
import { openLink } from "./keep/sharing.js";
import { hasStarterCode, starter } from "./keep/starters.js";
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
  let isReloading = false;
  workspace.opened.listen(() => {
    const { draft } = workspace;
    byId("language", HTMLSelectElement).value = draft.language;
    code.open(draft.source, draft.language);
    test.open(draft.test, draft.language);
  });
  workspace.reloaded.listen(() => {
    isReloading = true;
    code.update(workspace.draft.source);
    isReloading = false;
  });
  code.edited.listen((source) => {
    if (isReloading) return;
    workspace.edit({ source });
    runner.runSoon();
  });
  test.edited.listen((text) => workspace.edit({ test: text }));

  let language = workspace.draft.language;
  workspace.changed.listen(() => {
    if (workspace.draft.language === language) return;
    language = workspace.draft.language;
    for (const editor of [code, test]) editor.setLanguage(language);
  });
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
  const project = new Project(connection, runner, workspace);
  new ProjectList(project, runner, workspace);
  setUpPreviewChoice(runner, workspace);
  const gallery = await Gallery.load(workspace).catch((error) => {
    notify("gallery", `The examples could not be loaded: ${error.message}`);
    return new Gallery(workspace, []);
  });

  /** @param {Origin | undefined} origin */
  function reopen(origin) {
    if (origin?.kind === "draft") return workspace.openDraft(origin.id);
    return origin?.kind === "example" && gallery.open(({ id }) => id === origin.id);
  }

  /**
   * Opens something for want of a choice, until the watched folder has a file to show.
   *
   * @param {Origin} [preferred]
   */
  function openStandIn(preferred) {
    const isOpen = reopen(preferred) || drafts.list().some(({ id }) => workspace.openDraft(id)) || gallery.open();
    if (!isOpen) workspace.openNew(starter("java"), true);
    workspace.markStandIn();
    project.follow();
  }

  /**
   * Goes back to what was open at an address.
   *
   * @param {Place} place
   * @param {Origin | undefined} origin
   */
  function restore({ file, preview }, origin) {
    const isOpen = origin?.kind === workspace.origin.kind && origin.id === workspace.origin.id;
    if (file) project.choose(file, preview);
    else if (origin?.follows && project.isWatched) project.follow();
    else if (origin?.standIn || !(isOpen || reopen(origin))) openStandIn(origin);
    else workspace.choosePreview(preview);
  }

  /** @param {Language} language */
  function switchTo(language) {
    const { origin, draft } = workspace;
    // Code that the user has not written would only stop compiling, so some in that language takes its place.
    if (origin.kind === "example" && gallery.open((it) => it.language === language)) return;
    if (origin.kind === "file") return workspace.openNew(starter(language), true);
    const isStarter = hasStarterCode(draft);
    workspace.edit({ language, ...(isStarter && { source: starter(language).source }) });
    if (isStarter) workspace.openDraft(workspace.origin.id);
    else runner.reset();
  }

  const languages = byId("language", HTMLSelectElement);
  languages.addEventListener("change", () => switchTo(languages.value === "kotlin" ? "kotlin" : "java"));
  workspace.emptied.listen(() => openStandIn());

  const place = currentPlace();
  const last = Workspace.lastOrigin();
  if (!(await openLink(drafts, workspace))) {
    if (place.file) openStandIn();
    restore(place, last);
  }
  keepAddress(workspace, restore);
}
