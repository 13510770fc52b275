// One call of each function of the first release. `returns` lists the fields that its result had then.
import { excitation, frame, motion, psd } from "../inputs.js";

const oscillator = { period: 1, damping: 0.05 };
const spectrum = { excitation, periods: [0.5, 1], damping: 0.05 };
const transient = { excitation, omega: 6, h: 0.05, times: [1, 5] };
const ranked = { model: "order", epsilon: 0.4, peaks: 40, rank: 3 };
const ductility = { given: "yield", level: 0.75, excursions: 2, epsilon: 0.4 };
const queries = { heights: [1], probabilities: [0.5] };
const target = { kind: "eurocode8", type: 1, ground: "C", ag: 2.5 };
const distribution = "density distribution exceedance";

export default {
  calibrateSpectrum: {
    args: { excitation, samples: 4, seed: 1, omega: 10, dampings: [0, 0.02, 0.05] },
    returns:
      "dampings fromMean standardError raw variation corrected fullyCorrected bounding delta curveFromMean curveCorrected",
  },
  classicalSpectrum: { args: { ...spectrum, method: "vanmarcke" }, returns: "mean warnings" },
  designSpectrum: { args: { target, periods: [1] }, returns: "psa" },
  ductility: { args: { ...ductility, probabilities: [0.5] }, returns: "mean mode beyondCap quantiles warnings" },
  ductilityDensity: { args: { ...ductility, mu: [2] }, returns: distribution },
  energyHistory: { args: transient, returns: "energy power maximum timeOfMaximum" },
  estimateExcitation: { args: motion, returns: "psd envelope duration" },
  fitSpectrum: {
    args: { target, envelope: { kind: "step" }, duration: 10, shortestPeriod: 0.2, longestPeriod: 2 },
    returns: "psd periods predicted worstMisfit worstPeriod converged warnings",
  },
  frameDesign: {
    args: { frame, excitation, excursions: 4, roofLimit: 0.01, driftLimit: 0.015 },
    returns: "roof governedBy ductility storeys beams columns",
  },
  frameResponse: {
    args: { frame, psd, duration: 10, omegas: [5] },
    returns:
      "periods massShares modeShapes floorRms driftRms floorCovariance rotationRms beamCurvatureRms columnCurvatureRms statistics floorTransfer",
  },
  oscillatorDemand: {
    args: { excitation, ...oscillator, excursions: 4, yieldDisplacement: 0.04 },
    returns: "response ductility peakDisplacement yieldForce expectedExcursions chanceOfAtLeast chanceOfExactly",
  },
  oscillatorDesign: {
    args: { excitation, ...oscillator, excursions: 4, allowedDisplacement: 0.1, mass: 1e5, overstrength: 1.5 },
    returns: "response ductility yieldDisplacement reduction stiffness force strengthDisplacement inelasticPeak",
  },
  peakDistribution: { args: { epsilon: 0.4, ...queries }, returns: `${distribution} quantiles` },
  peakStatistics: { args: ranked, returns: "expected mode standardDeviation warnings" },
  predictedSpectrum: { args: { ...spectrum, rank: 2 }, returns: "mean standardDeviation warnings" },
  publishedFactors: { args: { dampings: [0.05] }, returns: "lambda q delta" },
  publishedSpectrum: {
    args: { ...spectrum, boundingLambda: 3 },
    returns: "mean lower upper lowerBound upperBound sd sv sa lambda timeOfMaximum warnings",
  },
  rankDistribution: { args: { ...ranked, ...queries }, returns: `${distribution} quantiles` },
  readRecord: {
    args: { bytes: new TextEncoder().encode("0.1\n-0.2\n0.1\n"), unit: "g", dt: 0.01, layout: "series" },
    returns: "format layout channels warnings",
  },
  responseEnvelope: {
    args: { ...motion, ...oscillator },
    returns: "displacement envelope sd sdBound svBound saBound",
  },
  responseSpectrum: { args: { ...motion, periods: [1], damping: 0.05, rank: 2 }, returns: "sd psv psa sv sa" },
  sampleAccelerogram: { args: { excitation, seed: 1, index: 2, shortestPeriod: 0.5 }, returns: "acceleration dt" },
  simulatedSpectrum: {
    args: { ...spectrum, samples: 4, seed: 1, rank: 1, fractions: [0.5] },
    returns: "mean standardError standardDeviation quantiles",
  },
  transientCovariance: { args: transient, returns: "response cross rate rho xi" },
  transientPeakDensity: {
    args: { xi: 0.2, zeta: [1] },
    returns: "density valid mean meanSquare d1 variance d2 variation",
  },
  yieldLevel: { args: { target: 3, confidence: 0.9, excursions: 2, epsilon: 0.4 }, returns: "level" },
  yieldingEnsemble: {
    args: { excitation, ...oscillator, yieldDisplacement: 0.04, hardening: 0.05, samples: 2, seed: 1 },
    returns: "ductility excursions",
  },
  yieldingResponse: {
    args: { ...motion, ...oscillator, yieldDisplacement: 0.04, hardening: 0.05, trace: true },
    returns: "ductility excursions peakDisplacement residualDisplacement path",
  },
};
