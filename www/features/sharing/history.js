// Mirrors the state in the address bar, so that Back and Forward undo and redo whole drags.
import { formatState, parseState } from "../../state/link.js";
import { vet } from "./vet.js";

/** Milliseconds for which a drag must rest before it is written. A write can cost a frame, and browsers ration them. */
const REST = 400;

/** @param {import("../../shell/app.js").App} app */
export function mirrorInHistory(app) {
  const { store, notices } = app;
  let written = store.values;
  /** The gesture that the present entry of history belongs to. @type {object | undefined} */
  let gesture;
  let timer = 0;

  /** @param {"pushState" | "replaceState"} method */
  const write = (method) => {
    clearTimeout(timer);
    written = store.values;
    try {
      history[method](null, "", `#${formatState(written)}`);
    } catch {
      // The browser's limit on writes has been reached. The next write catches up.
    }
  };

  const read = () => {
    clearTimeout(timer);
    const { values, problems } = vet(app, parseState(location.hash));
    written = values;
    gesture = store.gesture = undefined;
    store.replace(values);
    notices.dismiss("link");
    if (problems.length)
      notices.warn("link", "Part of this link could not be used, so defaults stand in for it.", problems);
  };

  read();
  addEventListener("popstate", read);
  store.subscribe(() => {
    const isSameStep = gesture !== undefined && (store.gesture ?? gesture) === gesture;
    if (store.values === written) {
      gesture &&= store.gesture;
      return;
    }
    clearTimeout(timer);
    if (isSameStep && store.gesture) timer = window.setTimeout(write, REST, "replaceState");
    else write(isSameStep ? "replaceState" : "pushState");
    gesture = store.gesture;
  });
}
