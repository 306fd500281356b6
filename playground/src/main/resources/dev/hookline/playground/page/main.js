import { Connection } from "./connection.js";
import { byId } from "./dom.js";
import { loadNames } from "./editor/completion.js";
import { Editor } from "./editor/editor.js";
import { Drafts } from "./keep/drafts.js";
import { Gallery } from "./keep/gallery.js";
import { openLink, setUpSharing } from "./keep/sharing.js";
import { setUpDraftList } from "./keep/draft-list.js";
import { Workspace } from "./keep/workspace.js";
import { notify } from "./notices.js";
import { setUpClock } from "./panels/clock.js";
import { setUpConsole } from "./panels/console.js";
import { Preview } from "./panels/preview.js";
import { setUpProps } from "./panels/props.js";
import { setUpRecording } from "./panels/recording.js";
import { setUpStatus } from "./panels/status.js";
import { setUpTests } from "./panels/tests.js";
import { setUpTimeline } from "./panels/timeline.js";
import { setUpTree } from "./panels/components.js";
import { setUpViewOptions } from "./panels/view-options.js";
import { setUpPanes } from "./panes.js";
import { Runner } from "./runner.js";
import { setUpTabs } from "./tabs.js";
import { setUpToolbar } from "./toolbar.js";

const connection = new Connection();
const drafts = new Drafts();
const workspace = new Workspace(drafts);
const code = new Editor("code", "Declare a component, a use…() hook or a preview() function.");
const test = new Editor("test", "Write a JUnit or Kotest class here, or choose Record.");
const language = byId("language", HTMLSelectElement);

workspace.opened.listen(() => {
  const { draft } = workspace;
  language.value = draft.language;
  code.open(draft.source, draft.language);
  test.open(draft.test, draft.language);
});

const runner = new Runner(connection, workspace);
code.edited.listen((source) => {
  workspace.edit({ source });
  runner.runSoon();
});
test.edited.listen((text) => workspace.edit({ test: text }));
connection.on("watched", ({ path, ...file }) => {
  workspace.openOriginal({ kind: "file", id: path }, { ...file, title: path, test: "" });
});

setUpPanes();
setUpViewOptions();
setUpTabs("files");
setUpTabs("views");
setUpToolbar(connection, runner, workspace);
setUpStatus(connection, runner, workspace, code);
setUpTimeline(connection, runner, new Preview(connection, runner));
setUpProps(connection, runner);
setUpTree(connection, runner);
setUpConsole(connection, runner);
setUpClock(connection, runner);
setUpTests(connection, runner, workspace, test);
setUpRecording(connection, workspace, test);
setUpDraftList(drafts, workspace);
setUpSharing(drafts, workspace);
for (const dialog of document.querySelectorAll("dialog")) {
  dialog.querySelector("[data-close]")?.addEventListener("click", () => dialog.close());
}

const gallery = await Gallery.load(workspace).catch((error) => {
  notify("gallery", `The examples could not be loaded: ${error.message}`);
  return new Gallery(workspace, []);
});

language.addEventListener("change", () => {
  const chosen = language.value === "kotlin" ? "kotlin" : "java";
  // An untouched example would only stop compiling, so one in that language takes its place.
  if (workspace.origin.kind === "example" && gallery.open((it) => it.language === chosen)) return;
  workspace.edit({ language: chosen });
  code.setLanguage(chosen);
  test.setLanguage(chosen);
  runner.reset();
});

/** Opens what this tab had before a reload, or else the newest draft, or else the first example. */
function resume() {
  const last = Workspace.lastOrigin();
  if (last?.kind === "draft" && workspace.openDraft(last.id)) return;
  if (last?.kind === "example" && gallery.open(({ id }) => id === last.id)) return;
  if (drafts.list().some(({ id }) => workspace.openDraft(id)) || gallery.open()) return;
  byId("new-draft").click();
}

if (!(await openLink(drafts, workspace))) resume();
document.body.inert = false;
connection.on("hello", () => {
  loadNames().catch(() => notify("names", "Hookline's names could not be loaded for completion."));
});
connection.open();
