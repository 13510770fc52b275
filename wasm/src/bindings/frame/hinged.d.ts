export interface Hinges {
  /** The yield moment of each storey's beams, in N·m, from the ground up. */
  beamMoments: ArrayLike<number>;
  /** The same for its columns. */
  columnMoments: ArrayLike<number>;
  /** The share of its stiffness that a member keeps once both its ends have yielded: from 10⁻⁶ to 0.99. */
  hardening: number;
}
export interface HingedFrame {
  frame: Frame;
  hinges: Hinges;
  /** Whether each storey's shear loses W·drift/height. The default is false. */
  pDelta?: boolean;
}
export interface HingeDesignArguments {
  frame: Frame;
  /** The base shear over the weight. */
  baseShearCoefficient: number;
  /** The least that the columns' strength is over the beams', at an inner joint. */
  strengthRatio: number;
  hardening: number;
}
export interface PushoverArguments extends HingedFrame {
  /** In m, in any order, from 0 to the frame's height. The frame is pushed one way, to the largest. */
  roofDisplacements: ArrayLike<number>;
  /** Forces in proportion to mass times the first mode's shape (the default), or to mass. */
  pattern?: "first-mode" | "uniform";
}
/** A hinge's first yield. Indices count from 0, and end 0 is the left end or the foot. */
export interface HingeEvent {
  member: "beam" | "column";
  storey: number;
  /** The bay or the column line. */
  place: number;
  end: number;
  roofDisplacement: number;
  baseShear: number;
}
export interface Pushover {
  /** At each of `roofDisplacements`, in N. */
  baseShear: Float64Array;
  /** The capacity curve's corners. It is straight between them. */
  curve: { roofDisplacement: Float64Array; baseShear: Float64Array };
  /** In the order in which the hinges formed. */
  events: HingeEvent[];
  /** The first to form, with the storeys that sway in it and the roof's displacement at which it forms. */
  mechanism: { kind: "elastic" | "incomplete" | "soft-storey" | "sway"; storeys: number[]; roofDisplacement?: number };
  /** The roof's displacement at which P–Δ has taken all the strength, if the push gets so far. */
  collapseDisplacement?: number;
  /** The bilinear oscillator that fits the whole push, if the frame yields. The roof moves `participation` times as far. */
  oscillator?: {
    participation: number;
    period: number;
    damping: number;
    yieldDisplacement: number;
    hardening: number;
    stability: number;
  };
}
export interface FrameHistoryArguments extends HingedFrame {
  /** In m/s². */
  acceleration: ArrayLike<number>;
  dt: number;
}
/** The largest values, in SI units, free vibration included. */
export interface FramePeaks<Value> {
  roofPeak: Value;
  driftPeak: Value[];
  /** Each floor's absolute acceleration. */
  accelerationPeak: Value[];
  /** Each storey's shear, less what P–Δ takes. */
  shearPeak: Value[];
  /** The largest plastic rotation: [floor][bay][end]. */
  beamRotation: Value[][][];
  /** [storey][column line][end]. */
  columnRotation: Value[][][];
}
/** After a collapse, the peaks are those up to that instant. */
export interface FrameHistory extends FramePeaks<number> {
  /** Each storey's drift at rest, with its sign, unless the frame collapsed. */
  residualDrift?: number[];
  /** How many times each hinge began to turn. */
  beamExcursions: number[][][];
  columnExcursions: number[][][];
  /** Whether, with P–Δ, a storey's drift passed a fifth of its height. */
  collapsed: boolean;
  collapse?: { time: number; storey: number };
  /** In J, at the end. `input` and `gravity` sum to the rest. */
  energy: { input: number; gravity: number; damping: number; hysteretic: number; stored: number; kinetic: number };
}
export interface FrameEnsembleArguments extends HingedFrame {
  excitation: Excitation;
  samples: number;
  seed: number;
  /** Up to 100 of them, for `quantiles`. The default is 0.05, 0.5 and 0.95. */
  probabilities?: ArrayLike<number>;
  /** A drift over the storey's height, for `driftLimitChance`. */
  driftLimit?: number;
}
/** One statistic of each result. It is null where collapses leave it without a value. */
export interface FrameStatistic extends FramePeaks<number | null> {
  /** Without its sign. */
  residualDrift: (number | null)[];
  /** The largest drift of any storey, over its height. */
  worstDriftRatio: number | null;
  /** The largest rotation ductility of any hinge. */
  worstDuctility: number | null;
}
/** Its own fields are the means over the motions that the frame survived. */
export interface FrameEnsemble extends FrameStatistic {
  beamExcursions: number[][][];
  columnExcursions: number[][][];
  standardError: FrameStatistic;
  /** Over all the motions, with a collapse beyond every value. They are read from bins 2% wide. */
  quantiles: (FrameStatistic & { probability: number })[];
  collapseChance: number;
  /** The share of the motions in which some storey passed `driftLimit`, or the frame collapsed. */
  driftLimitChance?: number;
}
