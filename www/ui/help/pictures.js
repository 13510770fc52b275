// The small sketches that open each piece of help. They are drawings of an idea, and compute nothing that is shown.
import { svg } from "../dom.js";

/** A sketch is 100 by 60, with y upwards. */
const point = (/** @type {number[]} */ [x, y]) => `${x.toFixed(1)},${(60 - y).toFixed(1)}`;
/** @type {(kind: string, ...points: number[][]) => SVGElement} */
const line = (kind, ...points) => svg("polyline", { class: kind, points: points.map(point).join(" ") });
/** @type {(kind: string, y: (t: number) => number, from?: number, to?: number) => SVGElement} */
const curve = (kind, y, from = 4, to = 96) =>
  line(kind, ...Array.from({ length: 141 }, (_, k) => [from + ((to - from) * k) / 140, y(k / 140)]));
/** @type {(x: number, y: number, text: string) => SVGElement} */
const word = (x, y, text) => svg("text", { x, y: 60 - y }, text);
/** @type {(x: number, y: number, kind?: string) => SVGElement} */
const dot = (x, y, kind = "mark") => svg("circle", { class: kind, cx: x, cy: 60 - y, r: 2.4 });
const level = (/** @type {number} */ y, kind = "mark dashed") => line(kind, [4, y], [96, y]);
const axes = () => line("axis", [4, 58], [4, 4], [98, 4]);
const wave = (/** @type {number} */ cycles) => Math.sin(2 * Math.PI * cycles);
/** @type {(t: number, middle: number, width: number) => number} */
const bell = (t, middle, width) => Math.exp(-(((t - middle) / width) ** 2));

const burst = (/** @type {number} */ t) => 28 + 22 * bell(t, 0.42, 0.33) * wave(5 * t);
/** The burst's crests and troughs, largest first. */
const PEAKS = [0.45, 0.35, 0.55, 0.25, 0.65, 0.15, 0.75, 0.85, 0.05, 0.95].map((t) => [4 + 92 * t, burst(t)]);
const trace = () => [level(28, "axis"), curve("", burst)];
const rough = (/** @type {number} */ t) => 0.5 * wave(13 * t) + 0.3 * wave(23 * t + 0.2) + 0.25 * wave(5.3 * t);
const outline = (/** @type {number} */ t) => Math.min((t / 0.2) ** 2, 1, Math.exp(-5 * (t - 0.5)));
const spectrum = (/** @type {number} */ t) => 4 + 48 * Math.min(0.4 + 5 * t, 1, 0.3 / Math.max(t, 0.01));
/** @type {(kind: string, left: number, leans: number[]) => SVGElement[]} */
const frame = (kind, left, leans) => {
  const joints = [0, ...leans].map((lean, k) => [left + lean, 4 + (48 * k) / leans.length]);
  const across = (/** @type {number[]} */ [x, y]) => [x + 34, y];
  return [
    line(kind, ...joints),
    line(kind, ...joints.map(across)),
    ...joints.slice(1).map((joint) => line(kind, joint, across(joint))),
  ];
};

/** @satisfies {Record<string, () => SVGElement[]>} */
const SKETCHES = {
  period: () => [
    level(26, "axis"),
    curve("", (t) => 26 + 16 * wave(2.5 * t)),
    line("mark", [13, 50], [50, 50]),
    word(58, 47, "T"),
  ],
  damping: () => [
    curve("faint", (t) => 30 + 24 * Math.exp(-0.5 * t) * wave(5 * t)),
    curve("", (t) => 30 + 26 * Math.exp(-4 * t) * wave(5 * t)),
  ],
  rank: () => [
    ...trace(),
    ...PEAKS.slice(0, 3).flatMap(([x, y], k) => [dot(x, y), word(x + (k === 1 ? -8 : 8), y - 3, String(k + 1))]),
  ],
  count: () => [...trace(), ...PEAKS.map(([x, y]) => dot(x, y))],
  largest: () => [...trace(), level(50), word(90, 52, "a")],
  typical: () => [...trace(), level(41), level(15), word(90, 44, "ā")],
  yield: () => [...trace(), level(43), level(13), ...PEAKS.slice(0, 4).map(([x, y]) => dot(x, y))],
  width: () => [curve("", (t) => 45 + 10 * wave(4 * t)), curve("mark", (t) => 15 + 8 * wave(4 * t) + 6 * rough(t))],
  chance: () => [
    axes(),
    curve("", (t) => 4 + 48 * bell(t, 0.4, 0.22)),
    line("mark dashed", [64, 4], [64, 50]),
    word(82, 20, "?"),
  ],
  ductility: () => [
    axes(),
    line("", [4, 4], [30, 38], [88, 42]),
    line("mark dashed", [30, 4], [30, 38]),
    dot(88, 42),
    word(30, 45, "1"),
    word(88, 48, "µ"),
  ],
  loop: () => [level(30, "axis"), line("", [50, 30], [60, 48], [90, 53], [70, 16], [10, 7], [30, 43], [60, 48])],
  strength: () => [axes(), line("faint", [4, 4], [46, 58]), line("", [4, 4], [22, 27], [92, 27]), dot(22, 27)],
  drift: () => [level(4, "axis"), ...frame("faint", 24, [0]), ...frame("", 24, [16]), line("mark", [58, 57], [74, 57])],
  frame: () => [level(4, "axis"), ...frame("", 26, [5, 11, 15])],
  hinge: () => [level(4, "axis"), ...frame("", 24, [14, 15, 16]), dot(24, 4), dot(58, 4), dot(38, 20), dot(72, 20)],
  spectrum: () => [axes(), curve("", spectrum), word(90, 20, "T")],
  suite: () => [
    axes(),
    ...[0, 0.4, 0.7].map((shift) =>
      curve("faint", (t) => 4 + (spectrum(t) - 4) * (0.85 + 0.25 * rough(0.4 * t + shift))),
    ),
    curve("", spectrum),
  ],
  power: () => [axes(), curve("", (t) => 4 + 18 * Math.exp(-2.5 * t) + 38 * bell(t, 0.3, 0.13)), word(90, 10, "ω")],
  envelope: () => [curve("faint", (t) => 28 + 24 * outline(t) * rough(t)), curve("mark", (t) => 28 + 25 * outline(t))],
  samples: () => [12, 30, 48].map((y, k) => curve(k ? "faint" : "", (t) => y + 9 * outline(t) * rough(t + 0.37 * k))),
  record: () => [curve("", (t) => 30 + 26 * outline(t) * rough(t))],
  filter: () => [curve("faint", (t) => 20 + 34 * t * t + 7 * rough(t)), curve("", (t) => 14 + 7 * rough(t))],
  direction: () => [
    line("axis", [20, 30], [80, 30]),
    line("axis", [50, 2], [50, 58]),
    line(
      "",
      ...Array.from({ length: 160 }, (_, k) => [50 + (k / 6) * wave(k / 40), 30 + (k / 7) * wave(k / 44 + 0.2)]),
    ),
  ],
  growth: () => [axes(), curve("", (t) => 4 + 46 * (1 - Math.exp(-7 * t)) * Math.min(1, Math.exp(-5 * (t - 0.55))))],
};

/** @typedef {keyof typeof SKETCHES} Sketch */

/** @param {Sketch} name */
export const sketch = (name) =>
  svg("svg", { class: "sketch", viewBox: "0 0 100 60", "aria-hidden": "true" }, ...SKETCHES[name]());
