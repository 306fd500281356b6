/** @import { Drafts } from "./drafts.js" */
/** @import { Workspace } from "./workspace.js" */
import { byId, onClick } from "../dom.js";
import { dismiss, notify } from "../notices.js";
import { snippetOf, whyUnreadable } from "./format.js";
import { fromFragment, toFragment } from "./link.js";

/**
 * Makes share links, and opens those that are pasted into the address bar of an open page.
 *
 * @param {Drafts} drafts
 * @param {Workspace} workspace
 */
export function setUpSharing(drafts, workspace) {
  const link = byId("link", HTMLInputElement);
  onClick("share", async () => {
    link.value = `${location.origin}/${await toFragment(workspace.draft)}`;
    byId("copied").textContent = "";
    byId("share-dialog", HTMLDialogElement).showModal();
    link.select();
  });
  onClick("copy", async () => {
    link.select();
    byId("copied").textContent = await navigator.clipboard.writeText(link.value).then(
      () => "Copied.",
      () => "The browser did not allow that. Copy the selected link yourself.",
    );
  });
  addEventListener("hashchange", () => (location.hash ? void openLink(drafts, workspace) : dismiss("link")));
}

/**
 * Opens the code in the address, if there is any, as a draft that is not trusted.
 *
 * @param {Drafts} drafts
 * @param {Workspace} workspace
 * @returns {Promise<boolean>} whether it did
 */
export async function openLink(drafts, workspace) {
  if (!location.hash) return false;
  let snippet;
  try {
    snippet = await fromFragment(location.hash);
  } catch (error) {
    notify("link", `This link cannot be opened, since ${whyUnreadable(error)}.`);
    return false;
  }
  dismiss("link");
  const text = JSON.stringify(snippet);
  const same = drafts
    .list()
    .find(({ draft }) => draft?.trusted === false && JSON.stringify(snippetOf(draft)) === text);
  if (same) workspace.openDraft(same.id);
  else workspace.openNew(snippet, false);
  // The address keeps the code until the draft is saved, since it is the only lasting copy.
  if (drafts.isSaved(workspace.origin.id)) history.replaceState(history.state, "", location.pathname);
  return true;
}
