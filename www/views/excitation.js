// The controls and presets of a random ground motion, for every view that has one.

/**
 * @param {string} key
 * @param {...string} values
 * @returns {import("../ui/layout.js").Condition}
 */
export const is =
  (key, ...values) =>
  (store) =>
    values.includes(store.get(key));

/**
 * The controls of `keys`, shown only while `when` holds.
 * @param {import("../ui/layout.js").Condition} when
 * @param {...string} keys
 */
export const only = (when, ...keys) => keys.map((key) => ({ key, when }));

/** @type {import("../ui/layout.js").Group[]} */
export const EXCITATION_CONTROLS = [
  {
    title: "Ground motion: strength",
    items: ["strength", ...only(is("strength", "rms"), "rms"), ...only(is("strength", "level"), "psd-level")],
  },
  {
    title: "Ground motion: frequencies",
    items: [
      "psd",
      ...only(is("psd", "kanai-tajimi", "clough-penzien"), "ground-omega", "ground-damping"),
      ...only(is("psd", "clough-penzien"), "filter-omega", "filter-damping"),
      ...only(is("psd", "rational"), "factors"),
      ...only(is("psd", "table"), "psd-table"),
      "banded",
      ...only(is("banded", "1"), "band-low", "band-high"),
    ],
  },
  {
    title: "Ground motion: time",
    items: [
      "envelope",
      "duration",
      ...only(is("envelope", "jennings"), "rise", "hold", "decay"),
      ...only(is("envelope", "sqrt-exp"), "envelope-alpha"),
      ...only(is("envelope", "table"), "envelope-table"),
    ],
  },
];

const BANDED = { strength: "rms", rms: 0.1, banded: 1, "band-low": 0.3, "band-high": 157 };

/**
 * Each is a label, and the state that sets up the whole motion.
 * @type {{ label: string, state: Record<string, string | number> }[]}
 */
export const EXCITATION_PRESETS = [
  {
    label: "Firm ground",
    state: {
      ...BANDED,
      psd: "kanai-tajimi",
      "ground-omega": 15.6,
      "ground-damping": 0.6,
      envelope: "jennings",
      rise: 2,
      hold: 10,
      decay: 0.25,
      duration: 25,
    },
  },
  {
    label: "Soft ground, long shaking",
    state: {
      ...BANDED,
      rms: 0.05,
      psd: "clough-penzien",
      "ground-omega": 3.2,
      "ground-damping": 0.2,
      "filter-omega": 0.5,
      "filter-damping": 0.6,
      envelope: "jennings",
      rise: 8,
      hold: 40,
      decay: 0.08,
      duration: 80,
    },
  },
  {
    label: "A short burst of white noise",
    state: { ...BANDED, psd: "white", envelope: "sqrt-exp", "envelope-alpha": 1, duration: 10 },
  },
  {
    label: "Kobori and Minai's example",
    state: {
      strength: "level",
      "psd-level": 1,
      psd: "rational",
      factors: "2π 2 1\n3.6π 1 2\n10.4π 1 3\n22π 3 1",
      banded: 1,
      "band-low": 2.8274,
      "band-high": 111.53,
      envelope: "step",
      duration: 30,
      period: 0.2,
    },
  },
];
