// The frame's pages.
import { frameEditor } from "../../features/frame/editor.js";
import { scriptExport } from "../../features/frame/export.js";
import { withOverrides } from "../../features/frame/overrides.js";
import { is, only } from "../excitation.js";
import { folded, FURTHER, MOTION, wide } from "./shared.js";

export { FRAME_EXAMPLES } from "./frame-examples.js";

/** @typedef {import("../../ui/layout.js").Group} Group */

const from = (/** @type {string} */ source) => is("yield-curvatures", source);

/** @type {Group} */
const LAYOUT = { title: "Frame", items: ["storeys", "bays", "column-ei", "beam-ei"] };
/** @type {Group} */
const STRENGTH = {
  title: "Strength",
  items: [
    "yield-curvatures",
    ...only(from("coefficient"), "strength-ratio", "base-shear-coefficient"),
    ...only(from("moments"), "column-moment", "beam-moment"),
    ...only(from("typed"), "column-yield-curvature", "beam-yield-curvature"),
  ],
};
/** @type {Group} */
const LIMITS = { title: "Limits", items: ["drift-limit", "roof-limit", "excursions"] };
/** @type {Group} */
const HINGES = { ...STRENGTH, items: [...STRENGTH.items, "hinge-hardening", "p-delta"] };
/** @type {Group} */
const MOTIONS = { title: "Random motions", items: ["seed", "frame-motions"], collapsed: true };

/** The frame's controls on the calculation sheet. */
export const FRAME = withOverrides([LAYOUT, LIMITS, HINGES]);
const LINEAR = withOverrides([LAYOUT, LIMITS, STRENGTH]);
export const FRAME_FURTHER = withOverrides(FURTHER);
const REST = [...folded(MOTION), ...FRAME_FURTHER];

const RUN = { run: "design.frame-ensemble", label: "Sharpen the chances with a longer run of motions." };

/** @type {import("../../ui/layout.js").Tab[]} */
export const FRAME_TABS = [
  {
    id: "hinges",
    section: "Frame",
    title: "Shaking",
    controls: [...withOverrides([HINGES, LAYOUT, LIMITS]), MOTIONS, ...REST],
    panels: [
      ...wide(undefined, "frame-truth"),
      { id: "design.true-drifts", height: "tall" },
      { id: "design.sway", height: "tall", clock: "sway", player: true, label: "Shake" },
      "design.hinge-ductility",
      { id: "design.sway-history", clock: "sway" },
      RUN,
      { widget: frameEditor },
      ...wide(undefined, "true-storeys", "hinges"),
      { widget: scriptExport },
    ],
  },
  {
    id: "pushover",
    section: "Frame",
    title: "Pushover",
    controls: [
      ...withOverrides([HINGES, { title: "Push", items: ["push-pattern", "push-to"] }, LAYOUT]),
      ...folded([LIMITS]),
      MOTIONS,
      ...REST,
    ],
    panels: [
      { id: "design.capacity", height: "tall", clock: "push" },
      { id: "design.mechanism", height: "tall", clock: "push", player: true, label: "Push" },
      RUN,
      { widget: frameEditor },
      ...wide(undefined, "hinge-order"),
    ],
  },
  {
    id: "frame",
    section: "Frame",
    title: "Theory",
    controls: [...LINEAR, { title: "Drawing", items: ["frame-mode", "coloured-by"] }, ...REST],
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
    section: "Frame",
    title: "In detail",
    controls: [{ title: "Plots", items: ["floor"] }, ...LINEAR, ...REST],
    panels: ["design.beams", "design.transfer", ...wide(undefined, "modes", "statistics", "members")],
  },
];

/** The frame's figures on the calculation sheet, by the place where they stand. */
export const FRAME_SHEET = {
  inputs: ["frame-inputs"],
  answers: ["frame-truth", "true-storeys", "frame", "storeys"],
  working: ["frame-steps", "drawing", "modes", "statistics", "members"],
};
