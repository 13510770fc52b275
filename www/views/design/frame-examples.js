// The frame's worked examples.
import { ALL_TYPICAL } from "../../features/frame/list.js";
import { ASCE, EUROCODE } from "./shared.js";

const REGULAR = {
  ...ALL_TYPICAL,
  tab: "hinges",
  sheet: "frame",
  "yield-curvatures": "static",
  "hinge-hardening": 0.03,
  "p-delta": 0,
};

const SIX_STOREYS = {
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
};

/** @type {(coefficient: number, ratio: number) => Record<string, string | number>} */
const strengths = (coefficient, ratio) => ({
  "yield-curvatures": "coefficient",
  "base-shear-coefficient": coefficient,
  "strength-ratio": ratio,
});

export const FRAME_EXAMPLES = [
  { label: "A frame with strong columns", state: { ...SIX_STOREYS, ...strengths(0.12, 2) } },
  {
    label: "A frame with a soft ground storey",
    state: {
      ...SIX_STOREYS,
      "yield-curvatures": "moments",
      "beam-moment": 450,
      "column-moment": 450,
      "column-moment-list": "350",
    },
  },
  {
    label: "A tall frame where P–Δ matters",
    state: {
      ...SIX_STOREYS,
      ...strengths(0.03, 1.3),
      storeys: 16,
      "floor-mass": 130,
      "column-ei": 400,
      "column-ei-list": "",
      "beam-ei": 150,
      "hinge-hardening": 0.01,
      "p-delta": 1,
      "ground-type": "D",
      ag: 0.3,
      "fitted-to": 8,
      "drift-limit": 2,
      "roof-limit": 1.5,
    },
  },
  { label: "A six-storey frame to Eurocode 8", state: { ...SIX_STOREYS, tab: "frame" } },
  {
    label: "A ten-storey frame to ASCE 7, US units",
    state: {
      ...ASCE,
      ...REGULAR,
      tab: "frame",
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
