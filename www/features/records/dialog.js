// The dialog that shows what was understood of a file, and asks for what it leaves unsaid.
import { toFault } from "../../compute/engine.js";
import { button, el, showDialog, svg } from "../../ui/dom.js";
import { figure, unitSymbol } from "./wording.js";

/**
 * @typedef {import("./source.js").Inspection} Inspection
 * @typedef {import("./source.js").Options} Options
 * @typedef {{ inspection: Inspection, options: Options, isForAll: boolean }} Answer
 */

const UNITS = ["g", "m/s2", "cm/s2", "in/s2", "mm/s2", "ft/s2", "mg"];
const LAYOUTS = {
  "time-and-channels": "Time, and a channel in each other column",
  channels: "A channel in each column",
  series: "One channel, row after row",
};
/** Milliseconds of quiet after which a step that is being typed is tried. */
const TYPING_PAUSE = 250;

/**
 * Asks until the file can be read. Resolves to nothing if the user closes the dialog instead.
 * @param {import("./source.js").Source} source
 * @param {Inspection} first what `source.options` give
 * @param {number} [others] the files that wait behind this one
 * @returns {Promise<Answer | undefined>}
 */
export function askAbout(source, first, others = 0) {
  const fields = createFields(source.options, first);
  const forAll = el("input", { type: "checkbox", name: "for-all" });
  const [preview, remarks] = [el("div", { class: "import-preview" }), el("div", { "aria-live": "polite" })];
  const accept = el("button", { class: "primary" }, "Use this record");
  const form = el(
    "form",
    { class: "import" },
    el("pre", { tabindex: 0, role: "group", "aria-label": "The file's first lines" }, first.excerpt),
    fields.element,
    preview,
    remarks,
    el(
      "div",
      { class: "import-actions" },
      others > 0 && el("label", {}, forAll, "Use these answers for the other files that lack them"),
      button("Cancel", () => dialog.close()),
      accept,
    ),
  );
  const dialog = showDialog(source.name, form);
  fields.focus();

  /** @type {Omit<Answer, "isForAll"> | undefined} */
  let ready;
  /** @type {(inspection: Inspection, options: Options) => void} */
  const show = (inspection, options) => {
    ready = inspection.reading && { inspection, options };
    fields.show(inspection);
    preview.replaceChildren(sparkline(inspection), channelTable(inspection, options));
    remarks.replaceChildren(...remarksOn(inspection, options));
    accept.disabled = !ready;
  };
  show(first, source.options);

  let [tried, latest, timer] = [JSON.stringify(fields.options()), Promise.resolve(), 0];
  const refresh = () => {
    clearTimeout(timer);
    const options = fields.options();
    const attempt = JSON.stringify(options);
    if (attempt === tried) return latest;
    [tried, ready] = [attempt, undefined];
    return (latest = source.inspect(options).then(
      (inspection) => void (tried === attempt && show(inspection, options)),
      (error) => {
        if (tried !== attempt) return;
        accept.disabled = true;
        remarks.replaceChildren(el("p", { class: "import-fault", role: "alert" }, toFault(error).message));
      },
    ));
  };
  fields.element.addEventListener("change", refresh);
  fields.element.addEventListener("input", () => {
    clearTimeout(timer);
    timer = window.setTimeout(refresh, TYPING_PAUSE);
  });

  return new Promise((resolve) => {
    // A disabled button would also block Enter, which may come before the pause has passed.
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      form.requestSubmit();
    });
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      await refresh();
      if (!ready) return;
      resolve({ ...ready, isForAll: forAll.checked });
      dialog.close();
    });
    dialog.addEventListener("close", () => resolve(undefined));
  });
}

/**
 * The fields for unit, step and layout. One that is left empty defers to the file.
 * @param {Options} options
 * @param {Inspection} first
 */
