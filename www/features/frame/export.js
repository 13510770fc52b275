// Saves the frame and its motion as a script for OpenSeesPy.
import { Plot } from "../../../pkg/peakscope.js";
import { button, download, el, setText } from "../../ui/dom.js";

/** The figure whose one note is the script. As a figure it is written in the worker, from the present state. */
const SCRIPT = "design.opensees";

/** @type {import("../../ui/layout.js").Widget} */
export function scriptExport({ engine, scheduler }, signal) {
  const message = el("p", { class: "message", role: "alert" });

  /** @param {Uint8Array} bytes */
  const textOf = (bytes) => {
    const plot = new Plot();
    plot.setFigure(bytes);
    const [text] = plot.describe(false)?.notes ?? [];
    plot.free();
    return text;
  };

  const save = button("Save OpenSeesPy script", () => {
    if (save.hasAttribute("aria-busy")) return;
    save.setAttribute("aria-busy", "true");
    const request = new AbortController();
    signal.addEventListener("abort", () => request.abort(), { signal: request.signal });
    /** @type {import("../../compute/scheduler.js").Client["show"]} */
    const show = (outcome) => {
      if (!outcome) return;
      request.abort();
      save.removeAttribute("aria-busy");
      const { value, fault } = outcome;
      setText(message, fault?.message ?? "");
      if (value)
        download("peakscope-frame.py", new Blob([engine.guard(() => textOf(value))], { type: "text/x-python" }));
    };
    scheduler.add({ id: SCRIPT, isWanted: () => true, isInSight: () => true, show }, request.signal);
  });

  const help =
    "The script holds this frame and the motion that is played above. It needs only Python and OpenSeesPy, and prints OpenSees's peaks beside ours.";
  const head = el("div", { class: "panel-head" }, el("h3", {}, "Check it in OpenSees"), save);
  return el("section", { class: "panel wide frame-export" }, head, el("p", { class: "note" }, help), message);
}
