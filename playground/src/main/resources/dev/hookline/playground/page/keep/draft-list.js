/** @import { Drafts, Entry } from "./drafts.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, download, make, onClick } from "../dom.js";
import { LANGUAGE_NAMES } from "../messages.js";
import { dismiss, notify } from "../notices.js";
import { starter } from "./starters.js";

const ORIGIN_NAMES = { example: "Example", file: "Watched file", draft: "Saved", deleted: "Deleted" };
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/**
 * Lists the drafts in their dialog, and tells whether they are saved.
 *
 * @param {Drafts} drafts
 * @param {Workspace} workspace
 */
export function setUpDraftList(drafts, workspace) {
  const dialog = byId("drafts-dialog", HTMLDialogElement);
  const title = byId("title", HTMLInputElement);

  function showSaving() {
    const { kind, id } = workspace.origin;
    byId("saved").textContent = drafts.isSaved(id) ? ORIGIN_NAMES[kind] : "Not saved";
    title.classList.toggle("path", workspace.draft.title === workspace.draft.path);
    if (drafts.allSaved) return dismiss("storage");
    notify(
      "storage",
      "Your latest changes are not saved: the browser's storage is full or turned off. " +
        "Delete some drafts, or keep your work with Export or Share.",
    );
  }

  function showDeletion() {
    if (workspace.origin.kind !== "deleted") return dismiss("deleted");
    const text = "This draft was deleted in another tab. It lasts while it is open here, and an edit saves it again.";
    notify("deleted", text, "info", { label: "Keep it", run: () => workspace.edit({}) });
  }

  function showList() {
    const entries = drafts.list();
    byId("drafts").replaceChildren(...entries.map(row));
    if (!entries.some(({ problem }) => problem)) dismiss("unreadable");
  }

  /** @param {Entry} entry */
  function row({ id, text, draft, problem }) {
    const name = draft ? draft.title || "Untitled" : "Unreadable draft";
    const isOpen = id === workspace.origin.id;
    const facts = draft
      ? [
          LANGUAGE_NAMES[draft.language],
          `${draft.source.trimEnd().split("\n").length} lines`,
          drafts.isSaved(id) ? when(draft.savedAt) : "not saved",
          ...(draft.trusted ? [] : ["from a link, not trusted"]),
          ...(isOpen ? ["open now"] : []),
        ]
      : [`Kept as it is, since ${problem}. Choose it to download it.`];
    const choose = () => {
      if (!draft) return download("hookline-draft.json", text);
      dialog.close();
      workspace.openDraft(id);
    };
    const remove = () => {
      if (!confirm(`Delete "${name}" for good?`)) return;
      workspace.deleteDraft(id);
      showSaving();
      showList();
      byId("new-draft").focus();
    };
    return make(
      "li",
      {},
      make("button", { onclick: choose }, make("b", {}, name), make("small", {}, facts.join(" · "))),
      make("button", { onclick: remove, ariaLabel: `Delete ${name}` }, "Delete"),
    );
  }

  workspace.changed.listen(showSaving);
  workspace.changed.listen(showDeletion);
  workspace.opened.listen(() => {
    title.value = workspace.draft.title;
    if (dialog.open) showList();
  });
  addEventListener("storage", () => dialog.open && showList());
  title.addEventListener("input", () => workspace.edit({ title: title.value }));
  onClick("open-drafts", () => {
    showList();
    dialog.showModal();
  });
  onClick("new-draft", () => {
    dialog.close();
    workspace.openNew(starter(workspace.draft.language), true);
  });
  addEventListener("beforeunload", (event) => drafts.allSaved || event.preventDefault());

  const problem = drafts.list().find((entry) => entry.problem)?.problem;
  if (problem) {
    notify("unreadable", `A draft cannot be read, since ${problem}. It is kept in Drafts.`, "info");
  }
}

/** @param {number} millis */
function when(millis) {
  const date = new Date(millis);
  return Number.isNaN(date.getTime()) ? "undated" : WHEN.format(date);
}
