// Which records are chosen and overlaid, as the library changes.
import { BUILT_IN } from "../../state/library.js";
import { settingsByRecord, withSettings } from "../../state/processing.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("../../state/library.js").Entry} Entry
 */

/**
 * The ids of the overlaid records.
 * @param {import("../../state/store.js").Store} store
 */
export function overlaid(store) {
  return (store.get("overlay").match(/\d+/g) ?? []).map(Number);
}

/**
 * Chooses a record that has just been opened, and lets the present view take it up.
 * @param {App} app
 * @param {Entry} entry
 */
export function chooseOpened({ store, views }, { id }) {
  store.set({ ...views.find((view) => view.id === store.get("view"))?.onRecord, record: id });
}

/**
 * @param {App} app
 * @param {Entry} entry
 */
export function removeRecord(app, entry) {
  const entries = app.library.entries.filter((other) => other !== entry);
  rearrange(app, entries, () => undefined);
  app.notices.dismiss("record");
}

/**
 * Replaces the library's entries. The heir of one that goes takes over its settings and its place in the plots.
 * @param {App} app
 * @param {Entry[]} entries
 * @param {(gone: Entry) => Entry | undefined} heir
 */
export function rearrange({ library, store }, entries, heir) {
  const before = library.entries;
  library.replace(entries);
  /** @type {(id: number) => number[]} */
  const successor = (id) => {
    const gone = !library.find(id) && before.find((entry) => entry.id === id);
    return gone ? [heir(gone)?.id ?? []].flat() : [id];
  };
  const settings = [...settingsByRecord(store.values, store.parameters)].flatMap(([id, own]) =>
    successor(Number(id)).map((id) => /** @type {const} */ ([String(id), own])),
  );
  const chosen = store.number("record");
  const place = Math.min(
    entries.length - 1,
    before.findIndex(({ id }) => id === chosen),
  );
  const [record = (entries[place] ?? BUILT_IN).id] = successor(chosen);
  const values = { ...store.values, overlay: overlaid(store).flatMap(successor).join() };
  // The step that showed a record which has gone is of no use to go back to.
  store.replace(withSettings(values, store.parameters, new Map(settings), String(record)), { amends: true });
}
