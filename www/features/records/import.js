// Opens record files into the library, and corrects what is there.
import { toFault } from "../../compute/engine.js";
import { identified } from "../../state/library.js";
import { useSpectrum } from "../spectra/table.js";
import { askAbout } from "./dialog.js";
import { Progress } from "./progress.js";
import { chooseOpened, rearrange } from "./selection.js";
import { Source } from "./source.js";
import { describe, entryNames } from "./wording.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("../../state/library.js").Entry} Entry
 * @typedef {import("./source.js").Inspection} Inspection
 */

/** The warnings that each channel keeps. An archive can have one for each of its members. */
const MOST_WARNINGS = 20;

/** The file that each entry came from, by its id. Those from storage or a saved file have none. @type {Map<number, Source>} */
const sources = new Map();
/** Imports take turns, so that a drop cannot put one dialog over another. */
let queue = Promise.resolve();

/**
 * Loads the records in `files`, asking for whatever a file leaves unsaid, and chooses a horizontal one.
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
  const { library, notices } = app;
  /** @type {[Entry[], string[], string[]]} */
  const [opened, warnings, faults] = [[], [], []];
  /** @type {import("./source.js").Options} */
  let shared = {};
  /** Each file's name and channels. @type {[string, Entry[]][]} */
  const read = [];
  const progress = new Progress(app, files);
  for (const [k, file] of files.entries()) {
    await progress.advance(k);
    const source = new Source(app, file);
    try {
      let inspection = await source.inspect({});
      if (!inspection.reading && !inspection.isRefused && (shared.unit || shared.dt)) {
        const [{ unit, dt }] = inspection.channels;
        source.options = { unit: unit ? undefined : shared.unit, dt: dt ? undefined : shared.dt };
        inspection = await source.inspect(source.options);
      }
      if (!inspection.reading || inspection.isDoubtful) {
        const { spectrum } = inspection;
        const useAsSpectrum = spectrum && (() => useSpectrum(app, source.name, spectrum));
        const answer = await askAbout(source, inspection, { others: files.length - k - 1, useAsSpectrum });
        if (!answer) continue;
        [inspection, source.options] = [answer.inspection, answer.options];
        if (answer.isForAll) shared = answer.options;
      } else {
        const own = withoutFilterAdvice(inspection.reading);
        warnings.push(...own.map((text) => (files.length > 1 ? `${source.name}: ${text}` : text)));
      }
      read.push([source.name, toEntries(source, inspection)]);
    } catch (error) {
      faults.push(`${source.name}: ${toFault(error).message}`);
    }
  }
  opened.push(...addAll(library, read, faults));
  progress.finish();
  for (const id of sources.keys()) if (!library.find(id)) sources.delete(id);
  notices.dismiss("record-fault");
  if (faults.length)
    notices.warn("record-fault", `${faults.length > 1 ? "These files" : "This file"} could not be opened.`, faults);
  if (!opened.length) return;
  const horizontal = opened.filter(({ details }) => !details?.vertical);
  const chosen = horizontal.find(({ details }) => !details?.uncorrected) ?? horizontal[0] ?? opened[0];
  chooseOpened(app, chosen);
  const title = `Opened ${opened.length > 1 ? `${opened.length} channels, and chose ` : ""}${chosen.name}.`;
  notices[warnings.length ? "warn" : "tell"]("record", title, [describe(chosen), ...warnings]);
  offerFilter(app, chosen);
}

/**
 * A reading's warnings, but for the one about uncorrected channels, which comes last. The filter is offered instead.
 * @param {import("../../../pkg/peakscope.js").RecordReading} reading
 */
function withoutFilterAdvice({ channels, warnings }) {
  return channels.some(({ uncorrected }) => uncorrected) ? warnings.slice(0, -1) : warnings;
}

/**
 * Adds the files' channels in one step, which plots them once. If they are too many, it adds each file that fits.
 * @param {App["library"]} library
 * @param {[string, Entry[]][]} files
 * @param {string[]} faults which gains the reason for each that does not
 * @returns {Entry[]} those added
 */
function addAll(library, files, faults) {
  const entries = files.flatMap(([, channels]) => channels);
  try {
    if (entries.length) library.add(entries);
    return entries;
  } catch (error) {
    if (files.length > 1) return files.flatMap((file) => addAll(library, [file], faults));
    faults.push(`${files[0][0]}: ${toFault(error).message}`);
    return [];
  }
}

/**
 * Offers to filter the record that has just been chosen, if its file says that it is uncorrected.
 * @param {App} app
 * @param {Entry} entry
 */
function offerFilter({ notices, store, library }, { id, details }) {
  notices.dismiss("record-filter");
  if (!details?.uncorrected || store.get("high-pass") === "1") return;
  notices.offer("record-filter", "This record is uncorrected, so it may drift.", "Filter it", () => {
    if (!library.find(id)) return;
    store.set({ record: id });
    store.set({ "high-pass": 1 });
  });
}

/**
 * @param {Source} source
 * @param {Inspection} inspection
 * @returns {Entry[]}
 */
function toEntries(source, { format, channels, reading }) {
  const lone = channels.length === 1 ? reading?.channels[0].member?.split("/").at(-1)?.slice(-80) : undefined;
  const names = entryNames(
    lone || source.name,
    channels.map(({ name }) => name),
  );
  const warnings = reading?.warnings.slice(0, MOST_WARNINGS);
  return (reading?.channels ?? []).map((channel, k) => {
    const { name, dt, acceleration, unit, vertical, azimuth, station, member, uncorrected = false } = channel;
    const origin = { file: source.name, member, station, vertical, azimuth, uncorrected };
    const details = { format, unit, channel: name, peakInG: channels[k].peakInG, warnings, ...origin };
    const entry = identified({ name: names[k], dt, acceleration, details });
    sources.set(entry.id, source);
    return entry;
  });
}

/** @param {Entry} entry */
export const canCorrect = (entry) => sources.has(entry.id);

/**
 * Shows what was understood of the file that `entry` came from, and reads all its channels again as corrected.
 * @param {App} app
 * @param {Entry} entry
 */
export async function correctRecord(app, entry) {
  const source = sources.get(entry.id);
  if (!source) return;
  try {
    const answer = await askAbout(source, await source.inspect(source.options));
    if (!answer) return;
    const before = app.library.entries;
    const fresh = toEntries(source, answer.inspection);
    const isKin = (/** @type {Entry} */ other) => sources.get(other.id) === source;
    const first = before.find(isKin);
    const after = before.flatMap((other) => (other === first ? fresh : isKin(other) ? [] : [other]));
    const heir = (/** @type {Entry} */ old) => fresh.find(({ name }) => name === old.name) ?? fresh[0];
    rearrange(app, after, heir);
    source.options = answer.options;
    app.notices.dismiss("record");
  } catch (error) {
    app.notices.warn("record-fault", `${source.name} could not be corrected.`, [toFault(error).message]);
  }
}
