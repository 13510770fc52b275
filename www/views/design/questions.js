// The tab that the Design view opens on: what a structure will do, and how strong it must be.
import { chooser } from "../../ui/chooser.js";
import { is, only } from "../excitation.js";
import { ELASTOPLASTIC, HYSTERESIS } from "../yielding.js";
import { ASCE, EUROCODE, FIT, folded, MOTION, PLAIN } from "./shared.js";

/** @typedef {import("../../ui/layout.js").Condition} Condition */

export const [ofBehaviour, ofStrength] = [is("question", "behaviour"), is("question", "strength")];

/** @type {(form: string) => Condition} */
const givenAs = (form) => (store) => ofBehaviour(store) && store.get("strength-as") === form;

/** @type {import("../../ui/layout.js").Group[]} */
export const STRUCTURE = [
  {
    title: "Structure",
    items: [
      "period",
      "damping",
      ...only(ofBehaviour, "strength-as"),
      ...only(givenAs("coefficient"), "yield-strength"),
      ...only(givenAs("force"), "yield-force"),
      ...only(givenAs("reduction"), "reduction"),
      ...only(givenAs("displacement"), "yield-displacement"),
      ...only(ofBehaviour, "drift-limit"),
    ],
  },
  {
    title: "Limits",
    items: [
      "limit-ductility",
      ...only(is("limit-ductility", "1"), "target-ductility"),
      "limit-drift",
      ...only(is("limit-drift", "1"), "drift-limit"),
      "limit-excursions",
      ...only(is("limit-excursions", "1"), "excursions"),
      "design-confidence",
    ],
    when: ofStrength,
  },
];

/** @type {import("../../ui/layout.js").Group[]} */
export const DETAILS = [
  { title: "After yield", items: HYSTERESIS },
  { title: "Size", items: ["effective-height", "mass"] },
];

/** @type {import("../../ui/layout.js").Tab} */
export const QUESTION_TAB = {
  id: "answer",
  title: "One structure",
  controls: [...STRUCTURE, ...MOTION, ...DETAILS, ...folded([FIT])],
  panels: [
    { widget: chooser("question") },
    { id: "question.suite", wide: true, when: is("design-motion", "suite") },
    { id: "question.behaviour", wide: true, when: ofBehaviour },
    { id: "question.strength", wide: true, when: ofStrength },
    "question.density",
    "question.period",
    "question.intensity",
    "question.fragility",
  ],
};

const BUILDING = { ...ELASTOPLASTIC, tab: "", "effective-height": 10, mass: 500, "drift-limit": 1.5 };
const GIVEN = { ...BUILDING, question: "behaviour", "strength-as": "coefficient" };

export const QUESTION_EXAMPLES = [
  { label: "A steel building to Eurocode 8", state: { ...EUROCODE, ...GIVEN, period: 1, "yield-strength": 0.15 } },
  {
    label: "The strength of a concrete pier to ASCE 7, US units",
    state: {
      ...ASCE,
      ...BUILDING,
      question: "strength",
      hysteresis: "peak-oriented",
      hardening: 0.05,
      period: 0.8,
      mass: 453.59237,
      "effective-height": 9.144,
      "drift-limit": 2,
      "target-ductility": 4,
      "limit-ductility": 1,
      "limit-drift": 1,
      "limit-excursions": 0,
      "design-confidence": 0.9,
    },
  },
  {
    label: "A stiff building in El Centro",
    state: {
      ...PLAIN,
      ...GIVEN,
      system: "si",
      "design-motion": "record",
      record: 0,
      period: 0.3,
      "yield-strength": 0.25,
    },
  },
  {
    label: "A soft storey that may collapse",
    state: {
      ...EUROCODE,
      ...GIVEN,
      period: 1.2,
      "yield-strength": 0.12,
      stability: 0.1,
      "effective-height": 3.5,
      "drift-limit": 4,
    },
  },
];
