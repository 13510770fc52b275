// Saves whole records for another program, and adds artificial ones to the library.
import { Channel } from "../../compute/channel.js";
import { toFault } from "../../compute/engine.js";
import { snapshot } from "../../compute/inputs.js";
import { identified } from "../../state/library.js";
import { button, download, el, showDialog } from "../../ui/dom.js";
import { unitSymbol } from "../records/wording.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("../../../pkg/peakscope.js").ExportOptions} Options
 */

const FORMATS = [
  ["at2", "PEER AT2"],
  ["csv", "CSV: time and acceleration"],
  ["column", "One column, as for OpenSees"],
];
/** Each system's own come first. @type {Record<string, string[]>} */
const UNITS = {
  si: ["g", "m/s2", "cm/s2", "mm/s2", "in/s2", "ft/s2"],
  us: ["g", "in/s2", "ft/s2", "m/s2", "cm/s2", "mm/s2"],
};
const WORDS = {
  chosen: ["Export this record", "Every sample is written, after the record's processing and with its scale factor."],
  suite: [
    "Export the suite",
    "One ZIP file holds each ticked record, processed and scaled, and a table of their factors.",
  ],
  artificial: ["Export the set", "One ZIP file holds each artificial accelerogram, and a table that lists them."],
};
/** What was last chosen, which the next export starts from. */
const last = { format: "at2", unit: "g" };

/**
 * Gives `work` a worker of its own and the present state, and returns the value of its outcome or throws its fault.
 * @template T
 * @param {App} app
 * @param {(channel: Channel, state: import("../../state/store.js").State) => Promise<import("../../compute/engine.js").Outcome<T>>} work
 */
async function inWorker(app, work) {
  const channel = new Channel(app, app.library);
  const { value, fault } = await work(channel, snapshot(app, app.store.values).state);
  channel.stop("Finished.");
  if (!value) throw new Error(fault?.message);
  return value;
}

/**
 * @param {App} app
 * @param {Options["records"]} records
 */
function showExport(app, records) {
  const select = (/** @type {"format" | "unit"} */ name, /** @type {string[][]} */ options) =>
    el(
      "select",
      { name },
      ...options.map(([value, label]) => el("option", { value, selected: value === last[name] }, label)),
    );
  const format = select("format", FORMATS);
  const unit = select(
    "unit",
    UNITS[app.store.get("system")].map((key) => [key, unitSymbol(key)]),
  );
  const step = el("input", {
    type: "text",
    name: "step",
    inputmode: "decimal",
    placeholder: "As it is",
    autocomplete: "off",
  });
  const status = el("p", { class: "export-status", role: "status" });
  const hint = () => {
    status.classList.remove("import-fault");
    status.textContent =
      format.value === "column"
        ? "A column holds only values, so the file's name gives the unit and the step."
        : format.value === "at2" && unit.value !== "g"
          ? "The header names the unit, but many programs take any AT2 file to be in g."
          : "";
  };
  const save = el("button", { type: "submit", class: "primary" }, "Save");
  const field = (/** @type {string} */ label, /** @type {HTMLElement} */ input) =>
    el("label", {}, el("span", {}, label), input);
  const form = el(
    "form",
    { class: "export" },
    el("p", {}, WORDS[records][1]),
    el("div", { class: "export-fields" }, field("Format", format), field("Unit", unit), field("Time step (s)", step)),
    status,
    el("div", { class: "import-actions" }, save),
  );
  for (const choice of [format, unit]) choice.addEventListener("change", hint);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    save.disabled = true;
    Object.assign(last, { format: format.value, unit: unit.value });
    try {
      const seconds = step.value.trim() ? Number(app.store.check("resample-step", step.value)) : undefined;
      status.classList.remove("import-fault");
      status.textContent = "Writing…";
      const file = await inWorker(app, (channel, state) =>
        channel.call("exportRecords", state, { records, ...last, step: seconds }),
      );
      if (dialog.open) download(file.name, new Blob([file.bytes]));
      dialog.close();
    } catch (error) {
      status.classList.add("import-fault");
      status.textContent = toFault(error).message;
    }
    save.disabled = false;
  });
  const dialog = showDialog(WORDS[records][0], form);
  hint();
}

/**
 * @param {App} app
 * @param {Options["records"]} records
 */
export const exportButton = (app, records) => button(`${WORDS[records][0]}…`, () => showExport(app, records));

/** @type {import("../../ui/layout.js").Widget} */
export const recordExport = (app) => el("div", { class: "row" }, exportButton(app, "chosen"));

/** @type {import("../../ui/layout.js").Widget} */
export function artificialActions(app) {
  const add = button("Add them to the records", async () => {
    add.disabled = true;
    try {
      const { channels } = await inWorker(app, (channel, state) => channel.call("artificialSet", state));
      app.library.add(channels.map(identified));
      app.notices.tell("artificial", "The artificial accelerograms are now among the records, and in the suite.");
    } catch (error) {
      app.notices.warn("artificial", toFault(error).message);
    }
    add.disabled = false;
  });
  return el("div", { class: "row suite-actions" }, exportButton(app, "artificial"), add);
}
