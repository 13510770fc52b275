import { recordChooser } from "../features/records/chooser.js";
import { EXCITATION_CONTROLS, EXCITATION_PRESETS, is, only } from "./excitation.js";

/** @typedef {import("../ui/layout.js").Group} Group */

const showsPublished = is("show-published", "1");
const isSample = is("motion", "sample");
/** @type {import("../ui/layout.js").Condition} */
const showsBounds = (store) => showsPublished(store) && store.get("show-bounds") === "1";
/** @type {import("../ui/layout.js").Condition} */
const isRanked = (store) => store.number("rank") > 1;

/** @type {Group} */
const OSCILLATOR = { title: "Oscillator", items: ["period", "damping"] };
/** @type {Group} */
const PLOT = { title: "Plot", items: ["log-ordinate", "shortest", "longest"], collapsed: true };
const CONSTANTS = ["lambda-zero", "lambda-infinity", "alpha-zero", "alpha-infinity", "alpha-beta"];
const CLASSICAL = ["show-davenport", "show-cartwright", "show-vanmarcke", "show-kiureghian", "show-boore"];
const FOLDED_EXCITATION = EXCITATION_CONTROLS.map((group) => ({ ...group, collapsed: true }));

/** @type {import("../ui/layout.js").View} */
export default {
  id: "spectra",
  title: "Spectra",
  pin: true,
  presets: { label: "Ground motions", items: EXCITATION_PRESETS },
  tabs: [
    {
      id: "spectrum",
      title: "Spectrum",
      controls: [
        { title: "Oscillators", items: ["damping", "rank", "ordinate"] },
        {
          title: "Compare with",
          items: [
            "show-published",
            ...only(showsPublished, "show-limits", "show-bounds"),
            ...only(showsBounds, "period"),
            ...CLASSICAL,
          ],
          collapsed: true,
        },
        ...EXCITATION_CONTROLS,
        {
          title: "Kobori and Minai's options",
          items: ["flat", "short", ...only(is("short", "1"), "short-constant"), ...CONSTANTS],
          collapsed: true,
        },
        { title: "Simulation", items: ["accelerograms", "scatter", "seed"] },
        PLOT,
      ],
      panels: [
        { id: "spectra.largest", wide: true, height: "tall" },
        {
          run: "spectra.simulation",
          label: "Test the theories on random accelerograms.",
          seconds: 3,
        },
        { run: "spectra.calibration", label: "Measure λ for the upper bound on the mean.", when: showsBounds },
        { id: "spectra.errors", wide: true },
        { id: "spectra.ranked", wide: true, when: isRanked },
      ],
    },
    {
      id: "motion",
      title: "Ground motion",
      controls: [...EXCITATION_CONTROLS, { title: "Sample", items: ["member", "seed"] }],
      panels: [{ id: "spectra.sample", wide: true }, "spectra.psd", "spectra.envelope"],
    },
    {
      id: "build-up",
      title: "Build-up",
      controls: [OSCILLATOR, { title: "The first cycles", items: ["cycles", "moment"] }, ...EXCITATION_CONTROLS],
      panels: [
        "spectra.energy",
        "spectra.power",
        "spectra.covariances",
        "spectra.correlation",
        "spectra.peak",
        "spectra.moments",
      ],
    },
    {
      id: "response",
      title: "One response",
      section: "The paper",
      controls: [
        { ...OSCILLATOR, items: [...OSCILLATOR.items, "ordinate"] },
        { title: "Motion", items: ["motion", ...only(isSample, "member", "seed")] },
        { title: "Record", items: [recordChooser], when: is("motion", "record") },
        ...FOLDED_EXCITATION.map((group) => ({ ...group, when: isSample })),
        PLOT,
      ],
      panels: [
        { id: "spectra.response", wide: true },
        { id: "spectra.bound", wide: true },
      ],
    },
    {
      id: "calibration",
      title: "Calibration",
      section: "The paper",
      intro: "To repeat Kobori and Minai's own experiment, choose their example above.",
      controls: [
        { title: "Experiment", items: ["period", "accelerograms", "seed"] },
        { title: "Constants in use", items: CONSTANTS, collapsed: true },
        ...FOLDED_EXCITATION,
      ],
      panels: [
        { id: "spectra.lambda", wide: true },
        {
          run: "spectra.calibration",
          label: "Measure λ and δ at eleven dampings, and fit the paper's curve to them.",
          seconds: 3,
        },
        { id: "spectra.constants", wide: true },
        "spectra.q",
        "spectra.delta",
        { id: "spectra.table", wide: true },
      ],
    },
  ],
};
