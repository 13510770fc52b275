// The buttons that bring records into a suite, and take it elsewhere.
import { button, chooseFiles, el } from "../../ui/dom.js";
import { importRecords } from "../records/import.js";
import { exportButton } from "./export.js";

/** @type {import("../../ui/layout.js").Widget} */
export function suiteActions(app) {
  return el(
    "div",
    { class: "suite-actions" },
    button("Open records or a ZIP…", async () => importRecords(app, await chooseFiles())),
    exportButton(app, "suite"),
    button("Use it in Design", () => app.store.set({ view: "design", tab: "answer", "design-motion": "suite" })),
  );
}

/** Leads from the Design view back to the suite. @type {import("../../ui/layout.js").Widget} */
export const suiteLink = ({ store }) =>
  el(
    "div",
    { class: "row" },
    button("Choose and scale its records", () => store.set({ view: "record", tab: "suite" })),
  );
