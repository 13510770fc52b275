// One call of each function for a frame with hinges. `returns` lists the fields that its result was released with.
import { excitation, frame, motion } from "../inputs.js";

const hinges = { beamMoments: [3e4, 2e4], columnMoments: [5e4, 4e4], hardening: 0.03 };
const hinged = { frame, hinges, pDelta: true };
const peaks = "roofPeak driftPeak residualDrift accelerationPeak shearPeak beamRotation columnRotation";
const excursions = "beamExcursions columnExcursions";

export default {
  frameEnsemble: {
    args: { ...hinged, excitation, samples: 4, seed: 1, probabilities: [0.5], driftLimit: 0.01 },
    returns: `${peaks} ${excursions} worstDriftRatio worstDuctility standardError quantiles collapseChance driftLimitChance`,
  },
  frameHinges: {
    args: { frame, baseShearCoefficient: 0.1, strengthRatio: 1.3, hardening: 0.03 },
    returns: "beamMoments columnMoments hardening",
  },
  frameHistory: { args: { ...hinged, ...motion }, returns: `${peaks} ${excursions} collapsed collapse energy` },
  frameScript: { args: { ...hinged, ...motion, name: "A sine wave" }, returns: "text" },
  pushover: {
    args: { ...hinged, roofDisplacements: [0.01, 0.1], pattern: "uniform" },
    returns: "baseShear curve events mechanism collapseDisplacement oscillator",
  },
};
