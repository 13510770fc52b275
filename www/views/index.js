// Each view is a plain description of its layout. The engine declares the parameters and builds the figures.
import design from "./design/index.js";
import ductility from "./ductility.js";
import overview from "./overview.js";
import peaks from "./peaks.js";
import record from "./record.js";
import spectra from "./spectra.js";

/** @type {import("../ui/layout.js").View[]} */
export const VIEWS = [overview, peaks, ductility, spectra, record, design];
