// The lessons that start from nothing.

const SWAY = { view: "record", tab: "ranked", rank: 1 };
const ROW = { view: "overview", tab: "spectrum" };
const [SINE, PULSE, LONG, SOFT_SOIL] = [901, 902, 904, 905];

/** @type {import("./step.js").Lesson[]} */
export const BASICS = [
  {
    id: "period",
    title: "Period and damping",
    recap:
      "A building has a period of its own. Shaking at that period builds up its sway, which is resonance, and damping sets how far that goes and how fast it dies away.",
    steps: [
      {
        question:
          "The ground jolts once and stops. Read the plot: how many seconds does the building then take for one swing to and fro?",
        state: { ...SWAY, record: PULSE, period: 2 },
        figure: "record.response",
        controls: [],
        ask: { after: "At T =" },
        answer:
          "That time is its natural period T. It belongs to the building, not the earthquake: taller and more flexible means longer.",
      },
      {
        question: "Damping is friction, which drains the sway. What will more of it do to the swings after the jolt?",
        state: { ...SWAY, record: PULSE, period: 1, damping: 0.02 },
        figure: "record.response",
        controls: ["damping", "period"],
        ask: { choices: ["Make them slower", "End them sooner"], right: 1 },
        answer:
          "They die away sooner, while the period hardly changes. Drag h to see it. Real buildings have only a few percent.",
      },
      {
        question: "Now the ground swings once a second. Drag T. Which building sways the furthest?",
        state: { ...SWAY, record: SINE, period: 0.5 },
        figure: "record.response",
        controls: ["period", "damping"],
        ask: { choices: ["The stiffest", "T = 1 s", "The softest"], right: 1 },
        answer:
          "The one whose period matches the ground's. Every push arrives in time to add to the last. This is resonance, and only damping limits it.",
      },
    ],
  },
  {
    id: "spectrum",
    title: "The response spectrum",
    recap:
      "A response spectrum plots the largest sway against the period. It shows which buildings an earthquake hits hardest, but not how many times.",
    steps: [
      {
        question:
          "Eight buildings stand on ground that swings once a second. What shape will their largest sways trace?",
        state: { ...ROW, record: SINE },
        figure: "overview.spectrum",
        controls: ["damping"],
        ask: { choices: ["A slope", "A spike", "A flat line"], right: 1 },
        answer:
          "A spike at the ground's own period. This curve, the largest sway against the period, is the response spectrum.",
      },
      {
        question: "This is a real earthquake. Read the curve: how many centimetres does a building with T = 2 s sway?",
        state: { ...ROW, period: 2 },
        figure: "overview.spectrum",
        controls: ["period", "damping"],
        ask: { after: "the largest sway is" },
        answer:
          "A real earthquake holds many periods at once, so its spectrum is broad and ragged. Engineers read it just as you did.",
      },
      {
        question: "Soft soil rings like a building. Near which period does the sway shoot up?",
        state: { ...ROW, record: SOFT_SOIL, period: 2 },
        figure: "overview.spectrum",
        controls: ["period"],
        ask: { choices: ["0.5 s", "2 s", "4 s"], right: 1 },
        answer:
          "That is the soil's own period. The ground picks it out of the earthquake, and buildings near it resonate. Stiffer ones hardly sway.",
      },
      {
        question: "This earthquake lasts over a minute. Are its 2nd and 3rd peaks close to the largest, or far below?",
        state: { ...ROW, record: LONG },
        figure: "overview.spectrum",
        controls: ["period"],
        ask: { choices: ["Close to it", "Far below"], right: 0 },
        answer:
          "Close. Long shaking brings many swings of nearly full size. The ordinary spectrum shows only the top curve, and hides that.",
      },
    ],
  },
];