function createFields(options, first) {
  const asStated = el("option", { value: "" });
  const unit = el(
    "select",
    { name: "unit" },
    asStated,
    ...UNITS.map((value) => el("option", { value }, unitSymbol(value))),
  );
  const dt = el("input", { type: "text", name: "dt", inputmode: "decimal", autocomplete: "off" });
  const layout = el(
    "select",
    { name: "layout" },
    ...Object.entries(LAYOUTS).map(([value, text]) => el("option", { value }, text)),
  );
  [unit.value, dt.value, layout.value] = [options.unit ?? "", String(options.dt ?? ""), first.layout ?? ""];
  const label = (/** @type {string} */ text, /** @type {Node} */ field) => el("label", {}, el("span", {}, text), field);
  const labels = [
    label("Unit of the values", unit),
    label("Time step (s)", dt),
    first.layout && label("Columns", layout),
  ];
  return {
    element: el("div", { class: "import-fields" }, ...labels),
    focus: () => (first.channels[0].unit && !first.channels[0].dt ? dt : unit).focus(),
    options: () =>
      /** @type {Options} */ ({
        unit: unit.value || undefined,
        dt: dt.value.trim() ? readStep(dt.value) : undefined,
        layout: layout.value === first.layout ? options.layout : layout.value || undefined,
      }),
    show: (/** @type {Inspection} */ { channels }) => {
      const units = [...new Set(channels.map((channel) => channel.unit))];
      asStated.textContent = units.includes(undefined)
        ? "Choose…"
        : `${units.map(unitSymbol).join(", ")} (from the file)`;
      dt.placeholder = channels[0].dt ? `${figure(channels[0].dt, 6)} (from the file)` : "";
    },
  };
}

/**
 * A number, or else the text itself, for the engine to refuse in its own words.
 * @param {string} text
 */
function readStep(text) {
  const step = Number(text.replace(",", "."));
  return Number.isFinite(step) ? step : text;
}

/** @param {Inspection} inspection */
function sparkline({ channels: [{ outline, name }] }) {
  const points = Array.from(outline, (value, k) => `${k},${-value.toFixed(3)}`).join(" ");
  const frame = { viewBox: `0 -1.05 ${Math.max(1, outline.length - 1)} 2.1`, preserveAspectRatio: "none" };
  return svg("svg", { ...frame, role: "img", "aria-label": `The trace of ${name}` }, svg("polyline", { points }));
}

/**
 * @param {Inspection} inspection
 * @param {Options} options
 */
function channelTable({ format, channels }, options) {
  const row = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ cells) =>
    el("tr", {}, ...cells.map((text, k) => el(tag, { class: k > 0 && "numeric" }, text)));
  const rows = channels.map(({ name, samples, peak, peakInG, ...stated }) => {
    const [unit, dt] = [options.unit ?? stated.unit, options.dt ?? stated.dt];
    return row("td", [
      name,
      samples.toLocaleString("en"),
      dt ? figure((samples - 1) * dt, 5) : "?",
      `${figure(peak, 4)} ${unit ? unitSymbol(unit) : ""}`,
      peakInG === undefined ? "?" : figure(peakInG, 3),
    ]);
  });
  const head = el("thead", {}, row("th", ["Channel", "Samples", "Length (s)", "Peak", "Peak (g)"]));
  const table = el("table", {}, el("caption", {}, `Read as ${format}`), head, el("tbody", {}, ...rows));
  return el("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": "Channels" }, table);
}

/**
 * @param {Inspection} inspection
 * @param {Options} options
 */
function remarksOn({ channels, reading, obstacle }, options) {
  if (reading) return reading.warnings.map((text) => el("p", { class: "import-warning" }, text));
  const lacks = (/** @type {"unit" | "dt"} */ key) => !options[key] && channels.some((channel) => !channel[key]);
  const lacking = [lacks("unit") && "unit", lacks("dt") && "time step"].filter(Boolean);
  if (!lacking.length) return [el("p", { class: "import-fault" }, toFault(new Error(obstacle)).message)];
  const them = lacking.length > 1 ? "them" : "it";
  return [
    el("p", { class: "import-request" }, `The file does not state its ${lacking.join(" or ")}. Give ${them} above.`),
  ];
}
