// The lessons on the three papers.

const EL_CENTRO = { view: "overview", period: 2.5, damping: 0.07, rank: 2 };
const TEN_PEAKS = { view: "peaks", epsilon: 0, peaks: 10, rank: 5 };
const CLUMPS = { view: "peaks", epsilon: 0, peaks: 100, damping: 0.01 };
const EXPERIMENT = { tab: "experiment", run: "peaks.ranks" };

/** @type {import("./step.js").Lesson[]} */
export const THEORY = [
  {
    id: "largest",
    title: "The largest peak is not the whole story",
    recap:
      "The spectrum keeps one peak of many. In a long earthquake the next few come close to it, and allowing some of them to pass a level lets that level be lower.",
    steps: [
      {
        question: "A response spectrum keeps one number from this trace. Which one, and what does it throw away?",
        state: { ...EL_CENTRO },
        figure: "overview.response",
        controls: ["period", "damping"],
        answer:
          "It keeps peak 1, of 25.2 cm. Yet peak 2 reaches 21.9 cm, and others follow. A structure that yields is damaged by each of them, and the spectrum cannot say how many there were.",
      },
      {
        question:
          "Drag N to make the shaking ten times as long. Does the second peak fall behind the first, or catch up?",
        state: { view: "peaks", epsilon: 0, rank: 2, "show-amini-trifunac": 0 },
        figure: "peaks.expected",
        controls: ["peaks", "rank"],
        ask: { choices: ["It falls behind", "It catches up"], right: 1 },
        answer:
          "It catches up. Both grow slowly with N, and the gap between them narrows. In a long earthquake many peaks come close to the largest.",
      },
      {
        question: "Suppose that a structure may pass its design level twice. How much lower can that level be?",
        state: { view: "peaks", tab: "levels", epsilon: 0, times: 2, "show-amini-trifunac": 0 },
        figure: "peaks.reduction",
        controls: ["times", "peaks"],
        answer:
          "With 40 peaks it can be 19% lower, at the expected third peak. The saving is largest when N is small, which means long periods or short earthquakes.",
      },
    ],
  },
  {
    id: "width",
    title: "Spectral width",
    recap:
      "Spectral width ε says how far a motion is from one sine wave. It changes the small peaks greatly, and the largest hardly at all.",
    steps: [
      {
        question: "This motion has nearly all its energy at one frequency. Can one of its maxima lie below zero?",
        state: { view: "peaks", tab: "one", epsilon: 0.1 },
        figure: "peaks.density",
        controls: ["epsilon"],
        answer:
          "Hardly: 0.3% do. Each cycle has one maximum, at the height of a slowly drifting envelope, and those heights follow Rayleigh's distribution.",
      },
      {
        question: "Now the energy is spread over many frequencies. What has happened to the maxima?",
        state: { view: "peaks", tab: "one", epsilon: 0.9 },
        figure: "peaks.density",
        controls: ["epsilon"],
        answer:
          "Ripples add maxima wherever the motion happens to be, so 28% lie below zero and their distribution is nearly normal. Press the play button beside ε to watch one shape turn into the other.",
      },
      {
        question: "How well must you know ε to predict the largest peaks?",
        state: { view: "peaks", "peaks-against": "epsilon", "show-amini-trifunac": 0, ranks: "all" },
        figure: "peaks.expected",
        controls: ["epsilon", "peaks"],
        answer:
          "Not well. The curves are nearly level until ε is quite large. The width only thins the high peaks by the factor √(1 − ε²), and their size depends on the logarithm of their number.",
      },
    ],
  },
  {
    id: "order",
    title: "Published against true order statistics",
    recap:
      "Amini and Trifunac's formula is right for the largest peak and too high for every other. A simple experiment decides for the true order statistic.",
    steps: [
      {
        question: "The 5th largest of 10 peaks is about the middle one. Should it be above or below ā, their rms?",
        state: { ...TEN_PEAKS, tab: "ranks" },
        figure: "peaks.difference",
        controls: ["rank", "peaks"],
        ask: { choices: ["Below ā", "Above ā"], after: "peak at", bounds: [1] },
        answer:
          "A little below, and the true order statistic puts it at 0.90 ā. Amini and Trifunac's formula is 45% above that.",
      },
      {
        question:
          "Let chance decide. Each trial draws 10 independent peaks and keeps the 5th largest. Which curve do the trials land on?",
        state: { ...TEN_PEAKS, ...EXPERIMENT },
        figure: "peaks.independent",
        controls: ["rank"],
        answer:
          "On the true order statistic. Amini and Trifunac's formula gives each rank a fresh set of N peaks to come from, so it describes the smallest of five maxima, not the fifth peak of one set.",
      },
      {
        question: "Does that fault reach the ordinary response spectrum, where n = 1?",
        state: { ...TEN_PEAKS, ...EXPERIMENT, rank: 1 },
        figure: "peaks.independent",
        controls: ["rank"],
        answer:
          "No. For the largest peak the two curves are the same, and the trials land on both. Drag n to see them part.",
      },
    ],
  },
  {
    id: "clumps",
    title: "Clumping and damping",
    recap:
      "With little damping a building remembers its last swing, so large peaks come in clumps. The largest is then lower, and the next few are closer to it.",
    steps: [
      {
        question: "This oscillator has very little damping. Are its largest peaks scattered through the earthquake?",
        state: { view: "overview", period: 0.5, damping: 0.01, rank: 1 },
        figure: "overview.response",
        controls: ["damping", "period"],
        answer:
          "No, they are neighbours. It takes many cycles to gain or lose its energy, so one large peak brings others with it. Press Shake to watch, then raise h.",
      },
      {
        question: "If peaks come in clumps, is the largest of 100 higher or lower than if they were independent?",
        state: { ...CLUMPS, ...EXPERIMENT, rank: 1 },
        figure: "peaks.oscillator",
        controls: ["damping"],
        ask: { choices: ["Higher", "Lower"], right: 1 },
        answer:
          "Lower, by 22%. A hundred peaks in a few clumps give only a few chances of a very large one. The oscillator's trials land on neither curve for independent peaks.",
      },
      {
        question: "And how far behind the largest is the 5th?",
        state: {
          ...CLUMPS,
          tab: "ranks",
          rank: 5,
          "show-clumped": 1,
          "show-amini-trifunac": 0,
        },
        figure: "peaks.ratios",
        controls: ["damping"],
        answer:
          "Closer than for independent peaks, where the largest is 1.29 times the 5th, because it usually belongs to the same clump. Raise h, and the two curves draw together.",
      },
    ],
  },
  {
    id: "ductility",
    title: "Excursions and ductility",
    recap:
      "Basu and Gupta read ductility off the peaks of an elastic response: the largest over the one at which yielding starts. That holds for a few excursions among many peaks.",
    steps: [
      {
        question: "The largest peak is fixed. If more peaks may pass the yield level, does the ductility rise or fall?",
        state: { view: "ductility", tab: "distribution" },
        figure: "ductility.density",
        controls: ["excursions"],
        ask: { choices: ["It rises", "It falls"], right: 0 },
        answer:
          "It rises. More excursions mean a lower yield level under the same maximum. With four of them the ductility is expected at 1.45.",
      },
      {
        question:
          "Now choose the yield level instead. How low can it be if the ductility must stay under 4, nineteen times in twenty?",
        state: { view: "ductility", tab: "yield", given: "yield" },
        figure: "ductility.inverse",
        controls: ["target-ductility", "confidence"],
        answer:
          "0.763 σ, inside the band that Basu and Gupta recommend. Below that band the demand climbs steeply, roughly as 1/b.",
      },
      {
        question: "Here six of only ten peaks pass the yield level, in a wide band. What goes wrong?",
        state: { view: "ductility", tab: "distribution", excursions: 6, epsilon: 0.8, peaks: 10, family: "none" },
        figure: "ductility.density",
        controls: ["excursions", "peaks"],
        answer:
          "The yield level is the 7th peak, which can be near zero or below it. In 10.1% of cases the ductility passes the cap or means nothing, and without the cap its mean would be infinite. The theory is for a few excursions among many peaks.",
      },
    ],
  },
  {
    id: "force",
    title: "From random motion to a design force",
    recap:
      "A power spectrum and an envelope describe every earthquake that a site might get. From them follow the mean response spectrum, and the strength that a structure needs.",
    steps: [
      {
        question:
          "Nobody knows the next accelerogram. What two things describe all those that a site might get? Change the sample and see what stays.",
        state: { view: "spectra", tab: "motion" },
        figure: "spectra.sample",
        controls: ["member"],
        answer:
          "A power spectrum says which frequencies are strong, and an envelope says when. Every sample differs, and all of them share those two.",
      },
      {
        question: "Can their mean response spectrum be had without simulating them?",
        state: { view: "spectra", run: "spectra.simulation" },
        figure: "spectra.largest",
        controls: ["damping"],
        answer:
          "Yes. The prediction allows for clumps and for the response's build-up, and the simulation settles on it. Kobori and Minai's earlier formula is too low at short periods, and much too high at long ones.",
      },
      {
        question:
          "The motion is now fitted to a code's spectrum. A building may move 150 mm and yield four times. What ductility do Basu and Gupta infer?",
        state: { view: "design", tab: "oscillator" },
        figure: "design.excursions",
        controls: ["excursions"],
        answer:
          "Four excursions imply a ductility of 1.66. The elastic force at 150 mm, divided by that and by the overstrength, is their design force.",
      },
      {
        question: "What does allowing eight excursions buy, and what does it cost?",
        state: { view: "design", tab: "oscillator", excursions: 8 },
        figure: "design.excursions",
        controls: ["excursions"],
        answer:
          "The force falls by a fifth, but the ductility rises to 2.13. That is past the mild yielding which the theory assumes, so see next what yielding really does.",
      },
      {
        question: "These motions match a code's spectrum. The building yields at 0.15 g. What ductility is typical?",
        state: { view: "design", tab: "answer" },
        figure: "question.density",
        controls: ["yield-strength", "ag"],
        ask: { after: "The median is" },
        answer:
          "Thousands of motions, each followed through its yielding, give this curve. One earthquake may ask far more than is typical.",
      },
      {
        question:
          "Simple rules estimate that ductility without simulating. For which buildings do they err on the unsafe side?",
        state: { view: "design", tab: "answer" },
        figure: "question.period",
        controls: ["yield-strength"],
        ask: { choices: ["Stiff ones", "Flexible ones"], right: 0 },
        answer:
          "Stiff ones, where the true ductility lies far above equal displacement and Basu and Gupta's theory. Raise the strength until it is bearable.",
      },
    ],
  },
];
