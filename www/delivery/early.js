// Runs inside the published index.html, to send for an engine before any other script has arrived.
import { compile } from "./gzip.js";
import { fileOf, handover } from "./release.js";

const leadsElsewhere = /[#&](view=(?!overview)|tab=|lesson=|run=)/.test(location.hash);
// A visitor who has been here before has the whole engine already.
const part = leadsElsewhere || navigator.serviceWorker?.controller ? "engine" : "first";
const module = fetch(fileOf(part)).then(compile);
// The page reports a failure once it has started.
module.catch(() => {});
handover.earlyEngine = { part, module };
