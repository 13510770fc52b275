import { motion } from "../inputs.js";

const { acceleration, dt } = motion;
const fit = "lowest governingPeriod highest highestPeriod";

export default {
  processRecord: {
    args: { ...motion, preEvent: 0.1, baseline: 2, taper: 0.05, step: 0.005, lowPass: 20, endAtRest: true },
    returns: "acceleration dt padding",
  },
  rotatedSpectrum: {
    args: { first: acceleration, second: acceleration, dt, secondDt: 2 * dt, periods: [0, 1], damping: 0.05, rank: 2 },
    returns: "rotD00 rotD50 rotD100 geometricMean srss",
  },
  intensityMeasures: {
    args: { ...motion, shortestPeriod: 0.1, longestPeriod: 1 },
    returns: "pga pgv pgd arias cav cav5 duration575 duration595 bracketedDuration housner meanPeriod averageSa",
  },
  designSpectrum: {
    args: { target: { kind: "nzs1170", subsoil: "C", hazard: 4, faultDistance: 5000 }, periods: [0, 2] },
    returns: "psa",
  },
  scaleSuite: {
    args: {
      records: [motion],
      target: { kind: "is1893", soil: "II", pga: 2 },
      shortestPeriod: 0.2,
      longestPeriod: 2,
      method: "period",
      period: 1,
      share: 0.9,
    },
    returns: `factors lift ${fit}`,
  },
  artificialMotions: {
    args: {
      target: { kind: "gb50011", alphaMax: 5, tg: 0.4 },
      envelope: { kind: "step" },
      duration: 10,
      shortestPeriod: 0.1,
      longestPeriod: 2,
      count: 2,
      dt: 0.02,
      seed: 3,
    },
    returns: `records ${fit}`,
  },
};
