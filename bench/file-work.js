// The files that the formats suite reads. Run as a script, it reads one from its input and prints the memory claimed.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { memoryInUse, peakscope } from "./harness.js";
import { DT, earthquake } from "./motions.js";

/** @type {(cells: string[], perRow: number, row?: (text: string, k: number) => string) => string} */
function wrapped(cells, perRow, row = (/** @type {string} */ text) => text) {
  const text = (/** @type {number} */ k) => cells.slice(k * perRow, (k + 1) * perRow).join(" ");
  return Array.from({ length: Math.ceil(cells.length / perRow) }, (_, k) => `${row(text(k), k)}\n`).join("");
}

/** @type {(cells: string[]) => string[]} */
const timed = (cells) => cells.map((cell, k) => `${(k * DT).toFixed(3)} ${cell}`);

/** @type {(cells: string[]) => Uint8Array} */
function workbook(cells) {
  const row = (/** @type {string} */ pair) => `<row><c><v>${pair.replace(" ", "</v></c><c><v>")}</v></c></row>`;
  const files = [
    { name: "xl/workbook.xml", text: '<workbook><sheet name="A" id="1"/></workbook>' },
    { name: "xl/_rels/workbook.xml.rels", text: '<all><Relationship Id="1" Target="a.xml"/></all>' },
    { name: "xl/a.xml", text: `<sheetData>${timed(cells).map(row).join("")}</sheetData>` },
  ];
  return peakscope.writeZip({ files });
}

/** Each kind of file, made from the text of its samples. @type {Record<string, (cells: string[]) => string | Uint8Array>} */
const KINDS = {
  pairs: (cells) => wrapped(timed(cells), 4),
  numbered: (cells) => `dt = ${DT}\n${wrapped(cells, 8, (text, k) => `${text} ${k + 1}`)}`,
  line: (cells) => `dt = ${DT}\n${cells.join(" ")}`,
  workbook,
  archive: (cells) => {
    const text = (/** @type {number} */ k) => `g; dt = ${DT}\n${wrapped(cells.slice(1000 * k, 1000 * (k + 1)), 5)}`;
    const files = Array.from({ length: cells.length / 1000 }, (_, k) => ({ name: `${k}.txt`, text: text(k) }));
    return peakscope.writeZip({ files });
  },
};

/**
 * @param {string} kind
 * @param {number} samples
 */
export function fileOf(kind, samples) {
  // Never zero, so that no member of an archive is left out as still.
  const file = KINDS[kind](Array.from(earthquake(samples), (a, k) => (a / 10 + 1e-3 * Math.sin(k / 3)).toFixed(6)));
  return typeof file === "string" ? new TextEncoder().encode(file) : file;
}

/** Reads a file, and fails unless all its samples are there. @type {(bytes: Uint8Array, samples: number) => void} */
export function readWhole(bytes, samples) {
  const { channels } = peakscope.readRecord({ bytes, unit: "g" });
  const found = channels.reduce((sum, { acceleration }) => sum + acceleration.length, 0);
  if (found !== samples) throw new Error(`${found} of ${samples} samples were read`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  readWhole(readFileSync(0), Number(process.argv[2]));
  console.log(memoryInUse());
}
