import { sheetChecks, sheetFoot, sheetHead } from "../../features/design/sheet.js";
import { chooser } from "../../ui/chooser.js";
import { is } from "../excitation.js";
import { HYSTERESIS } from "../yielding.js";
import { FRAME, FRAME_EXAMPLES, FRAME_FURTHER, FRAME_SHEET, FRAME_TABS } from "./frame.js";
import { OSCILLATOR, PROCEDURE_EXAMPLES, PROCEDURE_TABS } from "./procedure.js";
import { DETAILS, ofBehaviour, ofStrength, QUESTION_EXAMPLES, QUESTION_TAB, STRUCTURE } from "./questions.js";
import { FIT, folded, FURTHER, MOTION, onlyGroups, wide } from "./shared.js";

/** @typedef {import("../../ui/layout.js").Condition} Condition */

const [forAnswer, forFrame, forOscillator] = ["answer", "frame", "oscillator"].map((sheet) => is("sheet", sheet));

/** @type {(when: Condition, ...names: string[]) => import("../../ui/layout.js").FigureItem[]} */
const answered = (when, ...names) =>
  names.map((name) => ({ id: `question.${name}`, wide: true, when: (store) => forAnswer(store) && when(store) }));

/** The sheet that each tab leads to. A view with no tab named is on its first. */
const SHEETS = new Map([
  ...FRAME_TABS.map(({ id }) => /** @type {const} */ ([id, "frame"])),
  ...PROCEDURE_TABS.map(({ id }) => /** @type {const} */ ([id, "oscillator"])),
]);

/**
 * Makes the sheet that of the question last asked. The tabs that ask none pass it on.
 * @param {import("../../state/store.js").Store} store
 */
const followQuestion = (store) => ({
  sheet: ["ground", "sheet"].includes(store.get("tab"))
    ? store.get("sheet")
    : (SHEETS.get(store.get("tab")) ?? "answer"),
});

/** @type {import("../../ui/layout.js").View} */
export default {
  id: "design",
  title: "Design",
  pin: true,
  onRecord: { "design-motion": "record" },
  presets: { label: "Worked examples", items: [...QUESTION_EXAMPLES, ...FRAME_EXAMPLES, ...PROCEDURE_EXAMPLES] },
  tabs: [
    QUESTION_TAB,
    ...FRAME_TABS,
    {
      id: "ground",
      title: "Ground motion",
      onOpen: followQuestion,
      controls: [...MOTION, FIT, { title: "Sample", items: ["seed"] }],
      panels: [...wide(undefined, "fit"), "design.psd", "design.motion"],
    },
    ...PROCEDURE_TABS,
    {
      id: "sheet",
      title: "Calculation sheet",
      onOpen: followQuestion,
      controls: [
        { title: "Sheet", items: ["project", { key: "question", when: forAnswer }] },
        ...onlyGroups(forAnswer, [...STRUCTURE, ...folded([...DETAILS, FIT])]),
        ...onlyGroups(forOscillator, [OSCILLATOR, ...folded([{ title: "After yield", items: HYSTERESIS }])]),
        ...onlyGroups(forFrame, FRAME),
        ...folded(MOTION),
        ...onlyGroups(forOscillator, FURTHER),
        ...onlyGroups(forFrame, FRAME_FURTHER),
      ],
      panels: [
        { widget: chooser("sheet") },
        { widget: sheetHead },
        ...wide(forFrame, ...FRAME_SHEET.inputs),
        ...wide((store) => !forAnswer(store), "assumptions"),
        ...answered(forAnswer, "assumptions"),
        ...answered(ofBehaviour, "behaviour"),
        ...answered(ofStrength, "strength"),
        ...wide(forOscillator, "answer"),
        ...wide(forFrame, ...FRAME_SHEET.answers),
        ...wide(undefined, "fit"),
        ...answered(forAnswer, "steps", "density", "fragility"),
        ...wide(forOscillator, "steps"),
        ...wide(forFrame, ...FRAME_SHEET.working),
        { widget: sheetChecks },
        { widget: sheetFoot },
      ],
    },
  ],
};
