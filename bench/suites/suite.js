// RotD spectra beside pyRotd's, and a hundred records from the drop to the plot. PAIR=path,path adds two files' pair.
import { readFileSync } from "node:fs";
import { launch, settled } from "../../tests/browser/site.js";
import { peakscope, percentile, time } from "../harness.js";
import { DT, earthquake, periodGrid, whiteNoise } from "../motions.js";
import { runPython } from "../peers/python.js";

const [RECORDS, SAMPLES] = [100, 10_000];

/** @param {import("../harness.js").Report} report */
function rotated(report) {
  const noise = whiteNoise(32_000);
  /** @type {{ name: string, first: Float64Array, second: Float64Array, dt: number }[]} */
  const pairs = [
    { name: "Synthetic earthquake", first: earthquake(16_000), second: earthquake(16_500).slice(500), dt: DT },
    { name: "White noise", first: noise.slice(0, 16_000), second: noise.slice(16_000), dt: DT },
  ];
  const files = process.env.PAIR?.split(",").map(
    (path) => peakscope.readRecord({ bytes: readFileSync(path) }).channels[0],
  );
  if (files)
    pairs.push({ name: "Recorded pair", first: files[0].acceleration, second: files[1].acceleration, dt: files[0].dt });
  for (const { name, ...pair } of pairs) {
    const input = { ...pair, periods: periodGrid(200), damping: 0.05 };
    const ours = () => time(() => peakscope.rotatedSpectrum(input), 9);
    const before = ours();
    /** @type {{ version: string, milliseconds: number, rotD50: number[] }} */
    const peer = runPython("rotated_spectrum.py", input);
    const [milliseconds, { rotD50 }] = [(before + ours()) / 2, peakscope.rotatedSpectrum(input)];
    const difference =
      100 *
      percentile(
        peer.rotD50.map((theirs, k) => Math.abs(theirs / rotD50[k] - 1)),
        0.5,
      );
    report({ name: `${name}: RotD at 200 periods`, value: milliseconds, unit: "ms" });
    report({
      name: `${name}: the same for the 3rd peak`,
      value: time(() => peakscope.rotatedSpectrum({ ...input, rank: 3 }), 3),
      unit: "ms",
    });
    report({
      name: `${name}: speed over pyRotd ${peer.version}`,
      value: peer.milliseconds / milliseconds,
      unit: "×",
      atLeast: 15,
      note: `${peer.milliseconds.toFixed(0)} ms, median difference in RotD50 ${difference.toPrecision(2)}%`,
    });
  }
}

/**
 * In the page: drops `files`, and gives the milliseconds until every figure is drawn, and whether a bar was shown.
 * @param {{ name: string, text: string }[]} files
 * @returns {Promise<[number, boolean]>}
 */
function dropAndWait(files) {
  const dataTransfer = new DataTransfer();
  for (const { name, text } of files) dataTransfer.items.add(new File([text], name));
  const start = performance.now();
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  let hadBar = false;
  return new Promise((resolve) => {
    const check = () => {
      hadBar ||= Boolean(document.querySelector(".notice progress"));
      const isListed = document.querySelectorAll(".suite-table tbody tr").length > files.length;
      if (isListed && !document.body.dataset.busy) resolve([performance.now() - start, hadBar]);
      else requestAnimationFrame(check);
    };
    check();
  });
}

/** @param {import("../harness.js").Report} report */
async function loading(report) {
  const files = Array.from({ length: RECORDS }, (_, k) => {
    const acceleration = earthquake(SAMPLES + 7 * k).slice(7 * k);
    return { name: `record-${k}.AT2`, text: peakscope.writeRecord({ acceleration, dt: DT, format: "at2" }).text };
  });
  const site = await launch();
  const [loads, scalings] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  let bars = 0;
  for (let run = 0; run < 3; run++) {
    const page = await site.open("view=record&tab=suite");
    const [milliseconds, hadBar] = await page.evaluate(dropAndWait, files);
    loads.push(milliseconds);
    bars += Number(hadBar);
    const start = performance.now();
    await page.getByRole("button", { name: "Scale the suite" }).dispatchEvent("click");
    await settled(page);
    scalings.push(performance.now() - start);
    await page.context().close();
  }
  await site.close();
  const row = (/** @type {number[]} */ times) => ({
    value: percentile(times, 0.5),
    unit: "ms",
    note: `${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)} ms`,
  });
  report({ name: "100 records of 10,000 samples: dropped, measured and plotted", ...row(loads), atMost: 2000 });
  report({ name: "Runs that showed a progress bar", value: bars, unit: "of 3", atLeast: 3 });
  report({ name: "Then scaled, measured and plotted again", ...row(scalings) });
}

/** @param {import("../harness.js").Report} report */
export default async function (report) {
  rotated(report);
  await loading(report);
}
