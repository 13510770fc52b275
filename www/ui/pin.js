// Pin keeps one view's results, to compare later ones against.
import { formatState, parseState } from "../state/link.js";
import { button, el, setText } from "./dom.js";
import { describeSetting } from "./units.js";

/** @typedef {import("../shell/app.js").App} App */

/** The changes that are spelt out. */
const MOST_LISTED = 4;

/**
 * The pinned settings, if they were pinned in the present view.
 * @param {import("../state/store.js").Store} store
 */
export function pinned(store) {
  const values = store.get("pin") ? parseState(store.get("pin")) : undefined;
  return values?.view === store.get("view") ? values : undefined;
}

/**
 * @param {App} app
 * @param {AbortSignal} signal
 */
export function pinButton({ store }, signal) {
  const settings = () => Object.fromEntries(Object.entries(store.values).filter(([key]) => store.parameters.has(key)));
  const toggle = () => store.set({ pin: pinned(store) ? "" : formatState({ ...settings(), view: store.get("view") }) });
  const pin = button("", toggle, { title: "Keep the present results to compare against" });
  store.watch(() => setText(pin, pinned(store) ? "Unpin" : "Pin"), signal);
  return pin;
}

/**
 * Says what was pinned, by the settings that have changed since.
 * @param {App} app
 */
export function pinBar({ store, library }) {
  const bar = el("p", { class: "pin-bar", role: "status" });
  store.watch(() => {
    const before = pinned(store);
    bar.toggleAttribute("hidden", !before);
    if (!before) return;
    const then = (/** @type {string} */ key) => before[key] ?? store.parameter(key).default;
    const changed = [...store.parameters.keys()].filter((key) => key !== "processing" && then(key) !== store.get(key));
    const describe = (/** @type {string} */ key) =>
      key === "record"
        ? `Record: ${library.nameOf(Number(then(key))) ?? "one that is not loaded"}`
        : describeSetting(store, key, then(key));
    const more = changed.length > MOST_LISTED ? `; and ${changed.length - MOST_LISTED} more` : "";
    const listed = changed.slice(0, MOST_LISTED).map(describe).join("; ");
    setText(
      bar,
      changed.length
        ? `Pinned, drawn pale: ${listed}${more}.`
        : "These results are pinned. Change any setting to compare with them.",
    );
  });
  return bar;
}
