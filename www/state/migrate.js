// Brings a state of format 1 up to date.
import { FIRST_ID } from "./library.js";
import { settingsByRecord, withSettings } from "./processing.js";

/** @typedef {import("./store.js").State} State */

/** The tab that each view opened on in format 1, where that is no longer its first. @type {State} */
const FIRST_TABS = { design: "oscillator", ductility: "distribution" };

/**
 * Format 1 knew a record by its place in the list, and processed the overlaid records as it did the chosen one.
 * @param {State} values
 * @param {import("./processing.js").Parameters} parameters
 * @param {readonly { id: number }[]} listed the records that the places count into, from 1
 * @returns {State}
 */
export function withRecordIds(values, parameters, listed) {
  const idOf = (/** @type {string} */ place) =>
    Number(place) < FIRST_ID ? String(listed[Number(place) - 1]?.id ?? place) : place;
  const overlay = (values.overlay?.match(/\d+/g) ?? []).map(idOf);
  const moved = { ...values, ...(values.record && { record: idOf(values.record) }) };
  if (!overlay.length) return moved;
  const settings = settingsByRecord(moved, parameters);
  const shared = settings.get(moved.record ?? "0") ?? {};
  const all = new Map([...overlay.map((id) => /** @type {const} */ ([id, shared])), ...settings]);
  return withSettings({ ...moved, overlay: overlay.join() }, parameters, all);
}

/**
 * Names the tab that a state of format 1 left unsaid.
 * @param {State} values
 * @returns {State}
 */
export function withFirstTab(values) {
  return !values.tab && Object.hasOwn(FIRST_TABS, values.view) ? { ...values, tab: FIRST_TABS[values.view] } : values;
}
