import { Connection } from "./connection.js";
import { Editor } from "./editor/editor.js";
import { Suggester } from "./editor/suggester.js";
import { Drafts } from "./keep/drafts.js";
import { setUpSharing } from "./keep/sharing.js";
import { setUpDraftList } from "./keep/draft-list.js";
import { Workspace } from "./keep/workspace.js";
import { connectEditors, setUpOpening } from "./open.js";
import { setUpClock } from "./panels/clock.js";
import { setUpConsole } from "./panels/console.js";
import { setUpInspector } from "./panels/inspector.js";
import { Preview } from "./panels/preview.js";
import { setUpProblems } from "./panels/problems.js";
import { setUpProps } from "./panels/props.js";
import { setUpRecording } from "./panels/recording.js";
import { setUpStatus } from "./panels/status.js";
import { setUpTests } from "./panels/tests.js";
import { setUpViewOptions } from "./panels/view-options.js";
import { setUpPanes } from "./panes.js";
import { Runner } from "./runner.js";
import { setUpShortcut } from "./shortcut.js";
import { setUpTabs } from "./tabs.js";
import { setUpToolbar } from "./toolbar.js";
import { setUpUnloading } from "./unloading.js";

const connection = new Connection();
const drafts = new Drafts();
const workspace = new Workspace(drafts);
const suggester = new Suggester(connection, workspace);
const code = new Editor("code", "Declare a component, a use…() hook or a preview() function.", suggester);
const test = new Editor("test", "Write a JUnit or Kotest class here, or choose Record.", suggester);
const runner = new Runner(connection, workspace);
connectEditors(runner, workspace, code, test);

setUpUnloading(connection, runner);
setUpPanes();
setUpViewOptions();
setUpTabs("files");
setUpTabs("views");
setUpToolbar(connection, runner, workspace);
setUpShortcut(workspace);
setUpStatus(connection, runner, workspace, setUpProblems(connection, runner, workspace, code));
const preview = new Preview(connection, runner);
setUpInspector(connection, runner, preview);
setUpProps(connection, runner);
setUpConsole(connection, runner);
setUpClock(connection, runner);
setUpTests(connection, runner, workspace, { code, test }, preview);
setUpRecording(connection, workspace, test, runner);
setUpDraftList(drafts, workspace);
setUpSharing(drafts, workspace);
for (const dialog of document.querySelectorAll("dialog")) {
  dialog.querySelector("[data-close]")?.addEventListener("click", () => dialog.close());
}

await setUpOpening(connection, runner, drafts, workspace);
document.body.inert = false;
connection.open();
