// Saves the state and the loaded records as one JSON file, and opens such files.
import { toFault } from "../../compute/engine.js";
import { importRecords } from "../records/import.js";
import { download } from "../../ui/dom.js";
import { identified } from "../../state/library.js";
import { FORMAT_VERSION, READABLE_VERSIONS } from "../../state/link.js";
import { keepingSettings } from "../../state/processing.js";
import { vet } from "./vet.js";

const FORMAT = "peakscope";
/** Bytes. Browsers cannot hold much longer strings. */
const LARGEST_FILE = 256 * 2 ** 20;

/**
 * @param {import("../../shell/app.js").App} app
 * @param {import("../../state/store.js").State} [state]
 * @param {string} [name]
 */
export function saveFile({ store, library, notices }, state = store.values, name = "peakscope.json") {
  const records = library.entries.map((entry) => ({ ...entry, acceleration: Array.from(entry.acceleration) }));
  const head = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, state }).slice(0, -1);
  const blob = new Blob([
    head,
    ',"records":[',
    ...records.flatMap((record, k) => [k ? "," : "", JSON.stringify(record)]),
    "]}",
  ]);
  if (blob.size > LARGEST_FILE)
    return notices.warn("file", "The file would pass 256 MB and could not be opened again. Remove some records first.");
  download(name, blob.slice(0, blob.size, "application/json"));
}

/**
 * Opens saved files and record files alike, telling them apart by their content.
 * @param {import("../../shell/app.js").App} app
 * @param {File[]} files
 */
export async function openFiles(app, files) {
  const records = [];
  for (const file of files) {
    try {
      await app.whole;
      const start = await decode(file.slice(0, 4096));
      if (/^\s*\{\s*"/.test(start)) await openSaved(app, file);
      else records.push(file);
    } catch (error) {
      app.notices.warn("file", `${file.name} could not be opened.`, [toFault(error).message]);
    }
  }
  if (records.length) await importRecords(app, records);
}

/**
 * @param {import("../../shell/app.js").App} app
 * @param {File} file
 */
async function openSaved(app, file) {
  if (file.size > LARGEST_FILE) throw new Error("It is larger than the limit of 256 MB");
  const text = await decode(file, { fatal: true }).catch((cause) => {
    throw new Error("Its text is not Unicode. Save it again as UTF-8", { cause });
  });
  const { state, records } = parseSaved(text);
  app.library.add(records);
  const { values, problems } = vet(app, state, records);
  app.store.replace(keepingSettings(values, app.store.values, app.store.parameters));
  app.notices.dismiss("file");
  if (problems.length)
    app.notices.warn("file", `Part of ${file.name} could not be used, so defaults stand in for it.`, problems);
}

/** @param {string} text */
function parseSaved(text) {
  let saved;
  try {
    saved = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is damaged or cut short: ${toFault(error).message}`, { cause: error });
  }
  const { format, version, state, records } = saved;
  if (format !== FORMAT) throw new Error("It is JSON, but Peakscope did not save it");
  if (!READABLE_VERSIONS.includes(version))
    throw new Error(
      `Its format is version ${JSON.stringify(version)}, and this release reads versions up to ${FORMAT_VERSION}`,
    );
  if (typeof state !== "object" || !state || !Array.isArray(records))
    throw new Error("Its state or its list of records is missing");
  return {
    state: Object.fromEntries(Object.entries({ ...state, v: version }).map(([key, value]) => [key, String(value)])),
    records: records.map((record, k) => {
      if (!Array.isArray(record?.acceleration) || !record.acceleration.every(Number.isFinite)) {
        throw new Error(`The acceleration of its record ${k + 1} is not a list of numbers`);
      }
      return identified({ ...record, acceleration: Float64Array.from(record.acceleration) });
    }),
  };
}

/**
 * Reads UTF-8, or the UTF-16 that some Windows editors save.
 * @param {Blob} blob
 * @param {TextDecoderOptions} [options]
 */
async function decode(blob, options) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isBig ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, options).decode(bytes);
}
