// The controls of a design spectrum, which the Design view and the suite share.
import { spectrumTable } from "../features/spectra/table.js";
import { only } from "./excitation.js";

/** @typedef {import("../state/store.js").Store} Store */

/** The parameters of each kind of spectrum. */
const KINDS = {
  eurocode8: ["eurocode-type", "ground-type", "ag"],
  asce7: ["sds", "sd1", "tl"],
  nzs1170: ["nzs-subsoil", "nzs-hazard", "nzs-distance"],
  is1893: ["is-soil", "is-pga"],
  gb50011: ["gb-alpha", "gb-period"],
  table: [],
};
export const TARGETS = Object.keys(KINDS);

/** @param {(store: Store) => string} kind gives the kind that is chosen */
export const targetItems = (kind) =>
  Object.entries(KINDS).flatMap(([name, keys]) => only((store) => kind(store) === name, ...keys));

/**
 * @param {(store: Store) => string} kind
 * @returns {import("../ui/layout.js").Group}
 */
export const targetTable = (kind) => ({
  title: "Your spectrum",
  items: [spectrumTable],
  when: (store) => kind(store) === "table",
});
