/** The constants of λ(h) = λ(∞) − (λ(∞) − λ(0))·exp(−α·h), α = α(∞) + (α(0) − α(∞))·exp(−β·h) (Eqs. 275, 277). */
export interface LambdaCurve {
  lambdaZero: number;
  lambdaInfinity: number;
  alphaZero: number;
  alphaInfinity: number;
  beta: number;
}

/** Real oscillators under a random ground motion. */
export interface RandomSpectrumArguments {
  excitation: Excitation;
  /** Up to 2,000 natural periods, each from 0.01 to 20 s. */
  periods: ArrayLike<number>;
  /** At least 0 and below 1. */
  damping: number;
}

export interface PublishedSpectrumArguments extends RandomSpectrumArguments {
  /** The constant a of the short-duration λ (Eq. 301), up to 0.0097. The page uses 0.009. */
  shortDuration?: number;
  /** Take the spectrum as flat around each oscillator's frequency (Eq. 192). */
  flat?: boolean;
  /** Other constants than those of Eq. 299. */
  curve?: LambdaCurve;
  /** The λ̄ of a calibration, which adds `upperBound` to the result. */
  boundingLambda?: number;
}

/** Period by period. Values are ω·Sd in m/s unless they say otherwise. */
export interface PublishedSpectrum {
  /** Eq. 298. */
  mean: Float64Array;
  /** The limits of a single motion's spectrum (Eq. 317). */
  lower: Float64Array;
  upper: Float64Array;
  /** The bounds on the mean (Eqs. 153, 152). */
  lowerBound: Float64Array;
  upperBound?: Float64Array;
  /** The mean in m, m/s and m/s² (Eqs. 14–16). */
  sd: Float64Array;
  sv: Float64Array;
  sa: Float64Array;
  lambda: Float64Array;
  /** τ_max, in s. */
  timeOfMaximum: Float64Array;
  /** The periods at which the response is not resonant, as the theory needs it to be. */
  warnings: string[];
}

export interface PublishedFactorsArguments {
  /** Values of the paper's h, each at least 0 and below 1. */
  dampings: ArrayLike<number>;
  curve?: LambdaCurve;
}

/** Eqs. 299, 296 and 318. */
export interface PublishedFactors {
  lambda: Float64Array;
  q: Float64Array;
  delta: Float64Array;
}

export interface SimulatedSpectrumArguments extends RandomSpectrumArguments {
  /** Which half-cycle peak, from 1 (the largest, and the default) to 1,000. */
  rank?: number;
  /** From 2 to 100,000 accelerograms. */
  samples: number;
  /** A whole number, 1 by default. */
  seed?: number;
  /** The quantiles wanted: 0.05 and 0.95 by default. */
  fractions?: ArrayLike<number>;
}

/** A ranked peak of ω·|u| in m/s, period by period. */
export interface SimulatedSpectrum {
  mean: Float64Array;
  standardError: Float64Array;
  standardDeviation: Float64Array;
  /** For each fraction, for each period. Undefined where the peaks scatter over several orders of magnitude. */
  quantiles: (number | undefined)[][];
}

export interface SampleAccelerogramArguments {
  excitation: Excitation;
  seed?: number;
  /** Which member of the seed's ensemble, from 0. */
  index?: number;
  /** The shortest period, in s, of an oscillator that the accelerogram must be fine enough for: 0.01 by default. */
  shortestPeriod?: number;
}

export interface SampleAccelerogram {
  /** In m/s², from 0 to the duration. */
  acceleration: Float64Array;
  dt: number;
}

export interface CalibrateSpectrumArguments {
  /** The paper's example (Eqs. 291–293) by default. */
  excitation?: Excitation;
  /** The paper's ω: 10π rad/s by default. */
  omega?: number;
  /** Up to 32 values of the paper's h: eleven from 0 to 0.15 by default. */
  dampings?: ArrayLike<number>;
  samples: number;
  seed?: number;
}

/** Damping by damping. */
export interface SpectrumCalibration {
  dampings: Float64Array;
  /** λ from the mean of the spectra (Eq. 279), and its standard error. */
  fromMean: Float64Array;
  standardError: Float64Array;
  /** Means of each sample's own statistics in time: Eq. 280, σ_T of Eq. 281, Eq. 284 and Eq. 282. */
  raw: Float64Array;
  variation: Float64Array;
  corrected: Float64Array;
  fullyCorrected: Float64Array;
  /** λ̄ for the upper bound on the mean (Eq. 152). */
  bounding: Float64Array;
  /** Half the range from the 0.5th to the 99.5th percentile, over the mean. */
  delta: (number | undefined)[];
  /** The constants fitted to `fromMean` and to `corrected`. They need five dampings or more. */
  curveFromMean?: LambdaCurve;
  curveCorrected?: LambdaCurve;
}
