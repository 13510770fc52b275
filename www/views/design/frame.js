// The frame's tabs and worked examples.
import { frameEditor } from "../../features/frame/editor.js";
import { ASCE, EUROCODE, folded, FURTHER, MOTION, wide } from "./shared.js";

/** @typedef {import("../../ui/layout.js").Group} Group */

/** @type {Group[]} */
export const FRAME = [
  { title: "Frame", items: ["storeys", "bays", "column-ei", "beam-ei", "system"] },
  { title: "Limits", items: ["drift-limit", "roof-limit", "excursions", "yield-curvatures"] },
];

const REGULAR = {
  tab: "frame",
  sheet: "frame",
  "yield-curvatures": "static",
  "span-list": "",
  "storey-height-list": "",
  "floor-mass-list": "",
  "column-ei-list": "",
  "beam-ei-list": "",
  "damping-list": "",
};

export const FRAME_EXAMPLES = [
  {
    label: "A six-storey frame to Eurocode 8",
    state: {
      ...EUROCODE,
      ...REGULAR,
      storeys: 6,
      bays: 3,
      span: 6,
      "span-list": "- 4.5",
      "storey-height": 3.3,
      "storey-height-list": "4.2",
      "floor-mass": 110,
      "column-ei": 150,
      "column-ei-list": "200 200",
      "beam-ei": 100,
      "drift-limit": 1.5,
      "roof-limit": 1.2,
    },
  },
  {
    label: "A ten-storey frame to ASCE 7, US units",
    state: {
      ...ASCE,
      ...REGULAR,
      storeys: 10,
      bays: 3,
      span: 9.144,
      "storey-height": 3.9624,
      "storey-height-list": "5.4864",
      "floor-mass": 226.796185,
      "column-ei": 717.453664,
      "beam-ei": 430.472199,
      "drift-limit": 2,
      "roof-limit": 1.5,
    },
  },
];

/** @type {import("../../ui/layout.js").Tab[]} */
export const FRAME_TABS = [
  {
    id: "frame",
    title: "Frame",
    controls: [...FRAME, { title: "Drawing", items: ["frame-mode", "coloured-by"] }, ...folded(MOTION), ...FURTHER],
    panels: [
      ...wide(undefined, "frame"),
      { id: "design.drawing", height: "tall" },
      { id: "design.drifts", height: "tall" },
      { widget: frameEditor },
      ...wide(undefined, "storeys", "frame-steps"),
    ],
  },
  {
    id: "members",
    title: "Frame in detail",
    controls: [{ title: "Plots", items: ["floor"] }, ...FRAME, ...folded(MOTION), ...FURTHER],
    panels: ["design.beams", "design.transfer", ...wide(undefined, "modes", "statistics", "members")],
  },
];

/** The frame's figures on the calculation sheet, by the place where they stand. */
export const FRAME_SHEET = {
  inputs: ["frame-inputs"],
  answers: ["frame", "storeys"],
  working: ["frame-steps", "drawing", "modes", "statistics", "members"],
};
