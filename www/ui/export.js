// Saves a figure as PNG, SVG or CSV.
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
  const keys = reads.filter((key) => store.parameters.has(key) && key !== "processing");
  const settings = keys.map((key) => (key === "record" ? `Record: ${record}` : describeSetting(store, key)));
  return plain([...settings, `Peakscope ${catalogue.version}`].join("; "));
}

/**
 * @param {"png" | "svg" | "csv"} format
 * @param {import("../../pkg/peakscope.js").Plot} plot
 * @param {{ id: string, settings: string, subpixels: number }} figure
 */
export function exportFigure(format, plot, { id, settings, subpixels }) {
  const name = `peakscope-${id.replaceAll(".", "-")}.${format}`;
  // The byte-order mark tells a spreadsheet that the symbols are UTF-8.
  if (format === "csv") return download(name, new Blob(["\ufeff", plot.csv()], { type: "text/csv" }));
  if (format === "svg") return download(name, new Blob([plot.svg(settings)], { type: "image/svg+xml" }));
  const canvas = el("canvas");
  const [width, height] = plot.sheetSize(settings);
  prepareCanvas(canvas, width, height, PNG_RATIO, subpixels);
  plot.drawSheet(canvas, settings);
  canvas.toBlob((blob) => blob && download(name, blob));
}
