// The pages of Basu and Gupta's method, and its worked examples.
import { chooser } from "../../ui/chooser.js";
import { recordChooser } from "../../features/records/chooser.js";
import { is, only } from "../excitation.js";
import { ELASTOPLASTIC, HYSTERESIS } from "../yielding.js";
import { ASCE, EUROCODE, folded, FURTHER, MOTION, PLAIN, wide } from "./shared.js";

/**
 * @typedef {import("../../ui/layout.js").Group} Group
 */

// Only a known yield displacement has a likelihood.
const plotChooser = chooser("plotted", (store, value) => value !== "chance" || store.get("known") === "yield");

/** @type {Group} */
export const OSCILLATOR = {
  title: "Structure",
  items: [
    "period",
    "known",
    ...only(is("known", "drift"), "drift-limit", "effective-height"),
    ...only(is("known", "allowed"), "allowed-displacement"),
    ...only(is("known", "yield"), "yield-displacement"),
    "excursions",
    "mass",
  ],
};

const SINGLE = { ...ELASTOPLASTIC, tab: "oscillator", sheet: "oscillator" };

export const PROCEDURE_EXAMPLES = [
  {
    label: "Basu and Gupta: a building to Eurocode 8",
    state: { ...EUROCODE, ...SINGLE, known: "drift", period: 1, "drift-limit": 1.5, "effective-height": 10, mass: 500 },
  },
  {
    label: "Basu and Gupta: a bridge pier to ASCE 7, US units",
    state: { ...ASCE, ...SINGLE, known: "allowed", period: 0.8, "allowed-displacement": 152.4, mass: 453.59237 },
  },
  {
    label: "Basu and Gupta: a weak building in El Centro",
    state: {
      ...PLAIN,
      ...SINGLE,
      system: "si",
      "design-motion": "record",
      record: 0,
      known: "yield",
      period: 0.5,
      "yield-displacement": 20,
      excursions: 12,
      mass: 500,
    },
  },
];

const section = "Basu and Gupta's method";

/** @type {import("../../ui/layout.js").Tab[]} */
export const PROCEDURE_TABS = [
  {
    id: "oscillator",
    section,
    title: "Design",
    intro:
      "This method reads ductility off a linear response, and takes the allowed peak as reached. Under each of its numbers is what the structure really does.",
    controls: [...MOTION, OSCILLATOR, ...FURTHER, ...folded([{ title: "After yield", items: HYSTERESIS }])],
    panels: [
      ...wide(undefined, "answer"),
      { widget: plotChooser },
      "design.period",
      "design.excursions",
      ...wide(undefined, "steps"),
    ],
  },
  {
    id: "check",
    section,
    title: "Check the theory",
    intro:
      "The theory reads ductility off a linear response. Here the same oscillator really yields, integrated step by step.",
    controls: [
      { title: "The test", items: ["checked-on", ...HYSTERESIS, "count-shown", "motions", "seed"] },
      {
        title: "Record",
        items: [recordChooser],
        when: (store) => store.get("checked-on") === "record" && store.get("design-motion") !== "record",
      },
      OSCILLATOR,
      ...folded(MOTION),
      ...FURTHER,
    ],
    panels: [
      "design.loop",
      "design.history",
      { run: "design.yielding", label: "Shake it with a seeded ensemble of the design's ground motion." },
      "design.histogram",
      "design.by-count",
    ],
  },
];
