import { recordChooser } from "../features/records/chooser.js";
import { folded, onlyGroups } from "./design/shared.js";
import { EXCITATION_CONTROLS, is, only } from "./excitation.js";
import { HYSTERESIS } from "./yielding.js";

/** @type {import("../ui/layout.js").Condition} */
const givenMaximum = (store) => store.get("given") === "maximum";
/** @type {import("../ui/layout.js").Condition} */
const givenYield = (store) => !givenMaximum(store);

/**
 * @param {import("../ui/layout.js").Condition} peaksMatter
 * @returns {import("../ui/layout.js").Group}
 */
const theCase = (peaksMatter) => ({
  title: "The case",
  items: [
    "given",
    { key: "maximum", when: givenMaximum },
    { key: "yield", when: givenYield },
    "excursions",
    { key: "peaks", when: peaksMatter },
    "epsilon",
  ],
});

/** @type {import("../ui/layout.js").Group} */
const CAP = { title: "Cap", items: ["cap"], when: givenMaximum, collapsed: true };

const isRandom = is("shaken-by", "random");

const MAXIMUM = { given: "maximum", epsilon: 0.4, cap: 100 };
const YIELD = { given: "yield", epsilon: 0.4 };
const MEAN = { tab: "mean", family: "excursions", excursions: 4 };
const DENSITY = { tab: "distribution" };

/** @type {import("../ui/layout.js").View} */
export default {
  id: "ductility",
  title: "Ductility",
  pin: true,
  onRecord: { tab: "yielding", "shaken-by": "record" },
  presets: {
    label: "Basu and Gupta's figures",
    items: [
      {
        label: "Fig. 4: E(µ) against ε, given a",
        state: { ...MAXIMUM, ...MEAN, "ductility-against": "epsilon", maximum: 3, peaks: 40 },
      },
      {
        label: "Fig. 5: E(µ) against ε, given b",
        state: { ...YIELD, ...MEAN, "ductility-against": "epsilon", yield: 0.75 },
      },
      {
        label: "Fig. 6: E(µ) against N",
        state: { ...MAXIMUM, ...MEAN, "ductility-against": "peaks", maximum: 5, peaks: 60 },
      },
      {
        label: "Fig. 7: E(µ) against a",
        state: { ...MAXIMUM, ...MEAN, "ductility-against": "level", maximum: 4, peaks: 60 },
      },
      {
        label: "Fig. 8: density for several N",
        state: { ...MAXIMUM, ...DENSITY, family: "peaks", maximum: 3, excursions: 2, peaks: 40 },
      },
      {
        label: "Fig. 9: density for several a",
        state: { ...MAXIMUM, ...DENSITY, family: "level", maximum: 3, excursions: 4, peaks: 40 },
      },
      {
        label: "Fig. 10: density for several i, given a",
        state: { ...MAXIMUM, ...DENSITY, family: "excursions", maximum: 5, excursions: 8, peaks: 60 },
      },
      { label: "Fig. 11: E(µ) against b", state: { ...YIELD, ...MEAN, "ductility-against": "level", yield: 0.75 } },
      {
        label: "Fig. 12: density for several i, given b",
        state: { ...YIELD, ...DENSITY, family: "excursions", yield: 1.5, excursions: 6 },
      },
      {
        label: "Fig. 13: density for several b",
        state: { ...YIELD, ...DENSITY, family: "level", yield: 1, excursions: 6 },
      },
    ],
  },
  tabs: [
    {
      id: "truth",
      section: "Distribution",
      title: "Theory and truth",
      controls: [
        { title: "The case", items: ["yield", "excursions", "epsilon"] },
        { title: "The oscillator that yields", items: ["damping", ...HYSTERESIS] },
      ],
      panels: [{ id: "ductility.truth", wide: true, height: "tall" }],
    },
    {
      id: "distribution",
      section: "Distribution",
      title: "The theory in full",
      controls: [theCase(givenMaximum), { title: "Plot", items: ["family", "coverage", "target-ductility"] }, CAP],
      panels: [
        { id: "ductility.density", height: "tall" },
        { id: "ductility.exceedance", height: "tall" },
      ],
    },
    {
      id: "yielding",
      title: "Watch it yield",
      controls: [
        { title: "Oscillator", items: ["period", "reduction", "damping", ...HYSTERESIS] },
        {
          title: "Ground motion",
          items: ["shaken-by", ...only(is("shaken-by", "sine", "pulse"), "ground-period"), ...only(isRandom, "seed")],
        },
        { title: "Record", items: [recordChooser], when: is("shaken-by", "record") },
        ...onlyGroups(isRandom, folded(EXCITATION_CONTROLS)),
      ],
      panels: [
        { player: "yielding", auto: true },
        ...["sway", "loop", "trace", "energy"].map((name) => ({ id: `ductility.${name}`, clock: "yielding" })),
      ],
    },
    {
      id: "mean",
      section: "Expected ductility",
      title: "Trends",
      controls: [
        theCase((store) => givenMaximum(store) || store.get("ductility-against") === "peaks"),
        { title: "Plot", items: ["ductility-against", "family", "coverage"] },
        CAP,
      ],
      panels: [{ id: "ductility.mean", wide: true, height: "tall" }],
    },
    {
      id: "yield",
      section: "Expected ductility",
      title: "Choosing b",
      controls: [
        { title: "The case", items: ["yield", "excursions", "epsilon"] },
        { title: "Target", items: ["target-ductility", "confidence"] },
      ],
      panels: [
        { id: "ductility.fit", height: "tall" },
        { id: "ductility.inverse", height: "tall" },
      ],
    },
    {
      id: "experiment",
      title: "Experiment",
      controls: [theCase(givenMaximum), { title: "Trials", items: ["trials", "seed"] }, CAP],
      panels: [
        {
          run: "ductility.sample",
          label: "Draw peaks that meet the condition, work out the ductility, and repeat.",
          seconds: 3,
        },
        { id: "ductility.sample", wide: true, height: "tall" },
      ],
    },
    {
      id: "markov",
      title: "Markov property",
      controls: [
        { title: "The case", items: ["excursions", "peaks", "epsilon"] },
        { title: "Trials", items: ["trials", "seed"] },
      ],
      panels: [
        {
          run: "ductility.markov",
          label: "Once the yield level is known, do the peaks below it tell us anything more?",
          seconds: 3,
        },
        { id: "ductility.markov", wide: true, height: "tall" },
      ],
    },
  ],
};
