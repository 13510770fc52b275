import { motion } from "../inputs.js";

export default {
  processRecord: {
    args: { ...motion, cutStart: 0.1, cutEnd: 0.1, removeMean: true, highPass: 0.5, scale: 2 },
    returns: "acceleration dt padding",
  },
};
