// The import dialog's fields: the unit, the step, what the columns hold, and whether they are acceleration after all.
import { el } from "../../ui/dom.js";
import { sparkline } from "./preview.js";
import { figure, unitSymbol } from "./wording.js";

/**
 * @typedef {import("./source.js").Inspection} Inspection
 * @typedef {import("./source.js").Options} Options
 */

const UNITS = ["g", "m/s2", "cm/s2", "in/s2", "mm/s2", "ft/s2", "g/10", "mg", "ug"];
const LAYOUTS = {
  "time-and-channels": "Time, and a channel in each other column",
  channels: "A channel in each column",
  series: "One channel, row after row",
  pairs: "Times and values, alternating",
  "timed-rows": "One channel, with a time on each row",
  "numbered-rows": "One channel, with a number on each row",
};

/** @type {(text: string, field: Node, isWide?: boolean) => HTMLElement} */
const label = (text, field, isWide) => el("label", { class: isWide && "whole" }, el("span", {}, text), field);

/**
 * A field that is left empty defers to the file.
 * @param {Options} options
 * @param {Inspection} first
 */
export function createFields(options, first) {
  const asStated = el("option", { value: "" });
  const units = UNITS.map((value) => el("option", { value }, unitSymbol(value)));
  const unit = el("select", { name: "unit" }, asStated, ...units);
  const dt = el("input", { type: "text", name: "dt", inputmode: "decimal", autocomplete: "off" });
  const layouts = Object.entries(LAYOUTS).map(([value, text]) => el("option", { value }, text));
  const layout = el("select", { name: "layout" }, ...layouts);
  [unit.value, dt.value, layout.value] = [options.unit ?? "", String(options.dt ?? ""), first.layout ?? ""];
  const overrule = el("input", { type: "checkbox", name: "as-acceleration", checked: options.asAcceleration });
  const choices = first.choices.length > 1 ? readingChoices(first) : undefined;
  const chosen = () => choices?.querySelector("input:checked")?.getAttribute("value") ?? undefined;
  const settings = [
    choices,
    label("Unit of the values", unit),
    label("Time step (s)", dt),
    !choices && first.layout && label("Columns", layout, true),
  ];
  const overruling = first.isRefused ? "Read it as acceleration anyway" : "Read every column as acceleration";
  const canOverrule = first.canOverrule || options.asAcceleration;
  const grid = el("div", { class: "import-fields" }, ...settings);
  return {
    element: el(
      "div",
      { class: "import-form" },
      canOverrule && el("label", { class: "import-tick" }, overrule, overruling),
      grid,
    ),
    /** Whether the user has still to say which reading is right. */
    isOpen: () => Boolean(choices) && !chosen(),
    focus: () =>
      (choices?.querySelector("input") ?? (first.channels[0]?.unit && !first.channels[0].dt ? dt : unit)).focus(),
    options: () =>
      /** @type {Options} */ ({
        unit: unit.value || undefined,
        dt: dt.value.trim() ? readStep(dt.value) : undefined,
        layout: chosen() ?? (layout.value === first.layout ? options.layout : layout.value || undefined),
        asAcceleration: overrule.checked || undefined,
      }),
    show: (/** @type {Inspection} */ { channels, isRefused }) => {
      const stated = [...new Set(channels.map((channel) => channel.unit))];
      asStated.textContent = stated.includes(undefined)
        ? "Choose…"
        : `${stated.map(unitSymbol).join(", ")} (from the file)`;
      dt.placeholder = channels[0]?.dt ? `${figure(channels[0].dt, 6)} (from the file)` : "";
      grid.hidden = isRefused;
    },
  };
}

/**
 * A small plot of each reading that the file allows, to choose between.
 * @param {Inspection} inspection
 */
function readingChoices({ choices }) {
  const cards = choices.map(({ layout, channels }) => {
    const count = channels.length > 1 ? `${channels.length} channels of ` : "";
    return el(
      "label",
      {},
      el("input", { type: "radio", name: "reading", value: layout }),
      el("span", {}, LAYOUTS[layout]),
      sparkline(channels[0]),
      el("small", {}, `${count}${channels[0].samples.toLocaleString("en")} samples`),
    );
  });
  const legend = el("legend", {}, "The numbers can be read in more than one way. Which is right?");
  return el("fieldset", { class: "import-choices whole" }, legend, ...cards);
}

/**
 * A number, or else the text itself, for the engine to refuse in its own words.
 * @param {string} text
 */
function readStep(text) {
  const step = Number(text.replace(",", "."));
  return Number.isFinite(step) ? step : text;
}
