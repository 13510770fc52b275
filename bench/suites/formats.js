// How reading each kind of file grows with its size, up to the limits, and how soon a file past them is refused.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fileOf, readWhole } from "../file-work.js";
import { peakscope, time } from "../harness.js";

/** Each kind of file, and the most samples that the limits allow it. @type {[string, string, number][]} */
const GROWTHS = [
  ["Pairs of time and value", "pairs", 2_000_000],
  ["Numbered rows", "numbered", 2_000_000],
  ["One long line", "line", 2_000_000],
  ["Workbook", "workbook", 1_000_000],
  ["Archive, 1,000 samples to a member", "archive", 2_000_000],
];

/** The megabytes that a fresh engine claims to read a file. @type {(input: Uint8Array, samples: number) => number} */
function memory(input, samples) {
  const script = fileURLToPath(new URL("../file-work.js", import.meta.url));
  return Number(execFileSync(process.execPath, [script, String(samples)], { input, encoding: "utf8" })) / 2 ** 20;
}

/** An archive whose one member claims to expand to 2 GB. */
function bomb() {
  const bytes = peakscope.writeZip({ files: [{ name: "a", text: "0\n".repeat(1e6) }] });
  const view = new DataView(bytes.buffer);
  // The archive's last 22 bytes lead to its directory, which gives each size 24 bytes into an entry.
  view.setUint32(view.getUint32(bytes.length - 6, true) + 24, 2 ** 31, true);
  return bytes;
}

/** @param {import("../harness.js").Report} report */
export default function (report) {
  for (const [name, kind, most] of GROWTHS) {
    const [small, large] = [most / 10, most].map((samples) => {
      const bytes = fileOf(kind, samples);
      return { time: time(() => readWhole(bytes, samples), 3), memory: memory(bytes, samples) };
    });
    for (const [what, unit] of /** @type {const} */ ([
      ["time", "ms"],
      ["memory", "MB"],
    ])) {
      const note = `${Number(small[what].toPrecision(3))} → ${Number(large[what].toPrecision(3))} ${unit}`;
      const sizes = [most / 10, most].map((samples) => samples.toLocaleString("en")).join(" → ");
      report({
        name: `${name}, ${sizes} samples: ${what}`,
        value: large[what] / small[what],
        unit: "×",
        atMost: 12,
        note,
      });
    }
  }
  const bytes = bomb();
  const refuse = () => assert.throws(() => peakscope.readRecord({ bytes }), /256 MB/);
  report({ name: "Refusing an archive that expands to 2 GB", value: time(refuse), unit: "ms", atMost: 50 });
}
