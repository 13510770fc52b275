import { overlayChooser, pasteOffer, recordChooser } from "../features/records/chooser.js";
import { overlaid } from "../features/records/selection.js";
import { recordExport } from "../features/suite/export.js";
import { partnerChooser } from "../features/suite/partner.js";
import { copyProcessing } from "../features/suite/settings.js";
import { chooser } from "../ui/chooser.js";
import { is, only } from "./excitation.js";
import { SUITE_TABS } from "./suite.js";
import { HYSTERESIS } from "./yielding.js";

/** @typedef {import("../ui/layout.js").Group} Group */

/** @type {import("../ui/layout.js").Condition} */
const notTripartite = (store) => store.get("record-axes") !== "tripartite";

/** @type {import("../ui/layout.js").Condition} */
const isAlone = (store) => overlaid(store).every((id) => id === store.number("record"));

/** @type {Group} */
const RECORDS = { title: "Record", items: [recordChooser, pasteOffer, overlayChooser, recordExport] };

/** @type {Group} */
const PROCESSING = {
  title: "Processing",
  items: [
    "record-scale",
    "cut-start",
    "cut-end",
    "remove-mean",
    "high-pass",
    ...only(is("high-pass", "1"), "high-pass-corner"),
    "low-pass",
    ...only(is("low-pass", "1"), "low-pass-corner"),
    "end-at-rest",
    "pre-event",
    "baseline",
    "taper",
    "resample",
    ...only(is("resample", "1"), "resample-step"),
    "show-before",
    copyProcessing,
  ],
};

/** @type {Group} */
const PERIODS = { title: "Periods", items: ["record-shortest", "record-longest", "record-periods"], collapsed: true };

/** @type {import("../ui/layout.js").View} */
export default {
  id: "record",
  title: "Record",
  pin: true,
  tabs: [
    {
      id: "motion",
      title: "Motion",
      controls: [RECORDS, PROCESSING, { title: "Measures", items: ["averaged-from", "averaged-to"], collapsed: true }],
      panels: [
        { id: "record.measures", wide: true },
        { id: "record.acceleration", whole: "whole.acceleration", wide: true, height: "short" },
        { id: "record.velocity", whole: "whole.velocity", height: "short" },
        { id: "record.displacement", whole: "whole.displacement", height: "short" },
        "record.fourier",
        "record.intensity",
      ],
    },
    {
      id: "spectrum",
      section: "Elastic spectra",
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
      section: "Elastic spectra",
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
      id: "pairs",
      section: "Elastic spectra",
      title: "Pairs",
      controls: [
        { title: "Pair", items: [recordChooser, partnerChooser] },
        { title: "Oscillator", items: ["damping", "period", "pair-rank"] },
        { title: "Plot", items: [{ key: "ranked-quantity", when: notTripartite }, "record-axes"] },
        PERIODS,
        { ...PROCESSING, collapsed: true },
      ],
      panels: [
        { id: "record.rotated", wide: true },
        { id: "record.plan", clock: "plan", player: true },
        "record.directions",
      ],
    },
    {
      id: "inelastic",
      title: "Inelastic",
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
        { title: "Record", items: [recordChooser, pasteOffer] },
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
    ...SUITE_TABS,
    {
      id: "theory",
      title: "Theory",
      controls: [
        {
          title: "Comparison",
          items: ["period", "ranks-compared", "peak-definition", "peak-window", "record-statistic"],
        },
        { title: "Record", items: [recordChooser, pasteOffer] },
        { ...PROCESSING, collapsed: true },
      ],
      panels: ["record.ratios", "record.heights", { id: "record.misfit", wide: true }],
    },
  ],
};
