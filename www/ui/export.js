// Saves a figure as PNG, SVG or CSV.
import { Plot } from "../../pkg/peakscope.js";
import { snapshot } from "../compute/inputs.js";
import { prepareCanvas } from "./canvas.js";
import { download, el, plain } from "./dom.js";
import { describeSetting } from "./units.js";

/** Device pixels to a CSS pixel in a PNG file. */
const PNG_RATIO = 2;

/**
 * The settings that a figure was computed from, as a sentence.
 * @param {import("../shell/app.js").App} app
 * @param {string[]} reads
 */
export function listSettings({ store, library, catalogue }, reads) {
  const record = library.nameOf(store.number("record"));
  // Of the many steps that a record can take, those that it does not are of no interest.
  const isLeftOut = (/** @type {string} */ key) =>
    key === "processing" || (store.parameter(key).perRecord && store.get(key) === store.parameter(key).default);
  const keys = reads.filter((key) => store.parameters.has(key) && !isLeftOut(key));
  const settings = keys.map((key) => (key === "record" ? `Record: ${record}` : describeSetting(store, key)));
  return plain([...settings, `Peakscope ${catalogue.version}`].join("; "));
}

/**
 * What the name of a figure's file starts with: the record's name, if it shows one record.
 * @param {import("../shell/app.js").App} app
 * @param {string} id the figure's
 * @param {string[]} reads
 */
export function fileStem({ store, library }, id, reads) {
  const isOfSuite = id.includes("suite") || (reads.includes("design-motion") && store.get("design-motion") === "suite");
  const record = reads.includes("record") && !isOfSuite ? library.nameOf(store.number("record")) : undefined;
  return `${
    record
      ?.match(/[\p{L}\p{N}]+/gu)
      ?.join("_")
      .slice(-100) ?? "peakscope"
  }-${id.replaceAll(".", "-")}`;
}

/**
 * Saves as CSV a figure that is not on the page.
 * @param {import("../shell/app.js").App} app
 * @param {string} id
 * @param {Parameters<typeof exportFigure>[2]} figure
 */
export function exportWhole(app, id, figure) {
  const { value, fault } = app.engine.figure(id, snapshot(app, app.store.values).state, {});
  if (!value) return app.notices.warn("export", fault?.message ?? "");
  app.engine.guard(() => {
    const plot = new Plot();
    plot.setFigure(value);
    exportFigure("csv", plot, figure);
    plot.free();
  });
}

/**
 * @param {"png" | "svg" | "csv"} format
 * @param {import("../../pkg/peakscope.js").Plot} plot
 * @param {{ stem: string, settings: string, subpixels: number }} figure
 */
export function exportFigure(format, plot, { stem, settings, subpixels }) {
  const name = `${stem}.${format}`;
  // The byte-order mark tells a spreadsheet that the symbols are UTF-8.
  if (format === "csv") return download(name, new Blob(["\ufeff", plot.csv()], { type: "text/csv" }));
  if (format === "svg") return download(name, new Blob([plot.svg(settings)], { type: "image/svg+xml" }));
  const canvas = el("canvas");
  const [width, height] = plot.sheetSize(settings);
  prepareCanvas(canvas, width, height, PNG_RATIO, subpixels);
  plot.drawSheet(canvas, settings);
  canvas.toBlob((blob) => blob && download(name, blob));
}
