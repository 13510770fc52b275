// Changes the settings of records that need not be the chosen one.
import { settingsByRecord, withSettings } from "../../state/processing.js";
import { button, el } from "../../ui/dom.js";

/**
 * @typedef {import("../../state/store.js").Store} Store
 * @typedef {import("../../state/store.js").State} State
 */

/** The settings that say nothing of how a record is corrected, and so are never copied to another. */
const PERSONAL = ["record-scale", "cut-start", "cut-end", "zoom-from", "zoom-to", "partner", "in-suite"];

/** @param {Store} store */
export const settingsOf = (store) => settingsByRecord(store.values, store.parameters);

/**
 * Gives records these checked values, as one step.
 * @param {Store} store
 * @param {[number | string, State][]} changes each after its record's id
 */
export function setOwn(store, changes) {
  const all = settingsOf(store);
  for (const [id, fresh] of changes) {
    const own = Object.entries({ ...all.get(String(id)), ...fresh });
    all.set(String(id), Object.fromEntries(own.filter(([key, value]) => value !== store.parameter(key).default)));
  }
  store.replace(withSettings(store.values, store.parameters, all));
}

/** Copies the chosen record's corrections to every loaded one. @type {import("../../ui/layout.js").Widget} */
export function copyProcessing({ store, library, notices }, signal) {
  const copy = () => {
    const keys = [...store.parameters.values()].filter(({ key, perRecord }) => perRecord && !PERSONAL.includes(key));
    const steps = Object.fromEntries(keys.map(({ key }) => [key, store.get(key)]));
    setOwn(
      store,
      library.entries.map(({ id }) => [id, steps]),
    );
    notices.tell("processing", `All ${library.entries.length} records are now corrected and filtered alike.`, [
      "Each keeps its own cuts and scale factor.",
    ]);
  };
  const element = el("div", { class: "row" }, button("Apply to every loaded record", copy));
  library.watch(() => element.toggleAttribute("hidden", library.entries.length < 2), signal);
  return element;
}
