import assert from "node:assert/strict";
import { test } from "node:test";
import * as peakscope from "./engine.js";

const near = (got, expected, tolerance) =>
  assert.ok(Math.abs(got / expected - 1) <= tolerance, `${got} is not ${expected}`);

const excitation = {
  psd: { kind: "kanai-tajimi", level: 0.03, omega: 15.6, damping: 0.6, band: [1, 50 * Math.PI] },
  envelope: { kind: "jennings", rise: 2, hold: 10, decay: 0.25 },
  duration: 25,
};
const flag = { excitation, period: 0.64, damping: 0.02, hysteresis: "flag", hardening: 0.1 };

/** A kick that starts an undamped oscillator of 1 s and 10 mm at `speed` times ω·u_y. */
const kick = (speed) => ({ acceleration: [0, (speed * 2 * Math.PI * 0.01) / 1e-4], dt: 1e-4, damping: 0 });
const oscillator = { period: 1, yieldDisplacement: 0.01 };

// An ensemble of 12,000 accelerograms, drawn and integrated by a separate program.
test("the predicted ductility and its inverse match a large ensemble", () => {
  const demand = peakscope.predictedDuctility({
    ...flag,
    yieldDisplacement: 0.0131,
    probabilities: [0.5],
    mu: [5.603],
  });
  near(demand.mean, 3.7053, 0.015);
  near(demand.quantiles[0], 3.5591, 0.02);
  near(demand.exceedance[0], 0.05, 0.25);
  assert.deepEqual([demand.collapseChance, demand.collapseDuctility], [0, undefined]);
  near(peakscope.predictedStrength({ ...flag, ductility: 5.603, probability: 0.95 }).yieldDisplacement, 0.0131, 0.03);
});

test("a kick's energy is stored and then lost as the closed form says", () => {
  // A speed of 3 brings 4.5 units of energy. Half a unit is strain, and four are yielding.
  const response = peakscope.yieldingResponse({ ...kick(3), ...oscillator, trace: true });
  const unit = (2 * Math.PI * 0.01) ** 2;
  near(response.energy.input, 4.5 * unit, 1e-3);
  near(response.hystereticEnergy, 4 * unit, 1e-3);
  near(response.excursionSizes[0], -0.04, 1e-3);
  near(Math.max(...response.path.acceleration), unit / 0.01, 1e-6);
  near(Math.min(...response.path.velocity), -3 * Math.sqrt(unit), 1e-3);
});

test("a kick's inelastic spectrum follows the rule of equal energy", () => {
  const { reduction, yieldAcceleration } = peakscope.inelasticSpectrum({ ...kick(3), periods: [1], ductility: 5 });
  near(reduction[0], 3, 2e-3);
  near(yieldAcceleration[0], (2 * Math.PI) ** 2 * 0.01, 2e-3);
  near(peakscope.inelasticSpectrum({ ...kick(1), periods: [2], reduction: 4 }).ductility[0], 8.5, 2e-3);
});

test("collapse is reported, with the ductility at which it happens", () => {
  const response = peakscope.yieldingResponse({ ...kick(4), ...oscillator, stability: 0.1 });
  assert.deepEqual([response.collapsed, response.ductility], [true, 10]);
  const weak = { excitation, period: 1, damping: 0.05, yieldDisplacement: 0.002, stability: 0.25 };
  const demand = peakscope.predictedDuctility({ ...weak, probabilities: [0.5] });
  assert.deepEqual([demand.collapseChance, demand.collapseDuctility, demand.quantiles[0]], [1, 4, 4]);
  assert.deepEqual(peakscope.yieldingEnsemble({ ...weak, samples: 2, seed: 1 }).collapsed, [true, true]);
});

test("a refusal names its argument", () => {
  const [spectrum, predicted] = [
    { ...kick(1), periods: [1] },
    { ...flag, yieldDisplacement: 0.01 },
  ];
  for (const [call, args, parameter] of [
    ["inelasticSpectrum", spectrum, "ductility"],
    ["inelasticSpectrum", { ...spectrum, ductility: 2, reduction: 2 }, "reduction"],
    ["inelasticSpectrum", { ...spectrum, ductility: 2, hysteresis: "takeda" }, "hysteresis"],
    ["predictedDuctility", { ...predicted, flag: 2 }, "flag"],
    ["predictedDuctility", { ...predicted, probabilities: [0.5, 1] }, "probabilities[1]"],
    ["predictedStrength", { ...flag, ductility: 1000 }, "ductility"],
    ["predictedStrength", { ...flag, ductility: 2, probability: 0 }, "probability"],
  ]) {
    assert.throws(() => peakscope[call](args), { parameter });
  }
});
