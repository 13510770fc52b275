// How what was understood of a file is put into words.

/** @param {unknown} unit its name in arguments, such as "cm/s2" */
export const unitSymbol = (unit) => String(unit).replace("s2", "s²").replace("ug", "µg");

/**
 * @param {number} value
 * @param {number} digits significant ones, at most
 */
export const figure = (value, digits) => String(Number(value.toPrecision(digits)));

/**
 * "PEER AT2, read in g: 5,435 samples at 0.01 s, peak 0.159 g."
 * @param {import("../../state/library.js").Entry} entry whose details may come from a saved file, and so be anything
 */
export function describe({ dt, acceleration, details }) {
  const { format, unit, peakInG, vertical, azimuth } = details ?? {};
  const origin =
    typeof format === "string" && typeof unit === "string" ? `${format}, read in ${unitSymbol(unit)}: ` : "";
  const peak = typeof peakInG === "number" ? `, peak ${figure(peakInG, 3)} g` : "";
  const text = `${origin}${acceleration.length.toLocaleString("en")} samples at ${figure(dt, 6)} s${peak}.`;
  const direction =
    vertical === true ? " Vertical." : typeof azimuth === "number" ? ` Azimuth ${figure(azimuth, 4)}°.` : "";
  return text[0].toUpperCase() + text.slice(1) + direction;
}

/**
 * A name for each channel that starts with its file's and leaves out what all the channels share.
 * @param {string} file
 * @param {string[]} channels
 */
export function entryNames(file, channels) {
  const parts = channels.map((name) => name.split(", "));
  const shared = parts[0].findIndex((part, k) => parts.some((other) => other[k] !== part));
  const own = parts.map((name, k) => (shared >= 0 && name.slice(shared).join(", ")) || `channel ${k + 1}`);
  const names = channels.length > 1 ? own.map((name) => `${file}: ${name}`) : [file];
  // In a figure's text, an underscore before a brace would start a subscript.
  return names.map((name) => name.replaceAll("_{", "_\u2060{"));
}
