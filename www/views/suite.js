// The Suite tab of the Record view, and its pages.
import { suiteActions } from "../features/suite/actions.js";
import { artificialActions } from "../features/suite/export.js";
import { suiteTable } from "../features/suite/table.js";
import { is, only } from "./excitation.js";
import { targetItems, TARGETS, targetTable } from "./target.js";

/** @typedef {import("../state/store.js").Store} Store */

const kind = (/** @type {Store} */ store) => store.get("suite-target");
const TARGET = [{ title: "Target", items: ["suite-target", ...targetItems(kind)] }, targetTable(kind)];
const isOwnRule = is("suite-rule", "own");

/**
 * Takes up the Design view's spectrum, if the user has chosen one there and none here.
 * @param {Store} store
 * @returns {Record<string, string>}
 */
const followDesign = ({ values }) =>
  TARGETS.includes(values["design-motion"]) && !values["suite-target"]
    ? { "suite-target": values["design-motion"] }
    : {};

/** @type {import("../ui/layout.js").Tab[]} */
export const SUITE_TABS = [
  {
    id: "suite",
    section: "Suite",
    title: "Scaling",
    onOpen: followDesign,
    controls: [
      { title: "Suite", items: [suiteActions] },
      ...TARGET,
      {
        title: "Scaling",
        items: [
          "suite-rule",
          { key: "period", when: (store) => !isOwnRule(store) || store.get("suite-method") === "period" },
          ...only(isOwnRule, "suite-from", "suite-to", "suite-share", "suite-pairs"),
          "suite-method",
          ...only(is("suite-method", "pga"), "suite-pga"),
          "suite-lift",
        ],
      },
      { title: "Measures", items: ["averaged-from", "averaged-to"], collapsed: true },
    ],
    panels: [
      { id: "suite.scaling", wide: true },
      { id: "suite.spectra", wide: true, height: "tall" },
      { widget: suiteTable },
    ],
  },
  {
    id: "suite-peaks",
    section: "Suite",
    title: "Lower peaks",
    controls: [{ title: "Comparison", items: ["period", "damping", "ranks-compared", "strong-shaking"] }, ...TARGET],
    panels: [{ id: "suite.ranks", wide: true, height: "tall" }],
  },
  {
    id: "artificial",
    section: "Suite",
    title: "Artificial",
    controls: [
      { title: "The set", items: ["artificial-count", "artificial-step", "strong-shaking", "seed", artificialActions] },
      ...TARGET,
      { title: "Range matched", items: ["fitted-from", "fitted-to"], collapsed: true },
    ],
    panels: [
      { id: "suite.artificial", wide: true },
      { id: "suite.artificial-acceleration", height: "short" },
      { id: "suite.artificial-displacement", height: "short" },
    ],
  },
];
