// One call of each function for yielding structures. `returns` lists the fields that its result was released with.
import { excitation, motion } from "../inputs.js";

const loop = { damping: 0.05, hysteresis: "flag", hardening: 0.05, flag: 0.6, stability: 0.1 };
const oscillator = { ...loop, period: 1, yieldDisplacement: 0.03 };

export default {
  inelasticSpectrum: {
    args: { ...motion, ...loop, periods: [0.5, 1], ductility: 3 },
    returns: "reduction ductility yieldAcceleration yieldDisplacement peakDisplacement collapsed",
  },
  predictedDuctility: {
    args: { excitation, ...oscillator, probabilities: [0.5], mu: [2] },
    returns:
      "mean standardError standardDeviation quantiles density exceedance excursions residualDisplacement collapseChance collapseDuctility",
  },
  predictedStrength: {
    args: { excitation, ...loop, period: 1, ductility: 3, probability: 0.9 },
    returns: "yieldDisplacement yieldAcceleration",
  },
  yieldingEnsemble: {
    args: { excitation, ...oscillator, samples: 2, seed: 1 },
    returns: "residualDisplacement hystereticEnergy collapsed",
  },
  yieldingResponse: {
    args: { ...motion, ...oscillator, trace: true },
    returns: "collapsed peakVelocity peakAcceleration hystereticEnergy energy excursionSizes",
  },
};
