import { recordChooser } from "../features/records/chooser.js";

/** @type {import("../ui/layout.js").Group} */
const MODELS = {
  title: "Models",
  items: [
    "show-order",
    "show-amini-trifunac",
    "show-asymptotic",
    "show-clumped",
    { key: "damping", when: (store) => store.get("show-clumped") === "1" },
  ],
};

const AGAINST_N = {
  tab: "trends",
  epsilon: 0,
  peaks: 100,
  ranks: "all",
  "peaks-against": "peaks",
  "show-order": 0,
  "show-clumped": 0,
};
const ON_RECORD = {
  tab: "record",
  period: 2.5,
  "peak-definition": "half-cycle",
  "peak-window": "whole",
  "ranks-compared": 8,
};

/**
 * The paper repeats one plot for several records. Here it is drawn for the record that is chosen.
 * @param {string} figure
 * @param {string} quantity
 * @param {Record<number, [string, number]>} records by the figure's number: the paper's record, and its last rank
 */
const onRecord = (figure, quantity, records) =>
  Object.entries(records).map(([number, [record, ranks]]) => ({
    label: `Fig. ${number}: ${quantity} (the paper used ${record})`,
    state: { ...ON_RECORD, "ranks-compared": ranks },
    figure,
  }));

/** @type {import("../ui/layout.js").View} */
export default {
  id: "peaks",
  title: "Peaks",
  pin: true,
  presets: {
    label: "Amini and Trifunac's figures",
    items: [
      {
        label: "Fig. 1: a response, its peaks numbered",
        state: { ...ON_RECORD, damping: 0.07, rank: 3 },
        figure: "record.response",
      },
      {
        label: "Fig. 2: E(aⁿ)/ā against N",
        state: { ...AGAINST_N, rank: 8, "show-amini-trifunac": 1, "show-asymptotic": 0 },
        figure: "peaks.expected",
      },
      {
        label: "Fig. 3: µ(aⁿ)/ā against N",
        state: { ...AGAINST_N, rank: 8, "show-amini-trifunac": 0, "show-asymptotic": 1 },
        figure: "peaks.mode",
      },
      ...onRecord("record.ratios", "a¹/aⁿ", { 4: ["Taft", 8], 5: ["Lytle Creek", 8], 6: ["Parkfield", 6] }),
      ...onRecord("record.heights", "aⁿ/ā", { 7: ["Taft", 8], 8: ["El Centro", 6], 9: ["Parkfield", 6] }),
    ],
  },
  tabs: [
    {
      id: "trends",
      title: "Mean and mode",
      section: "The n-th peak",
      controls: [
        { title: "Peaks", items: ["epsilon", "rank", "peaks"] },
        MODELS,
        {
          title: "Plot",
          items: ["peaks-against", { key: "ranks", when: (store) => store.get("peaks-against") !== "rank" }],
        },
      ],
      panels: [
        { id: "peaks.expected", height: "tall" },
        { id: "peaks.mode", height: "tall" },
      ],
    },
    {
      id: "ranks",
      title: "Rank by rank",
      section: "The n-th peak",
      controls: [{ title: "Peaks", items: ["epsilon", "rank", "peaks"] }, MODELS],
      panels: ["peaks.densities", "peaks.difference", { id: "peaks.ratios", wide: true }],
    },
    {
      id: "one",
      title: "One peak",
      controls: [{ title: "The motion", items: ["epsilon", "seed"] }],
      panels: [
        { id: "peaks.density", height: "tall" },
        { id: "peaks.history", height: "tall" },
      ],
    },
    {
      id: "levels",
      title: "Levels",
      controls: [
        { title: "Peaks", items: ["epsilon", "peaks"] },
        { title: "Levels", items: ["times", "chance", "threshold"] },
        MODELS,
      ],
      panels: [{ id: "peaks.reduction", wide: true }, "peaks.level", "peaks.count"],
    },
    {
      id: "experiment",
      title: "Experiment",
      controls: [
        { title: "Peaks", items: ["rank", "peaks", "epsilon", "damping"] },
        { title: "Trials", items: ["trials", "seed"] },
      ],
      panels: [
        {
          run: "peaks.ranks",
          label: "Draw N peaks, keep the n-th largest, and repeat. Which curve do they land on?",
          seconds: 3,
        },
        { id: "peaks.independent", height: "tall" },
        { id: "peaks.oscillator", height: "tall" },
      ],
    },
    {
      id: "record",
      title: "On a record",
      section: "The paper",
      controls: [
        { title: "Record", items: [recordChooser] },
        { title: "Oscillator", items: ["period", "damping", "rank"] },
        { title: "Comparison", items: ["ranks-compared", "record-statistic", "peak-definition", "peak-window"] },
      ],
      panels: [
        { id: "record.response", wide: true, height: "short", clock: "sway", player: true },
        "record.ratios",
        "record.heights",
      ],
    },
    {
      id: "tables",
      title: "Tables",
      section: "The paper",
      controls: [{ title: "Tables", items: ["epsilon", "rounding"] }],
      panels: [1, 2, 3].map((number) => ({ id: `peaks.table-${number}`, wide: true })),
    },
  ],
};
