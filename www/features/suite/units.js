// The page's one choice of units.
import { button, setText } from "../../ui/dom.js";

/** @param {import("../../shell/app.js").App} app */
export function unitsButton({ store }) {
  const isUs = () => store.get("system") === "us";
  // An older link may have given the Record view units of its own, which last until a choice is made here.
  const element = button("", () => store.set({ system: isUs() ? "si" : "us", "record-unit": "g" }));
  store.watch(() => setText(element, isUs() ? "SI units (m, kN)" : "US units (in, kip)"));
  return element;
}
