/** @import { Runner } from "../runner.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, make } from "../dom.js";
import { dismiss, notify } from "../notices.js";
import { partsOf } from "./preview-names.js";

/**
 * Lets the user switch between the previews of the code in the editor.
 *
 * @param {Runner} runner
 * @param {Workspace} workspace
 */
export function setUpPreviewChoice(runner, workspace) {
  const select = make("select", { id: "preview-choice", ariaLabel: "Preview to show", hidden: true });
  byId("preview-title").after(select);
  select.addEventListener("change", () => workspace.choosePreview(select.value));

  runner.offered.listen(({ file, items, showing }) => {
    const isOwn = file === "source";
    const offered = items.filter(({ name, kind }) => kind !== "typed" || name === showing);
    const areDistinct = new Set(offered.map(({ name }) => partsOf(name).own)).size === offered.length;
    select.replaceChildren(
      ...offered.map(({ name }) => make("option", { value: name }, areDistinct ? partsOf(name).own : name)),
    );
    select.value = showing ?? "";
    select.title = isOwn ? "" : `From ${file}, since the code in the editor has nothing to show`;
    select.hidden = isOwn && offered.length < 2;
    const { preview, origin } = workspace;
    if (origin.kind !== "file" || !preview || !showing || preview === showing) return dismiss("preview");
    notify("preview", `${origin.id} has no ${preview}, so ${showing} is showing.`, "info");
  });
  workspace.opened.listen(() => {
    select.hidden = true;
    dismiss("preview");
  });
}
