import { recordChooser } from "../features/records/chooser.js";

/** @type {import("../ui/layout.js").Group} */
const EARTHQUAKE = { title: "Earthquake and building", items: [recordChooser, "period", "damping"] };

/** @type {import("../ui/layout.js").View} */
export default {
  id: "overview",
  title: "Overview",
  pin: true,
  tabs: [
    {
      id: "all",
      title: "Every peak",
      lead: "An earthquake swings a building many times, and each big swing counts.",
      controls: [
        EARTHQUAKE,
        { title: "Peaks", items: ["rank", "peaks", "epsilon"] },
        { title: "Yielding", items: ["yield", "maximum", "excursions"] },
      ],
      panels: [
        { id: "overview.response", wide: true, clock: "sway", player: true, label: "Shake", auto: true },
        ...["expected", "mode", "maximum", "yield"].map((name) => ({ id: `overview.${name}`, narrow: true })),
        { id: "overview.ranks", wide: true },
      ],
    },
    {
      id: "spectrum",
      title: "The response spectrum",
      lead: "A response spectrum is the biggest swing of every kind of building.",
      controls: [EARTHQUAKE],
      panels: [
        { id: "overview.spectrum", wide: true, height: "tall", clock: "row", player: true, label: "Shake", auto: true },
      ],
    },
  ],
};
