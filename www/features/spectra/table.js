// The control for a design spectrum that is typed, pasted or opened from a file, with what was understood of it.
import { checkRecordSize, readSpectrum } from "../../../pkg/peakscope.js";
import { toFault } from "../../compute/engine.js";
import { control } from "../../ui/control.js";
import { button, chooseFiles, el } from "../../ui/dom.js";
import { figure } from "../records/wording.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("../../../pkg/peakscope.js").SpectrumReading} Spectrum
 */

const KEY = "design-spectrum";
/** Standard gravity, in m/s². */
const G = 9.80665;

/** @type {import("../../ui/layout.js").Widget} */
export function spectrumTable(app, signal) {
  const understood = el("div", { class: "understood", "aria-live": "polite" });
  /** @type {string | undefined} */
  let shown;
  app.store.watch(() => {
    const text = app.store.get(KEY);
    if (text !== shown) understood.replaceChildren(...account(app, text));
    shown = text;
  }, signal);
  const open = button("Open…", async () => {
    const [file] = await chooseFiles();
    if (file) await openSpectrum(app, file);
  });
  const hint = el("p", {}, "A heading such as “Frequency (Hz), Sd\u00a0(cm)” sets the units.");
  const row = el("div", { class: "row paste-offer" }, hint, open);
  return el("div", { class: "spectrum-table" }, control(app, KEY, signal), understood, row);
}

/**
 * What was understood of `text`. Its faults are left to the control, which shows those of the figures.
 * @param {App} app
 * @param {string} text
 */
function account({ engine }, text) {
  try {
    const spectrum = engine.guard(() => readSpectrum({ bytes: new TextEncoder().encode(text) }));
    const warnings = spectrum.warnings.slice(0, 5).map((warning) => el("p", { class: "import-warning" }, warning));
    return [el("p", {}, `${spectrum.understood} ${extent(spectrum)}`), ...warnings];
  } catch {
    return [];
  }
}

/** @param {Spectrum} spectrum */
function extent({ periods, accelerations }) {
  const [first, last] = [periods[0], periods[periods.length - 1]].map((period) => figure(period, 3));
  const peak = figure(Math.max(...accelerations) / G, 3);
  return `${periods.length} periods from ${first} to ${last}\u00a0s, peaking at ${peak}\u00a0g.`;
}

/**
 * @param {App} app
 * @param {File} file
 */
async function openSpectrum(app, file) {
  try {
    app.engine.guard(() => checkRecordSize(file.size));
    const bytes = await file.arrayBuffer();
    useSpectrum(
      app,
      file.name,
      app.engine.guard(() => readSpectrum({ bytes })),
    );
  } catch (error) {
    app.notices.warn("spectrum", `${file.name} could not be opened as a spectrum.`, [toFault(error).message]);
  }
}

/**
 * Makes `spectrum` the design spectrum, and shows it. The table goes into the link, so it is rewritten in s and g.
 * @param {App} app
 * @param {string} name of its file
 * @param {Spectrum} spectrum
 */
export function useSpectrum({ store, notices }, name, { periods, accelerations, understood, warnings }) {
  const rows = Array.from(periods, (period, k) => `${figure(period, 9)} ${figure(accelerations[k] / G, 7)}`);
  /** @type {Record<string, string>} */
  const place = store.get("view") === "design" ? {} : { view: "design", tab: "answer" };
  store.set({ ...place, "design-motion": "table", [KEY]: ["T (s) Sa (g)", ...rows].join("\n") });
  notices[warnings.length ? "warn" : "tell"]("spectrum", `${name} is now the design spectrum.`, [
    understood,
    ...warnings,
  ]);
}
