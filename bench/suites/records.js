// How real records' ranked peaks compare with the prediction for a motion like each, as in the overview's ranks plot.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { peakscope, percentile } from "../harness.js";

const PERIODS = [0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2];
const DAMPING = 0.05;
const RANKS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The standard normal variable that 5% of cases lie above. */
const TAIL = 1.6448536;

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/**
 * The horizontal channels of a file, less their means. It has none if it cannot be read without being told more.
 * @param {string} path
 */
function horizontalChannels(path) {
  try {
    const { channels } = peakscope.readRecord({ bytes: readFileSync(path) });
    return channels
      .filter(({ vertical }) => !vertical)
      .map(({ acceleration, dt }) => {
        const offset = mean(Array.from(acceleration));
        return { acceleration: acceleration.map((value) => value - offset), dt };
      });
  } catch {
    return [];
  }
}

/** @param {import("../harness.js").Report} report */
export default function (report) {
  const folder = process.env.RECORDS;
  if (!folder) return console.log("| Skipped: set RECORDS to a folder of accelerograms | | | |");
  const files = readdirSync(folder).map((file) => horizontalChannels(join(folder, file)));
  const records = files.flat().map((record) => ({ record, excitation: peakscope.estimateExcitation(record) }));
  const note = `from ${files.filter((channels) => channels.length).length} of ${files.length} files`;
  report({ name: "Horizontal records", value: records.length, unit: "", atLeast: 2, note });
  if (records.length < 2) return;

  for (const rank of RANKS) {
    const args = { periods: PERIODS, damping: DAMPING, rank };
    const cases = records.map(({ record, excitation }) => {
      const predicted = peakscope.predictedSpectrum({ excitation, ...args });
      return Array.from(peakscope.responseSpectrum({ ...record, ...args }).psv, (peak, k) => {
        // The plot takes the peak as lognormal.
        const variance = Math.log1p((predicted.standardDeviation[k] / predicted.mean[k]) ** 2);
        const ratio = peak / predicted.mean[k];
        const isInRange = Math.abs(Math.log(ratio) + variance / 2) <= TAIL * Math.sqrt(variance);
        return { error: 100 * (ratio - 1), isInRange };
      });
    });
    // The periods of one record are not independent, so the standard error is taken between records.
    const biases = cases.map((periods) => mean(periods.map(({ error }) => error)));
    const bias = mean(biases);
    const standardError = Math.sqrt(mean(biases.map((own) => (own - bias) ** 2)) / (records.length - 1));
    const distances = cases.flat().map(({ error }) => Math.abs(error));
    const inRange = 100 * mean(cases.flat().map(({ isInRange }) => Number(isInRange)));
    report({
      name: `Rank ${rank}: the records' mean excess over the prediction`,
      value: bias,
      unit: "%",
      note:
        `± ${standardError.toFixed(1)}%; one record lies ${percentile(distances, 0.5).toFixed(1)}% away at the median, ` +
        `${Math.sqrt(mean(distances.map((size) => size ** 2))).toFixed(1)}% rms; ${inRange.toFixed(0)}% in the 5–95% range`,
    });
  }
}
