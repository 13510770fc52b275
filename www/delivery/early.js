// Runs inside the published index.html, to send for an engine before any other script has arrived.
import { compile } from "./gzip.js";
import { fileOf, handover } from "./release.js";

// A link may lead anywhere, and a visitor who has been here before has the whole engine already.
const part = location.hash.length > 1 || navigator.serviceWorker?.controller ? "engine" : "first";
const module = fetch(fileOf(part)).then(compile);
// The page reports a failure once it has started.
module.catch(() => {});
handover.earlyEngine = { part, module };
