// The predicted spectrum of a 20 s excitation, beside pyRVT and a simulation, each with its error.
import { peakscope, percentile, time } from "../harness.js";
import { runPython } from "../peers/python.js";

/** @typedef {import("../../pkg/peakscope.js").Excitation} Excitation */
/** @typedef {{ name: string, milliseconds: number, least: number, psa: number[] }} Factor */

const [LEVEL, OMEGA, ZETA, LOW, HIGH, DURATION] = [0.03, 15.6, 0.6, 0.3, 157, 20];

/** How many times the prediction and its peer take turns. */
const ROUNDS = 5;

/** @type {Excitation} */
const STEADY = {
  psd: { kind: "kanai-tajimi", level: LEVEL, omega: OMEGA, damping: ZETA, band: [LOW, HIGH] },
  envelope: { kind: "step" },
  duration: DURATION,
};

/** @type {Excitation} */
const SHAPED = { ...STEADY, envelope: { kind: "jennings", rise: 2, hold: 10, decay: 0.25 } };

/**
 * `count` values in a constant ratio.
 * @param {number} from
 * @param {number} to
 */
const spaced = (from, to, count = 100) =>
  Array.from({ length: count }, (_, k) => Math.min(to, from * (to / from) ** (k / (count - 1))));

/** The Fourier amplitudes of {@link STEADY}, which are what pyRVT takes: |F|² = S·duration. */
function fourierSpectrum() {
  const omegas = spaced(LOW, HIGH, 1024);
  const amplitude = (/** @type {number} */ omega) => {
    const [square, viscous] = [(omega / OMEGA) ** 2, ((2 * ZETA * omega) / OMEGA) ** 2];
    return Math.sqrt((DURATION * LEVEL * (1 + viscous)) / ((1 - square) ** 2 + viscous));
  };
  return { freqs: omegas.map((omega) => omega / (2 * Math.PI)), amplitudes: omegas.map(amplitude) };
}

/**
 * The least milliseconds of processor time in as many runs as the peer is given.
 * @param {() => unknown} work
 */
function leastProcessorTime(work) {
  const once = () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  return Math.min(...Array.from({ length: 15 }, once));
}

/** @param {import("../harness.js").Report} report */
export default function (report) {
  const predict = (/** @type {Excitation} */ excitation, /** @type {number[]} */ periods, rank = 1) =>
    time(() => peakscope.predictedSpectrum({ excitation, periods, damping: 0.05, rank }));
  for (const [from, to] of [
    [0.05, 5],
    [0.01, 20],
  ]) {
    for (const rank of [1, 10]) {
      const name = `Predicted spectrum, Jennings envelope, 100 periods of ${from}–${to} s, rank ${rank}`;
      report({ name, value: predict(SHAPED, spaced(from, to), rank), unit: "ms" });
    }
  }

  // The race is run on steady shaking, where pyRVT needs no rule for the duration.
  const [periods, damping] = [spaced(0.05, 5), 0.05];
  const args = { excitation: STEADY, periods, damping };
  const truth = peakscope.simulatedSpectrum({ ...args, samples: 10_000, seed: 1 });
  const errors = (/** @type {ArrayLike<number>} */ found) => {
    const sizes = Array.from(truth.mean, (mean, k) => 100 * Math.abs(found[k] / mean - 1));
    const mean = sizes.reduce((sum, size) => sum + size) / sizes.length;
    return `mean error ${mean.toFixed(1)}%, worst ${Math.max(...sizes).toFixed(1)}%`;
  };
  const ours = predict(STEADY, periods);
  const rival = (/** @type {string} */ name, /** @type {number} */ value, /** @type {ArrayLike<number>} */ found) =>
    report({ name, value, unit: "ms", note: `${(value / ours).toPrecision(2)}× the prediction's; ${errors(found)}` });
  report({
    name: "Predicted spectrum, steady shaking, 100 periods of 0.05–5 s",
    value: ours,
    unit: "ms",
    note: errors(peakscope.predictedSpectrum(args).mean),
  });

  const scatter = Math.max(...truth.mean.map((mean, k) => (100 * truth.standardError[k]) / mean));
  const simulation = { ...args, samples: Math.ceil((scatter / 0.02) ** 2), seed: 2 };
  rival(
    `The same by simulation, to a 2% standard error at every period (${simulation.samples} accelerograms)`,
    time(() => peakscope.simulatedSpectrum(simulation), 3),
    peakscope.simulatedSpectrum(simulation).mean,
  );
  const classical = { ...args, method: /** @type {const} */ ("boore-joyner") };
  rival(
    "The same by our Boore–Joyner factor",
    time(() => peakscope.classicalSpectrum(classical)),
    peakscope.classicalSpectrum(classical).mean,
  );
  /** @type {(names: string[]) => { version: string, factors: Factor[] }} */
  const pyrvt = (names) =>
    runPython("random_vibration.py", { ...fourierSpectrum(), duration: DURATION, periods, damping, names });
  const peer = pyrvt(["D64", "CLH56", "V75", "DK85", "BJ84"]);
  for (const { name, milliseconds, psa } of peer.factors) {
    const velocities = psa.map((value, k) => (value * periods[k]) / (2 * Math.PI));
    rival(`The same by pyRVT ${peer.version}, ${name}`, milliseconds, velocities);
  }
  // Taking turns, and counting only processor time, keeps the ratio steady on a busy machine.
  const ratios = Array.from({ length: ROUNDS }, () => {
    const theirs = pyrvt(["V75"]).factors[0].least;
    return leastProcessorTime(() => peakscope.predictedSpectrum(args)) / theirs;
  });
  report({
    name: "Predicted spectrum, time over that of pyRVT's Vanmarcke",
    value: percentile(ratios, 0.5),
    unit: "×",
    atMost: 1,
    note: `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)} in ${ROUNDS} rounds`,
  });

  const tenfold = predict(STEADY, spaced(0.05, 5, 1000)) / ours;
  report({ name: "Predicted spectrum, time for ten times the periods", value: tenfold, unit: "×", atMost: 12 });
  const longer = predict({ ...STEADY, duration: 10 * DURATION }, periods) / ours;
  report({ name: "Predicted spectrum, time for ten times the duration", value: longer, unit: "×", atMost: 12 });
}
