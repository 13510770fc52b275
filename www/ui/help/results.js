// The symbols that stand on plots and have no control.
import { MEASURES } from "./measures.js";

/**
 * @typedef {object} Term
 * @property {string} symbol
 * @property {string} name
 * @property {import("./pictures.js").Sketch} sketch
 * @property {string} plain the sentence that comes first
 * @property {string} [more]
 * @property {string} [tex]
 * @property {RegExp} [seen] in the text of a plot that uses it, if its symbol alone would not tell
 */

/** @type {Term[]} */
export const RESULTS = [
  {
    symbol: "σ",
    name: "Root mean square",
    sketch: "typical",
    plain: "The usual size of the sway, also written rms.",
    tex: "σ = \\sqrt{\\text{mean of } u^2}",
  },
  {
    symbol: "ā",
    name: "Typical peak",
    sketch: "typical",
    plain: "The size of a typical swing. Peaks are given as multiples of it.",
    more: "For a smooth sway it is the rms of the peaks.",
    tex: "\\bar{a} = \\sqrt{2} σ",
  },
  {
    symbol: "aⁿ",
    name: "The n-th peak",
    sketch: "rank",
    plain: "The n-th biggest swing. The n is a rank, not a power.",
    tex: "a^1 ≥ a^2 ≥ … ≥ a^N",
  },
  {
    symbol: "E(aⁿ)",
    name: "Expected n-th peak",
    sketch: "chance",
    plain: "The average size of that swing, over many earthquakes of the same kind.",
  },
  {
    symbol: "µ(aⁿ)",
    name: "Most probable n-th peak",
    sketch: "chance",
    plain: "The likeliest size of that swing.",
    more: "It has nothing to do with the ductility µ.",
  },
  {
    symbol: "µ",
    name: "Ductility",
    sketch: "ductility",
    plain: "How many times further the structure goes than the point at which it starts to bend for good.",
    tex: "µ = \\frac{\\text{largest displacement}}{\\text{yield displacement}}",
    seen: /µ(?!\(a|rad)|uctility/,
  },
  {
    symbol: "",
    name: "Density",
    sketch: "chance",
    plain:
      "Where the curve is high, that value is likely. The area under a stretch of it is the chance of landing there.",
    seen: /Density/,
  },
  {
    symbol: "",
    name: "Drift",
    sketch: "drift",
    plain: "How far a floor moves past the one below, often as a share of the height between them.",
    seen: /\b[Dd]rift\b/,
  },
  {
    symbol: "",
    name: "Residual drift",
    sketch: "drift",
    plain: "The lean that is left when the structure has come to rest.",
    seen: /residual/i,
  },
  {
    symbol: "",
    name: "Collapse",
    sketch: "drift",
    plain: "The structure leans so far that its own weight uses up all its strength, and it cannot come back.",
    seen: /collapse/i,
  },
  {
    symbol: "",
    name: "Fragility",
    sketch: "chance",
    plain: "The chance of reaching a limit, as the shaking is made stronger step by step.",
    seen: /fragility/i,
  },
  {
    symbol: "",
    name: "Plastic hinge",
    sketch: "hinge",
    plain: "The end of a beam or column that has reached its strength, and turns without carrying much more.",
    more: "Its rotation ductility is 1 + θ_{p}/θ_{y}, where θ_{p} is how far it has turned and θ_{y} = M_{y}L/6EI.",
    seen: /hinge/i,
  },
  {
    symbol: "",
    name: "Soft storey",
    sketch: "frame",
    plain: "A storey whose columns all hinge at both ends, so that nearly all the sway gathers in it.",
    seen: /soft storey/i,
  },
  {
    symbol: "",
    name: "Pushover",
    sketch: "strength",
    plain: "The frame is pushed slowly sideways. The force against the roof's movement is its capacity curve.",
    seen: /pushover|capacity curve/i,
  },
  {
    symbol: "η",
    name: "Height of a peak",
    sketch: "largest",
    plain: "The size of one peak, compared with the usual sway σ.",
    more: "Its density is p(η), its distribution P(η), and its chance of being passed Q(η).",
  },
  {
    symbol: "s",
    name: "Regularity",
    sketch: "width",
    plain: "The share of peaks that are whole swings, and not ripples.",
    tex: "s = \\sqrt{1 - ε^2}",
    seen: /s·N/,
  },
  {
    symbol: "m_{k}",
    name: "Spectral moment",
    sketch: "power",
    plain: "A summary of how much of the sway is fast, and how much slow.",
    more: "G is the response's one-sided power spectrum, and m₀ is σ².",
    tex: "m_k = \\int_0^∞ ω^k G(ω) \\, dω",
    seen: /m[₀₂₄]/,
  },
  {
    symbol: "S_{d}, S_{v}, S_{a}",
    name: "Response spectra",
    sketch: "spectrum",
    plain: "The largest sway, speed and acceleration that one earthquake gives a building of each period.",
    more: "The pseudo-velocity PSV and pseudo-acceleration PSA come from the sway.",
    tex: "\\text{PSV} = ω S_d, \\quad \\text{PSA} = ω^2 S_d",
    seen: /\b(S[dva]|PS[AV])\b/,
  },
  {
    symbol: "S(ω)",
    name: "Power spectrum",
    sketch: "power",
    plain: "Which frequencies the ground shakes at, and how strongly.",
    more: "It is two-sided here, and ω is in rad/s.",
    seen: /\bS\b|ω/,
  },
  {
    symbol: "S_{E}, S_{H}",
    name: "Energy and power density",
    sketch: "growth",
    plain: "How much energy a building holds on average at each moment, and how fast it gains it.",
    more: "They are the mean square of its velocity envelope, and the rate of change of that.",
    seen: /\bS[EH]\b/,
  },
  {
    symbol: "λ, δ",
    name: "Kobori and Minai's factors",
    sketch: "largest",
    plain:
      "λ says how far the biggest swing stands above the usual one, and δ how much one earthquake differs from the next.",
    seen: /λ|δ\(h\)/,
  },
  {
    symbol: "ρ, ξ",
    name: "Correlation",
    sketch: "growth",
    plain: "How closely a building's position and speed go together while its sway builds up.",
    tex: "ρ = \\frac{ξ}{\\sqrt{1 + ξ^2}}",
    seen: /ρ|ξ/,
  },
  ...MEASURES,
];
