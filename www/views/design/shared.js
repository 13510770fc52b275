// The controls and settings that the tabs of the Design view share.
import { recordChooser } from "../../features/records/chooser.js";
import { suiteLink } from "../../features/suite/actions.js";
import { EXCITATION_CONTROLS, is, only } from "../excitation.js";
import { targetItems, TARGETS, targetTable } from "../target.js";

/**
 * @typedef {import("../../ui/layout.js").Condition} Condition
 * @typedef {import("../../ui/layout.js").Group} Group
 */

/** @type {(when: Condition, groups: Group[]) => Group[]} */
export const onlyGroups = (when, groups) =>
  groups.map((group) => ({ ...group, when: (store) => when(store) && (group.when?.(store) ?? true) }));
/** @type {(groups: Group[]) => Group[]} */
export const folded = (groups) => groups.map((group) => ({ ...group, collapsed: true }));
/** @type {(when: Condition | undefined, ...names: string[]) => import("../../ui/layout.js").FigureItem[]} */
export const wide = (when, ...names) => names.map((name) => ({ id: `design.${name}`, wide: true, when }));

const ofSuite = is("design-motion", "suite");
/** @param {import("../../state/store.js").Store} store */
const kind = (store) => store.get(ofSuite(store) ? "suite-target" : "design-motion");

/** @type {Group[]} */
export const MOTION = [
  { title: "Ground motion", items: ["design-motion", ...only(ofSuite, "suite-target"), ...targetItems(kind)] },
  targetTable(kind),
  { title: "Suite", items: [suiteLink], when: ofSuite },
  { title: "Record", items: [recordChooser], when: is("design-motion", "record") },
  ...onlyGroups(is("design-motion", "spectra"), EXCITATION_CONTROLS),
];

/** @type {Group} */
export const FIT = {
  title: "Duration and fit",
  items: ["strong-shaking", "fitted-from", "fitted-to"],
  when: is("design-motion", ...TARGETS, "suite"),
};

export const FURTHER = folded([
  { title: "Assumptions", items: ["damping", "overstrength", "reduction-rule", "nonstationary", "equivalent-linear"] },
  FIT,
]);

/** What each worked example puts back, unless it says otherwise. */
export const PLAIN = {
  damping: 0.05,
  excursions: 4,
  overstrength: 1.5,
  "reduction-rule": "equal-displacement",
  nonstationary: 0,
  "equivalent-linear": 0,
  "strong-shaking": 10,
  "fitted-from": 0.05,
  "fitted-to": 4,
};
export const EUROCODE = {
  ...PLAIN,
  system: "si",
  "design-motion": "eurocode8",
  "eurocode-type": 1,
  "ground-type": "C",
  ag: 0.25,
};
export const ASCE = { ...PLAIN, system: "us", "design-motion": "asce7", sds: 1, sd1: 0.6, tl: 8 };
