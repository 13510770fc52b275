// What the import dialog shows of a file: its traces, its channels, and what is still in doubt.
import { toFault } from "../../compute/engine.js";
import { el, svg } from "../../ui/dom.js";
import { figure, unitSymbol } from "./wording.js";

/**
 * @typedef {import("./source.js").Inspection} Inspection
 * @typedef {import("./source.js").Options} Options
 */

/** @param {{ name: string, outline: ArrayLike<number> }} channel whose outline lies between -1 and 1 */
export function sparkline({ outline, name }) {
  const points = Array.from(outline, (value, k) => `${k},${-value.toFixed(3)}`).join(" ");
  const frame = { viewBox: `0 -1.05 ${Math.max(1, outline.length - 1)} 2.1`, preserveAspectRatio: "none" };
  return svg(
    "svg",
    { ...frame, class: "sparkline", role: "img", "aria-label": `The trace of ${name}` },
    svg("polyline", { points }),
  );
}

/**
 * @param {Inspection} inspection
 * @param {Options} options
 */
export function channelTable({ format, channels }, options) {
  const row = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ cells) =>
    el("tr", {}, ...cells.map((text, k) => el(tag, { class: k > 0 && "numeric" }, text)));
  const rows = channels.map(({ name, samples, peak, peakInG, ...stated }) => {
    const [unit, dt] = [options.unit ?? stated.unit, options.dt ?? stated.dt];
    return row("td", [
      name,
      samples.toLocaleString("en"),
      dt ? figure((samples - 1) * dt, 5) : "?",
      `${figure(peak, 4)} ${unit ? unitSymbol(unit) : ""}`,
      peakInG === undefined ? "?" : figure(peakInG, 3),
    ]);
  });
  const head = el("thead", {}, row("th", ["Channel", "Samples", "Length (s)", "Peak", "Peak (g)"]));
  const table = el("table", {}, el("caption", {}, `Read as ${format}`), head, el("tbody", {}, ...rows));
  return el("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": "Channels" }, table);
}

/**
 * @param {Inspection} inspection
 * @param {Options} options
 */
export function remarksOn({ channels, reading, obstacle, isRefused, spectrum }, options) {
  const offer = spectrum ? [el("p", { class: "import-request" }, spectrumOffer(spectrum, isRefused))] : [];
  if (reading) {
    const skipped = reading.skipped.length > 0 && `Not read as samples: ${reading.skipped.join(" ")}`;
    return [
      ...reading.warnings.map((text) => el("p", { class: "import-warning" }, text)),
      ...offer,
      el("p", { class: "import-skipped" }, skipped),
    ];
  }
  if (isRefused) return spectrum ? offer : [el("p", { class: "import-fault" }, toFault(new Error(obstacle)).message)];
  const lacks = (/** @type {"unit" | "dt"} */ key) => !options[key] && channels.some((channel) => !channel[key]);
  const lacking = [lacks("unit") && "unit", lacks("dt") && "time step"].filter(Boolean);
  if (!lacking.length) return [el("p", { class: "import-fault" }, toFault(new Error(obstacle)).message)];
  const them = lacking.length > 1 ? "them" : "it";
  return [
    el("p", { class: "import-request" }, `The file does not state its ${lacking.join(" or ")}. Give ${them} above.`),
    ...offer,
  ];
}

/**
 * @param {import("../../../pkg/peakscope.js").SpectrumReading} spectrum
 * @param {boolean} isCertain
 */
function spectrumOffer({ understood }, isCertain) {
  const what = isCertain
    ? "This file holds a spectrum, not a record."
    : "It is never negative, so it may be a spectrum.";
  return `${what} It can serve as the design spectrum. ${understood}`;
}
