// Structures that yield: the Design view's density in Chromium, a spectrum of strengths, and one beside gmspy's.
import { follow, launch, settled } from "../../tests/browser/site.js";
import { peakscope, percentile, time } from "../harness.js";
import { DT, earthquake } from "../motions.js";
import { runPython } from "../peers/python.js";

/** @typedef {import("../harness.js").Report} Report */

/** @type {(from: number, to: number, count: number) => number[]} */
const spread = (from, to, count) => Array.from({ length: count }, (_, k) => from * (to / from) ** (k / (count - 1)));

/**
 * Runs in the page. Moves a slider by `steps` of its own, and returns the milliseconds until the density has been drawn
 * anew, and until it has been refined. Until the first, frames come at once, so no time is spent waiting for the display.
 * @param {HTMLInputElement} slider
 * @param {number} steps
 * @returns {Promise<number[]>}
 */
function nudge(slider, steps) {
  const panel = /** @type {HTMLElement} */ (document.querySelector('[data-figure="question.density"]'));
  const [realFrame, { port1, port2 }] = [window.requestAnimationFrame, new MessageChannel()];
  /** @type {FrameRequestCallback[]} */
  const queue = [];
  port1.onmessage = () => queue.shift()?.(performance.now());
  window.requestAnimationFrame = (callback) => (port2.postMessage(0), queue.push(callback));
  return new Promise((resolve) => {
    const [start, before] = [performance.now(), panel.querySelector(".summary")?.textContent];
    let first = 0;
    const observer = new MutationObserver(() => {
      const isDone = panel.getAttribute("aria-busy") === "false";
      if (!first && (isDone || panel.querySelector(".summary")?.textContent !== before)) {
        panel.querySelector("canvas")?.getContext("2d")?.getImageData(0, 0, 1, 1);
        first = performance.now() - start;
        window.requestAnimationFrame = realFrame;
        slider.dispatchEvent(new Event("change", { bubbles: true }));
      }
      if (!isDone) return;
      observer.disconnect();
      resolve([first, performance.now() - start]);
    });
    observer.observe(panel, { subtree: true, characterData: true, attributeFilter: ["aria-busy"] });
    slider.stepUp(steps);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

/** @param {Report} report */
async function density(report) {
  const site = await launch();
  const page = await site.open("v=2&view=design");
  for (const state of [
    "period=1",
    "period=0.2&yield-strength=0.3",
    "period=0.2&yield-strength=0.3&hysteresis=peak-oriented",
  ]) {
    await follow(page, `v=2&view=design&${state}`);
    const times = [];
    for (const name of ["yield-strength", "period", "damping", "ag"]) {
      const slider = page.locator(`input[type=range][name="${name}"]:visible`);
      for (const steps of [3, 3, 3, -3, -3, -3]) {
        times.push(await slider.evaluate(nudge, steps));
        await settled(page);
      }
    }
    for (const [k, name] of ["A new density", "The same, refined"].entries()) {
      const all = times.map((pair) => pair[k]);
      const note = `median of ${all.length} changes; ${Math.min(...all).toFixed(0)} to ${Math.max(...all).toFixed(0)} ms`;
      report({
        name: `${name}: ${state.replaceAll("&", ", ")}`,
        value: percentile(all, 0.5),
        unit: "ms",
        atMost: [16, 150][k],
        note,
      });
    }
  }
  await site.close();
}

/** @param {Report} report */
function strengths(report) {
  const envelope = /** @type {const} */ ({ kind: "jennings", rise: 2, hold: 12, decay: 0.3 });
  const target = /** @type {const} */ ({ kind: "eurocode8", type: 1, ground: "C", ag: 2.5 });
  const excitation = { psd: peakscope.fitSpectrum({ target, envelope, duration: 25 }).psd, envelope, duration: 25 };
  /** @type {[string, Partial<peakscope.PredictedStrengthArguments>, number?][]} */
  const cases = [
    ["for a mean ductility of 4", {}, 500],
    ["the same, peak-oriented", { hysteresis: "peak-oriented" }],
    ["for 90% of motions", { probability: 0.9 }],
  ];
  for (const [name, more, atMost] of cases) {
    const at = (/** @type {number} */ period) =>
      peakscope.predictedStrength({ excitation, period, damping: 0.05, ductility: 4, ...more });
    const value = time(() => spread(0.1, 4, 40).map(at), 3);
    report({ name: `Predicted strengths at 40 periods from 0.1 to 4 s, ${name}`, value, unit: "ms", atMost });
  }
}

/** @param {Report} report */
function besideGmspy(report) {
  const input = { acceleration: earthquake(6000), dt: DT, periods: spread(0.1, 5, 50), damping: 0.05, ductility: 4 };
  const ours = time(() => peakscope.inelasticSpectrum(input));
  /** @type {{ peer: { version: string, milliseconds: number, reduction: number[] }, reference: number[] }} */
  const { peer, reference } = runPython("inelastic_spectrum.py", input);
  const errors = (/** @type {ArrayLike<number>} */ reduction) => {
    const all = reference.map((exact, k) => 100 * Math.abs(reduction[k] / exact - 1));
    return `error in R: median ${percentile(all, 0.5).toPrecision(2)}%, worst ${Math.max(...all).toPrecision(2)}%`;
  };
  const note = errors(peakscope.inelasticSpectrum(input).reduction);
  report({ name: "Constant-ductility spectrum, 50 periods, 6,000 samples", value: ours, unit: "ms", note });
  report({
    name: `Its speed over gmspy ${peer.version}`,
    value: peer.milliseconds / ours,
    unit: "×",
    atLeast: 2,
    note: `${peer.milliseconds.toPrecision(3)} ms, ${errors(peer.reduction)}`,
  });
}

/** @param {Report} report */
export default async function yielding(report) {
  await density(report);
  strengths(report);
  besideGmspy(report);
}
