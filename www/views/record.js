import { overlayChooser, pasteOffer, recordChooser } from "../features/records/chooser.js";
import { overlaid } from "../features/records/selection.js";
import { chooser } from "../ui/chooser.js";
import { is, only } from "./excitation.js";
import { HYSTERESIS } from "./yielding.js";

/** @typedef {import("../ui/layout.js").Group} Group */

/** @type {import("../ui/layout.js").Condition} */
const notTripartite = (store) => store.get("record-axes") !== "tripartite";

/** @type {import("../ui/layout.js").Condition} */
const isAlone = (store) => overlaid(store).every((id) => id === store.number("record"));

/** @type {Group} */
const RECORDS = { title: "Record", items: [recordChooser, pasteOffer, overlayChooser, "record-unit"] };

/** @type {Group} */
const PROCESSING = {
  title: "Processing",
  items: [
    "record-scale",
    "cut-start",
    "cut-end",
    "remove-mean",
    "high-pass",
    { key: "high-pass-corner", when: (store) => store.get("high-pass") === "1" },
  ],
};

/** @type {Group} */
const PERIODS = { title: "Range of periods", items: ["record-shortest", "record-longest"], collapsed: true };

/** @type {import("../ui/layout.js").View} */
export default {
  id: "record",
  title: "Record",
  pin: true,
  tabs: [
    {
      id: "motion",
      title: "Ground motion",
      controls: [RECORDS, PROCESSING],
      panels: [
        { id: "record.measures", wide: true },
        { id: "record.acceleration", wide: true, height: "short" },
        { id: "record.velocity", height: "short" },
        { id: "record.displacement", height: "short" },
        { id: "record.fourier", wide: true },
      ],
    },
    {
      id: "spectrum",
      section: "Response spectra",
      title: "Largest peak",
      controls: [
        { title: "Oscillator", items: ["damping", "period"] },
        {
          title: "Plot",
          items: [
            { key: "record-quantity", when: notTripartite },
            "record-axes",
            { key: "other-dampings", when: isAlone },
          ],
        },
        RECORDS,
        PERIODS,
        { ...PROCESSING, collapsed: true },
      ],
      panels: [
        { id: "record.spectrum", wide: true, height: "tall" },
        { id: "record.ordinates", wide: true },
      ],
    },
    {
      id: "ranked",
      section: "Response spectra",
      title: "Ranked spectra",
      controls: [
        { title: "Oscillator", items: ["damping", "period", "rank", "excursion-level"] },
        { title: "Plot", items: [{ key: "ranked-quantity", when: notTripartite }, "record-axes"] },
        RECORDS,
        { title: "Numbered peaks", items: ["peak-definition"], collapsed: true },
        PERIODS,
        { ...PROCESSING, collapsed: true },
      ],
      panels: [
        "record.ranked",
        "record.excursions",
        { id: "record.response", clock: "sway", player: true },
        "record.peaks",
      ],
    },
    {
      id: "inelastic",
      title: "Inelastic spectra",
      controls: [
        {
          title: "Oscillator",
          items: [
            ...only(is("inelastic-at", "ductility"), "target-ductility"),
            ...only(is("inelastic-at", "reduction"), "reduction"),
            "damping",
            "period",
            ...HYSTERESIS,
          ],
        },
        { title: "Record", items: [recordChooser, pasteOffer, "record-unit"] },
        { ...PERIODS, title: "Plot", items: ["record-axes", ...PERIODS.items] },
        { ...PROCESSING, collapsed: true },
      ],
      panels: [
        { widget: chooser("inelastic-at") },
        { id: "record.yielding", wide: true },
        { id: "record.strength", wide: true },
        "record.ductility",
        "record.inelastic-displacement",
      ],
    },
    {
      id: "theory",
      title: "Theory and record",
      controls: [
        {
          title: "Comparison",
          items: ["period", "ranks-compared", "peak-definition", "peak-window", "record-statistic"],
        },
        { title: "Record", items: [recordChooser, pasteOffer, "record-unit"] },
        { ...PROCESSING, collapsed: true },
      ],
      panels: ["record.ratios", "record.heights", { id: "record.misfit", wide: true }],
    },
  ],
};
