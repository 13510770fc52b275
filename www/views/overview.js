import { recordChooser } from "../features/records/chooser.js";

/** @type {import("../ui/layout.js").View} */
export default {
  id: "overview",
  title: "Overview",
  tabs: [
    {
      id: "all",
      title: "Overview",
      controls: [
        { title: "Peaks", items: ["epsilon", "rank", "peaks"] },
        { title: "Yielding", items: ["maximum", "yield", "excursions"] },
        { title: "A real earthquake", items: ["period", "damping", recordChooser] },
      ],
      panels: [
        "overview.expected",
        "overview.mode",
        "overview.maximum",
        "overview.yield",
        { id: "overview.response", animated: true },
        "overview.ranks",
      ],
    },
  ],
};
