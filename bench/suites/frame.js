// The frame with hinges: its speed and its peaks beside OpenSeesPy's, and how its cost grows.
import { memoryInUse, peakscope, percentile, time } from "../harness.js";
import { DT, earthquake } from "../motions.js";
import { runPython } from "../peers/python.js";

/** @typedef {import("../../pkg/peakscope.js").FramePeaks<number>} Peaks */

/** @type {(storeys: number, bays: number, ratio?: number) => import("../../pkg/peakscope.js").HingedFrame} */
function hinged(storeys, bays, ratio = 1.3) {
  const each = (/** @type {number} */ value) => Array(storeys).fill(value);
  // Taller frames have stiffer members, as real ones do.
  const size = Math.max(1, storeys / 6);
  const frame = {
    heights: [4.2, ...each(3.3).slice(1)],
    spans: Array(bays).fill(6),
    masses: each(37e3 * bays),
    columnEI: each(150e6 * size),
    beamEI: each(100e6 * size),
    damping: 0.05,
  };
  const design = { frame, baseShearCoefficient: 0.1 / size, strengthRatio: ratio, hardening: 0.03 };
  return { frame, hinges: peakscope.frameHinges(design), pDelta: true };
}

/**
 * The worst gap in the roof's peak and the drifts, and that in the hinges' rotations over the largest, in percent.
 * @param {Peaks} ours
 * @param {Peaks} theirs
 */
function gaps(ours, theirs) {
  const [drifts, rotations] = [
    (/** @type {Peaks} */ peaks) => [peaks.roofPeak, ...peaks.driftPeak],
    (/** @type {Peaks} */ peaks) => [peaks.beamRotation, peaks.columnRotation].flat(3),
  ].map((of) => of(ours).map((value, k) => [Math.abs(value - of(theirs)[k]), of(theirs)[k]]));
  const largest = Math.max(...rotations.map(([, value]) => value));
  return [
    100 * Math.max(...drifts.map(([gap, value]) => gap / value)),
    100 * Math.max(...rotations.map(([gap]) => gap / largest)),
  ];
}

/** @param {import("../harness.js").Report} report */
export default function (report) {
  const envelope = /** @type {const} */ ({ kind: "jennings", rise: 2, hold: 12, decay: 0.3 });
  const target = /** @type {const} */ ({ kind: "eurocode8", type: 1, ground: "C", ag: 2.5 });
  const excitation = { psd: peakscope.fitSpectrum({ target, envelope, duration: 25 }).psd, envelope, duration: 25 };
  // 25 s at 100 samples a second, scaled to a peak of 0.4 g.
  const samples = earthquake(5000).filter((_, k) => k % 2 === 0);
  const peak = Math.max(...samples.map(Math.abs));
  const record = { acceleration: samples.map((value) => (3.92 * value) / peak), dt: 2 * DT };

  for (const [storeys, bays] of [
    [6, 3],
    [3, 3],
    [10, 3],
    [20, 3],
    [20, 6],
    [40, 8],
  ]) {
    const [frame, name, isTarget] = [hinged(storeys, bays), `${storeys} × ${bays}`, storeys === 6];
    const push = () => peakscope.pushover({ ...frame, roofDisplacements: [Math.min(0.1 * storeys, 2)] });
    const history = time(() => peakscope.frameHistory({ ...frame, ...record }));
    const note = `${((1000 * history) / (storeys * (2 * bays + 1))).toFixed(0)} µs for each member`;
    report({ name: `${name}: one record of 25 s`, value: history, unit: "ms", note });
    report({ name: `${name}: pushover`, value: time(push), unit: "ms", atMost: isTarget ? 16 : undefined });
    if (bays > 3) continue;
    const ensemble = time(() => peakscope.frameEnsemble({ ...frame, excitation, samples: 100, seed: 1 }), 1);
    report({ name: `${name}: 100 motions of 25 s`, value: ensemble, unit: "ms", atMost: isTarget ? 2000 : undefined });
  }

  const before = memoryInUse();
  peakscope.frameEnsemble({ ...hinged(3, 3), excitation, samples: 1000, seed: 1 });
  report({
    name: "Memory added by 1,000 motions after 100",
    value: (memoryInUse() - before) / 1e6,
    unit: "MB",
    atMost: 0,
  });

  for (const [name, ratio] of /** @type {const} */ ([
    ["Strong columns", 2],
    ["Weak columns", 0.6],
  ])) {
    const job = { ...hinged(6, 3, ratio), ...record };
    const [ours, { text }] = [peakscope.frameHistory(job), peakscope.frameScript({ ...job, name: 'A "name"\n' })];
    const printed = [...runPython("frame.py", { text, print: true }).matchAll(/(\d\.\d{6}) +(\d\.\d{6})/g)];
    // A hinge that barely yields has a rotation near 0, so each gap is set against at least 5 mm or 5 mrad.
    const worst = Math.max(...printed.map(([, theirs, own]) => Math.abs(own - theirs) / Math.max(theirs, 0.005)));
    report({
      name: `${name}: worst gap that the exported script prints`,
      value: printed.length ? 100 * worst : Infinity,
      unit: "%",
      atMost: 1.5,
    });
    const fine = runPython("frame.py", { text, options: { step: record.dt / 10 } });
    const [drift, rotation] = gaps(ours, fine);
    report({ name: `${name}: drifts against OpenSees at 1 ms`, value: drift, unit: "%", atMost: 1.5 });
    report({ name: `${name}: hinge rotations against the same`, value: rotation, unit: "%", atMost: 1.5 });

    // OpenSees takes the record's own step, which is the longest that sees every sample.
    const options = runPython("frame.py", { text, search: true, step: record.dt });
    const pairs = Array.from({ length: 5 }, () => ({
      theirs: runPython("frame.py", { text, options }),
      milliseconds: time(() => peakscope.frameHistory(job), 21),
    }));
    const ratios = pairs.map(({ theirs, milliseconds }) => (1000 * theirs.seconds) / milliseconds);
    const { theirs } = pairs[0];
    report({
      name: `${name}: speed over OpenSeesPy`,
      value: percentile(ratios, 0.5),
      unit: "×",
      atLeast: 200,
      note: `${ratios.map((each) => each.toFixed(0)).join(", ")}; ${options.system} and ${options.algorithm} take ${theirs.seconds.toFixed(2)} s, with drifts ${gaps(theirs, fine)[0].toFixed(1)}% off`,
    });
  }
}
