// The state as the fragment of a URL: `view=overview&epsilon=0.4&v=1`.
import { PAGE_KEYS } from "./store.js";

/** @typedef {import("./store.js").State} State */

/** The version of the format of links and saved files. */
export const FORMAT_VERSION = 2;
export const READABLE_VERSIONS = [1, FORMAT_VERSION];

/** @param {State} values */
export function formatState(values) {
  const kept = Object.entries({ view: PAGE_KEYS.view, ...values }).filter(
    ([key, value]) => value || !(key in PAGE_KEYS),
  );
  return new URLSearchParams([...kept, ["v", String(FORMAT_VERSION)]]).toString();
}

/**
 * @param {string} text
 * @returns {State} unchecked
 */
export function parseState(text) {
  return Object.fromEntries(new URLSearchParams(text.replace(/^#/, "")));
}
