// The lessons on what happens once a structure yields.

const YIELDING = { view: "ductility", tab: "yielding", "shaken-by": "record", period: 0.5, reduction: 4 };
const PUSHED = { view: "design", tab: "pushover", "yield-curvatures": "coefficient" };

/** @type {import("./step.js").Lesson[]} */
export const DAMAGE = [
  {
    id: "yielding",
    title: "Yielding and ductility",
    recap:
      "Buildings are made weaker than the earthquake on purpose. They survive by bending for good without breaking, and ductility measures how far they must.",
    steps: [
      {
        question:
          "This building has a quarter of the strength that it needs to spring back. What will the earthquake do?",
        state: YIELDING,
        figure: "ductility.sway",
        controls: ["reduction"],
        ask: { choices: ["Flatten it", "Leave it leaning"], right: 1 },
        answer:
          "It yields, as a paper clip does, and is left leaning. Press Play to watch. At R = 1 it is strong enough to spring back.",
      },
      {
        question:
          "Ductility is the furthest that it goes, over where it first yields. Read the loop: about how much is that?",
        state: YIELDING,
        figure: "ductility.loop",
        controls: ["reduction"],
        ask: { after: "a ductility of" },
        answer:
          "The force stops rising at yield, but the sway goes on. Drag R: the weaker the building, the more ductility it must have.",
      },
      {
        question: "The earthquake puts energy into the building. What takes most of it out again?",
        state: YIELDING,
        figure: "ductility.energy",
        controls: ["reduction", "damping"],
        ask: { choices: ["Damping", "Yielding"], after: "yielding takes", bounds: [50] },
        answer:
          "At a quarter of the strength, yielding takes 58%. Damage is what protects the building, so it must be damage that it can bear.",
      },
    ],
  },
  {
    id: "columns",
    title: "Strong columns and weak beams",
    recap:
      "A frame yields at hinges. Weak columns gather them in one storey, which then takes all the sway. Strong columns spread them through the beams of every floor.",
    steps: [
      {
        question: "This frame's columns are weaker than its beams, and it is pushed sideways. How is the lean shared?",
        state: { ...PUSHED, "strength-ratio": 0.5 },
        figure: "design.mechanism",
        controls: [],
        ask: { choices: ["Evenly", "Mostly in one storey"], right: 1 },
        answer:
          "Each dot is a hinge, where a member bends for good. Once one storey's columns have all hinged, it gives way: a soft storey.",
      },
      {
        question: "Now the columns are the stronger. Where do most of the hinges go?",
        state: { ...PUSHED, "strength-ratio": 2.5 },
        figure: "design.mechanism",
        controls: ["strength-ratio"],
        ask: { choices: ["Beams", "Columns"], right: 0 },
        answer:
          "Into the beams of every floor, so each bends only a little. Drag the ratio down to find where the soft storey comes back.",
      },
      {
        question: "Here the weak columns meet a hundred earthquakes. Does a theory that ignores hinges see the danger?",
        state: { ...PUSHED, tab: "hinges", "strength-ratio": 0.5 },
        figure: "design.true-drifts",
        controls: ["strength-ratio"],
        ask: { choices: ["Yes", "No"], right: 1 },
        answer:
          "No. It spreads the drift up the frame, while the real drift gathers in the ground storey. So codes ask for strong columns.",
      },
    ],
  },
];
