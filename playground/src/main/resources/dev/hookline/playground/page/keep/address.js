/** @import { Origin, Workspace } from "./workspace.js" */

/** @typedef {{ file?: string | undefined, preview?: string | undefined }} Place */

/** @param {Place} place */
export function addressOf({ file, preview }) {
  const query = Object.entries({ file, preview }).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${encodeURIComponent(value).replaceAll("%2F", "/")}`],
  );
  return location.pathname + (query.length ? `?${query.join("&")}` : "");
}

/** @returns {Place} */
export function currentPlace() {
  const query = new URLSearchParams(location.search);
  return { file: query.get("file") ?? undefined, preview: query.get("preview") ?? undefined };
}

/**
 * Keeps the chosen file and preview in the page's address, with an entry in the history for each choice.
 *
 * @param {Workspace} workspace
 * @param {(place: Place, origin: Origin | undefined) => void} restore opens what an entry of the history stands for
 */
export function keepAddress(workspace, restore) {
  let isDue = false;
  let isRestoring = false;
  let wasChosen = false;

  function write() {
    const { origin, preview } = workspace;
    const here = currentPlace();
    const address = addressOf({ file: origin.kind === "file" && !origin.follows ? origin.id : undefined, preview });
    const isSame = address === addressOf(here);
    // The file that the address names may yet arrive.
    if (origin.standIn && here.file) return;
    if (!isSame && !isRestoring && wasChosen) history.pushState(origin, "", address);
    // Browsers limit how often a page may write, and each keystroke comes here.
    else if (!isSame || JSON.stringify(history.state) !== JSON.stringify(origin)) {
      history.replaceState(origin, "", address + location.hash);
    }
  }

  /** One action can change the workspace several times, and makes one entry. */
  function writeSoon() {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      write();
      isDue = isRestoring = false;
      wasChosen = false;
    });
  }

  workspace.changed.listen(writeSoon);
  // An edit moves what is open to a new address, which is no step to go back from.
  for (const choice of [workspace.opened, workspace.reloaded, workspace.previewChosen]) {
    choice.listen(() => (wasChosen = true));
  }
  addEventListener("popstate", ({ state }) => {
    // A share link was pasted into the address bar.
    if (location.hash && !state) return;
    restore(currentPlace(), state ?? undefined);
    isRestoring = isDue;
  });
  write();
}
