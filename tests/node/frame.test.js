import assert from "node:assert/strict";
import { test } from "node:test";
import { frameEnsemble, frameHinges, frameHistory, frameScript, pushover } from "./engine.js";

const near = (got, expected, share) =>
  assert.ok(Math.abs(got / expected - 1) <= share, `${got} is not within ${share} of ${expected}`);

const frame = {
  heights: [4.2, 3.3, 3.3],
  spans: [6, 6],
  masses: [8e4, 8e4, 8e4],
  columnEI: [140e6, 116.67e6, 93.33e6],
  beamEI: [100e6, 83.33e6, 66.67e6],
  damping: 0.05,
};
const hinges = { beamMoments: [117700, 98100, 78500], columnMoments: [196200, 163500, 130800], hardening: 0.03 };
/** Two sine waves that die away over 10 s. */
const motion = {
  acceleration: Array.from(
    { length: 1001 },
    (_, k) => (3 * Math.sin(0.07 * k) + 2 * Math.sin(0.23 * k)) * (1 - k / 1000) ** 2,
  ),
  dt: 0.01,
};
const psd = { kind: "kanai-tajimi", level: 0.03, omega: 15.6, damping: 0.6 };
const excitation = { psd, envelope: { kind: "step" }, duration: 8 };

test("a pushover gives OpenSees's base shears, in any order of displacements", () => {
  const { baseShear, events, curve } = pushover({ frame, hinges, roofDisplacements: [0.27, 0, 0.0108, 0.0432] });
  [331070.77, 134542.769, 218647.47].forEach((shear, k) => near(baseShear[k && k + 1], shear, 1e-3));
  assert.equal(baseShear[1], 0);
  assert.equal(events[0].baseShear, curve.baseShear[1]);
  assert.deepEqual([...pushover({ frame, hinges, roofDisplacements: [0] }).baseShear], [0]);
});

// OpenSees 3.7.1, by Newmark's method at 0.5 ms.
test("a history gives OpenSees's peaks", () => {
  const history = frameHistory({ frame, hinges, ...motion, pDelta: true });
  near(history.roofPeak, 0.215727, 1e-3);
  [0.0887614, 0.0732848, 0.057106].forEach((drift, k) => near(history.driftPeak[k], drift, 1e-3));
  [0.0147203, 0.00557522].forEach((rotation, end) => near(history.beamRotation[2][0][end], rotation, 2e-3));
  [0.0188358, 0.00212565].forEach((rotation, end) => near(history.columnRotation[0][1][end], rotation, 5e-3));
  assert.deepEqual([history.columnRotation[2][0], history.columnExcursions[2][0]].flat(), [0, 0, 0, 0]);
  assert.equal(history.collapsed, false);
});

test("an ensemble is repeatable, and its quantiles lie about its means", () => {
  const args = { frame, hinges, excitation, samples: 40, seed: 3 };
  const outcome = frameEnsemble(args);
  const [low, median, high] = outcome.quantiles;
  assert.deepEqual(frameEnsemble(args), outcome);
  assert.notEqual(frameEnsemble({ ...args, seed: 4 }).roofPeak, outcome.roofPeak);
  for (const of of [(each) => each.roofPeak, (each) => each.driftPeak[2], (each) => each.beamRotation[0][1][1]]) {
    assert.ok(of(low) < of(outcome) && of(outcome) < of(high));
  }
  near(frameEnsemble({ ...args, driftLimit: median.worstDriftRatio }).driftLimitChance, 0.5, 0.06);
});

test("a collapse is reported, and never as a number", () => {
  const weak = {
    frame,
    hinges: frameHinges({ frame, baseShearCoefficient: 0.01, strengthRatio: 0.5, hardening: 1e-4 }),
    pDelta: true,
  };
  const history = frameHistory({ ...weak, ...motion });
  assert.deepEqual([history.collapsed, history.collapse.storey, history.residualDrift], [true, 0, undefined]);
  const outcome = frameEnsemble({ ...weak, excitation: { ...excitation, duration: 30 }, samples: 4, seed: 1 });
  assert.deepEqual([outcome.collapseChance, outcome.roofPeak, outcome.quantiles[0].driftPeak[0]], [1, null, null]);
  assert.match(frameScript({ ...weak, ...motion }).text, /\nCOLLAPSED = True\n/);
});

test("bad input is refused by name", () => {
  const push = (changes) => () => pushover({ frame, hinges, roofDisplacements: [0.1], ...changes });
  const strengths = (changes) => push({ hinges: { ...hinges, ...changes } });
  assert.throws(strengths({ beamMoments: [1e5, 0, 1e5] }), /beamMoments\[1\] is 0, but must be/);
  assert.throws(strengths({ columnMoments: [-1, 1, 1] }), /columnMoments\[0\] is -1, but must be/);
  assert.throws(strengths({ columnMoments: [1, 1] }), /columnMoments\[2\] is missing/);
  assert.throws(strengths({ beamMoments: undefined }), /hinges.beamMoments is missing/);
  assert.throws(push({ pattern: "triangular" }), /one of first-mode, uniform/);
  assert.throws(push({ frame: { ...frame, spans: Array(9).fill(6) } }), /spans is 9 long/);
  assert.throws(push({ frame: { ...frame, masses: [8e6, 8e6, 8e6] }, pDelta: true }), /unstable under its own weight/);
  assert.throws(() => frameEnsemble({ frame, hinges, excitation, samples: 1e8, seed: 1 }), /samples is 100000000/);
});
