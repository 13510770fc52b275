import { chooser } from "../../ui/chooser.js";
import { sheetFoot, sheetHead } from "../../features/design/sheet.js";
import { recordChooser } from "../../features/records/chooser.js";
import { is, only } from "../excitation.js";
import { FRAME, FRAME_EXAMPLES, FRAME_SHEET, FRAME_TABS } from "./frame.js";
import { ASCE, EUROCODE, FIT, folded, FURTHER, MOTION, onlyGroups, PLAIN, wide } from "./shared.js";

/**
 * @typedef {import("../../ui/layout.js").Group} Group
 */

// Only a known yield displacement has a likelihood.
const plotChooser = chooser("plotted", (store, value) => value !== "chance" || store.get("known") === "yield");

const [forOscillator, forFrame] = [is("sheet", "oscillator"), is("sheet", "frame")];

/** @type {Group} */
const OSCILLATOR = {
  title: "Structure",
  items: [
    "period",
    "known",
    ...only(is("known", "drift"), "drift-limit", "effective-height"),
    ...only(is("known", "allowed"), "allowed-displacement"),
    ...only(is("known", "yield"), "yield-displacement"),
    "excursions",
    "mass",
    "system",
  ],
};

const SINGLE = { tab: "oscillator", sheet: "oscillator" };

/** @type {import("../../ui/layout.js").View} */
export default {
  id: "design",
  title: "Design",
  pin: true,
  presets: {
    label: "Worked examples",
    items: [
      {
        label: "A building to Eurocode 8",
        state: {
          ...EUROCODE,
          ...SINGLE,
          tab: "",
          known: "drift",
          period: 1,
          "drift-limit": 1.5,
          "effective-height": 10,
          mass: 500,
        },
      },
      {
        label: "A bridge pier to ASCE 7, US units",
        state: { ...ASCE, ...SINGLE, known: "allowed", period: 0.8, "allowed-displacement": 152.4, mass: 453.59237 },
      },
      {
        label: "A weak building in El Centro",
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
      ...FRAME_EXAMPLES,
    ],
  },
  tabs: [
    {
      id: "oscillator",
      title: "One oscillator",
      controls: [...MOTION, OSCILLATOR, ...FURTHER],
      panels: [
        ...wide(undefined, "answer"),
        { widget: plotChooser },
        "design.period",
        "design.excursions",
        ...wide(undefined, "steps"),
      ],
    },
    ...FRAME_TABS,
    {
      id: "ground",
      title: "Ground motion",
      controls: [...MOTION, FIT, { title: "Sample", items: ["seed"] }],
      panels: [...wide(undefined, "fit"), "design.psd", "design.motion"],
    },
    {
      id: "check",
      title: "Check the theory",
      intro:
        "The theory reads ductility off a linear response. Here the same oscillator really yields, integrated step by step.",
      controls: [
        { title: "The test", items: ["checked-on", "hardening", "count-shown", "motions", "seed"] },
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
    {
      id: "sheet",
      title: "Calculation sheet",
      controls: [
        { title: "Sheet", items: ["project"] },
        ...onlyGroups(forOscillator, [OSCILLATOR]),
        ...onlyGroups(forFrame, FRAME),
        ...folded(MOTION),
        ...FURTHER,
      ],
      panels: [
        { widget: chooser("sheet") },
        { widget: sheetHead },
        ...wide(forFrame, ...FRAME_SHEET.inputs),
        ...wide(undefined, "assumptions"),
        ...wide(forOscillator, "answer"),
        ...wide(forFrame, ...FRAME_SHEET.answers),
        ...wide(undefined, "fit"),
        ...wide(forOscillator, "steps"),
        ...wide(forFrame, ...FRAME_SHEET.working),
        { widget: sheetFoot },
      ],
    },
  ],
};
