// Opens record files into the library, and corrects or removes what is there.
import { toFault } from "../../compute/engine.js";
import { askAbout } from "./dialog.js";
import { Source } from "./source.js";
import { describe, entryNames } from "./wording.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("../../state/library.js").Entry} Entry
 * @typedef {import("./source.js").Inspection} Inspection
 */

/** The page, and each of its workers, keeps a copy of every loaded sample. */
const [MOST_CHANNELS, MOST_SAMPLES] = [500, 20_000_000];
/** Settings that suit one record, and must not quietly change the next that is opened. */
const PROCESSING = ["record-scale", "cut-start", "cut-end", "remove-mean", "high-pass", "zoom-from", "zoom-to"];

/** The file that each entry came from. Entries from a saved file have none. @type {WeakMap<Entry, Source>} */
const sources = new WeakMap();
/** Imports take turns, so that a drop cannot put one dialog over another. */
let queue = Promise.resolve();

/**
 * Loads the records in `files`, asking for whatever a file leaves unsaid, and chooses the first of them.
 * @param {App} app
 * @param {File[]} files
 */
export function importRecords(app, files) {
  return (queue = queue.then(() => importInTurn(app, files)));
}

/**
 * @param {App} app
 * @param {File[]} files
 */
async function importInTurn(app, files) {
  const { library, notices, store } = app;
  /** @type {[Entry[], string[], string[]]} */
  const [opened, warnings, faults] = [[], [], []];
  /** @type {import("./source.js").Options} */
  let shared = {};
  for (const [k, file] of files.entries()) {
    const source = new Source(app, file);
    try {
      let inspection = await source.inspect({});
      if (!inspection.reading && (shared.unit || shared.dt)) {
        const [{ unit, dt }] = inspection.channels;
        source.options = { unit: unit ? undefined : shared.unit, dt: dt ? undefined : shared.dt };
        inspection = await source.inspect(source.options);
      }
      if (!inspection.reading || inspection.isDoubtful) {
        const answer = await askAbout(source, inspection, files.length - k - 1);
        if (!answer) continue;
        [inspection, source.options] = [answer.inspection, answer.options];
        if (answer.isForAll) shared = answer.options;
      } else {
        warnings.push(
          ...inspection.reading.warnings.map((text) => (files.length > 1 ? `${source.name}: ${text}` : text)),
        );
      }
      const entries = toEntries(source, inspection);
      library.replace(withinLimits([...library.entries, ...entries]));
      opened.push(...entries);
    } catch (error) {
      faults.push(`${source.name}: ${toFault(error).message}`);
    }
  }
  notices.dismiss("record-fault");
  if (faults.length)
    notices.warn("record-fault", `${faults.length > 1 ? "These files" : "This file"} could not be opened.`, faults);
  if (!opened.length) return;
  const untouched = Object.fromEntries(PROCESSING.map((key) => [key, store.parameter(key).default]));
  store.set({ ...untouched, record: library.entries.indexOf(opened[0]) + 1 });
  const title = opened.length > 1 ? `Opened ${opened.length} channels.` : `Opened ${opened[0].name}.`;
  const understood = opened.map((entry) => (opened.length > 1 ? `${entry.name}. ${describe(entry)}` : describe(entry)));
  notices[warnings.length ? "warn" : "tell"]("record", title, [...warnings, ...understood]);
}

/**
 * @param {Source} source
 * @param {Inspection} inspection
 * @returns {Entry[]}
 */
function toEntries(source, { format, channels, reading }) {
  const names = entryNames(
    source.name,
    channels.map(({ name }) => name),
  );
  return (reading?.channels ?? []).map(({ name, dt, acceleration, unit }, k) => {
    const details = { format, unit, channel: name, peakInG: channels[k].peakInG, warnings: reading?.warnings };
    const entry = { name: names[k], dt, acceleration, details };
    sources.set(entry, source);
    return entry;
  });
}

/** @param {Entry[]} entries */
function withinLimits(entries) {
  const samples = entries.reduce((sum, { acceleration }) => sum + acceleration.length, 0);
  if (entries.length <= MOST_CHANNELS && samples <= MOST_SAMPLES) return entries;
  throw new Error(
    `At most ${MOST_CHANNELS} channels and ${MOST_SAMPLES / 1e6} million samples can be open. Remove some first`,
  );
}

/** @param {Entry} entry */
export const canCorrect = (entry) => sources.has(entry);

/**
 * Shows what was understood of the file that `entry` came from, and reads all its channels again as corrected.
 * @param {App} app
 * @param {Entry} entry
 */
export async function correctRecord(app, entry) {
  const source = sources.get(entry);
  if (!source) return;
  try {
    const answer = await askAbout(source, await source.inspect(source.options));
    if (!answer) return;
    const before = app.library.entries;
    const fresh = toEntries(source, answer.inspection);
    const isKin = (/** @type {Entry} */ other) => sources.get(other) === source;
    const first = before.find(isKin);
    const after = before.flatMap((other) => (other === first ? fresh : isKin(other) ? [] : [other]));
    const heir = (/** @type {Entry} */ old) =>
      isKin(old) ? (fresh.find(({ name }) => name === old.name) ?? fresh[0]) : old;
    rearrange(app, withinLimits(after), heir);
    source.options = answer.options;
    app.notices.dismiss("record");
  } catch (error) {
    app.notices.warn("record-fault", `${source.name} could not be corrected.`, [toFault(error).message]);
  }
}

/**
 * @param {App} app
 * @param {Entry} entry
 */
export function removeRecord(app, entry) {
  rearrange(
    app,
    app.library.entries.filter((other) => other !== entry),
    (other) => other,
  );
  app.notices.dismiss("record");
}

/**
 * Replaces the library's entries, keeping the same records chosen and overlaid although their places change.
 * @param {App} app
 * @param {Entry[]} entries
 * @param {(entry: Entry) => Entry} heir gives the entry that takes the place of an old one
 */
function rearrange({ library, store }, entries, heir) {
  const before = library.entries;
  const moved = (/** @type {number} */ place) => (before[place - 1] ? entries.indexOf(heir(before[place - 1])) + 1 : 0);
  library.replace(entries);
  const overlay = overlaid(store).flatMap((place) => (place === 0 || moved(place) ? [moved(place)] : []));
  const chosen = store.number("record");
  store.set({ record: moved(chosen) || Math.min(chosen, entries.length), overlay: overlay.join() });
}

/**
 * The places of the overlaid records: 0 is the built-in one.
 * @param {import("../../state/store.js").Store} store
 */
export function overlaid(store) {
  return (store.get("overlay").match(/\d+/g) ?? []).map(Number);
}
