// Line icons on a 16-pixel grid. A font's symbols differ too much from one device to the next.
import { svg } from "./dom.js";

const PATHS = {
  play: "M5 3.5v9l7.5-4.5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  more: "M3 8h.1M8 8h.1M13 8h.1",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  enlarge: "M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5l-4 4M2.5 13.5l4-4",
  help: "M5.6 5.8a2.4 2.4 0 1 1 3.6 2.1c-.8.5-1.2 1-1.2 1.9M8 12.6v.1",
  close: "M4 4l8 8M12 4l-8 8",
  logo: "M1 9.5c1 0 1-2 2-2s1 5 2.2 5S6.6 3 8 3s1.4 10 2.8 10S12 7 13 7s1 2.5 2 2.5",
};

/** @param {keyof typeof PATHS} name */
export function icon(name) {
  return svg(
    "svg",
    { class: `icon icon-${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" },
    svg("path", { d: PATHS[name] }),
  );
}
