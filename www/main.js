// Starts the page.
import init from "../pkg/peakscope.js";
import { App } from "./shell/app.js";
import { compileEngine, compileFirstScreen, keepForOffline } from "./delivery/assets.js";
import { toFault } from "./compute/engine.js";
import { acceptPastes } from "./features/records/paste.js";
import { openFiles } from "./features/sharing/file.js";
import { mirrorInHistory } from "./features/sharing/history.js";
import { recall } from "./features/sharing/memory.js";
import { acceptDrops } from "./ui/drop.js";
import { header } from "./shell/header.js";
import { workspace } from "./shell/workspace.js";

async function start() {
  const records = recall();
  const first = await compileFirstScreen();
  const module = first ?? (await compileEngine());
  await init({ module_or_path: module });
  const app = new App(module, first && compileEngine);
  app.memory.restore(await records);
  // Settings from an earlier visit may lead anywhere.
  if (Object.keys(app.memory.own).length) await app.whole;
  mirrorInHistory(app, app.memory.own);
  app.memory.keepSettings();
  app.engine.keepSpare();
  acceptDrops((files) => openFiles(app, files));
  acceptPastes((files) => openFiles(app, files));
  document.getElementById("app")?.replaceChildren(header(app), workspace(app));
  app.whole.then(keepForOffline, (error) =>
    app.notices.warn("engine", "Only the first screen has loaded. Check the connection, and reload the page.", [
      toFault(error).message,
    ]),
  );
}

const starting = document.getElementById("starting");
if (starting && !starting.hasAttribute("data-unsupported")) {
  start().catch((error) => {
    starting.textContent = `Peakscope could not start. ${toFault(error).message}`;
    console.error(error);
  });
}
