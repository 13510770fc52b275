// Mirrors the state in the address bar, so that Back and Forward undo and redo whole drags.
import { formatState, parseState } from "../../state/link.js";
import { keepingSettings } from "../../state/processing.js";
import { vet } from "./vet.js";

/** Milliseconds for which a drag must rest before it is written. A write can cost a frame, and browsers ration them. */
const REST = 400;

/**
 * @param {import("../../shell/app.js").App} app
 * @param {import("../../state/store.js").State} last the state of the last visit, which stands in for a missing link
 */
export function mirrorInHistory(app, last) {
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

  /** @param {import("../../state/store.js").State} [earlier] whose records keep their own settings */
  const read = (earlier = {}) => {
    clearTimeout(timer);
    const { values: linked, problems } = vet(app, parseState(location.hash));
    const values = keepingSettings(linked, earlier, store.parameters);
    written = values;
    gesture = store.gesture = undefined;
    store.replace(values);
    notices.dismiss("link");
    if (problems.length)
      notices.warn("link", "Part of this link could not be used, so defaults stand in for it.", problems);
  };

  if (location.hash.length > 1 || !Object.keys(last).length) {
    read(last);
  } else {
    store.replace(last);
    write("replaceState");
  }
  // Only the whole engine knows all that a link may name.
  addEventListener("popstate", () =>
    app.isWhole || !/[#&]run=/.test(location.hash) ? read() : app.whole.then(() => read()),
  );
  store.subscribe(() => {
    const isSameStep = gesture !== undefined && (store.gesture ?? gesture) === gesture;
    if (store.values === written) {
      gesture &&= store.gesture;
      return;
    }
    clearTimeout(timer);
    if (isSameStep && store.gesture) timer = window.setTimeout(write, REST, "replaceState");
    else write(isSameStep || store.isAmended ? "replaceState" : "pushState");
    gesture = store.gesture;
  });
}
