// The loaded records with their measures: sortable, each with a tick and its own scale factor.
import { toFault } from "../../compute/engine.js";
import { button, el, setAttribute, setText } from "../../ui/dom.js";
import { followTable } from "./served.js";
import { setOwn, settingsOf } from "./settings.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {{ id: number, tick: HTMLInputElement, factor: HTMLInputElement, element: HTMLElement, keys: (number | string)[] }} Row
 *   whose `keys` are what each column sorts it by
 */

const NAMES = new Intl.Collator("en", { numeric: true });
/** The tick, the name and the factor come before the measures. */
const LEADING = 3;

/** @type {import("../../ui/layout.js").Widget} */
export function suiteTable(app, signal) {
  const { store, library } = app;
  /** @type {Map<number, Row>} */
  let rows = new Map();
  const order = { column: -1, sense: 1 };
  const [title, fault] = [el("h3", {}, "Records"), el("p", { class: "message", role: "alert" })];
  const [head, body] = [el("tr"), el("tbody")];
  const all = el("input", { type: "checkbox", "aria-label": "Every record is in the suite" });
  all.addEventListener("change", () =>
    setOwn(
      store,
      [...rows.keys()].map((id) => [id, { "in-suite": String(Number(all.checked)) }]),
    ),
  );

  const arrange = () => {
    const { column, sense } = order;
    const compare = (/** @type {Row} */ first, /** @type {Row} */ second) => {
      const [a, b] = [first.keys[column], second.keys[column]];
      return sense * (typeof a === "string" ? NAMES.compare(a, String(b)) : a - Number(b));
    };
    const sorted = [...rows.values()].sort(column < 0 ? () => 0 : compare).map(({ element }) => element);
    // Moving a row would take the focus from it.
    if (sorted.length !== body.children.length || sorted.some((row, k) => row !== body.children[k]))
      body.replaceChildren(...sorted);
    [...head.children].forEach((cell, k) =>
      setAttribute(cell, "aria-sort", k !== column ? "none" : sense > 0 ? "ascending" : "descending"),
    );
  };
  const heading = (/** @type {string} */ text, /** @type {number} */ column) => {
    const sort = () => {
      Object.assign(order, { column, sense: order.column === column ? -order.sense : 1 });
      arrange();
    };
    return el(
      "th",
      { scope: "col", class: column > 1 && "numeric" },
      button(text, sort, { class: "sort", title: "Sort by this" }),
    );
  };

  /** @param {import("../../../pkg/peakscope.js").FigureTable} table */
  const fill = ({ headers, rows: given }) => {
    const texts = ["Record", "Factor", ...headers.slice(2)];
    if (head.textContent !== texts.join(""))
      head.replaceChildren(el("th", { scope: "col" }, all), ...texts.map((text, k) => heading(text, k + 1)));
    const settings = settingsOf(store);
    const shown = given.map(([{ value }, ticked, ...measures]) => {
      const id = Number(value);
      const row = rows.get(id) ?? createRow(app, id, measures.length, (text) => setText(fault, text));
      const factor = settings.get(String(id))?.["record-scale"] ?? "1";
      row.tick.checked = ticked.value === 1;
      // An entry that is being typed, or was refused, stays until the factor itself changes.
      if (row.keys[2] !== Number(factor)) Object.assign(row.factor, { value: factor, ariaInvalid: "false" });
      row.keys = [0, library.nameOf(id) ?? "", Number(factor), ...measures.map(({ value }) => value ?? 0)];
      row.element.classList.toggle("left-out", !row.tick.checked);
      measures.forEach(({ text }, k) => setText(row.element.children[LEADING + k], text));
      return row;
    });
    rows = new Map(shown.map((row) => [row.id, row]));
    const count = shown.filter(({ tick }) => tick.checked).length;
    Object.assign(all, { checked: count === shown.length, indeterminate: count > 0 && count < shown.length });
    setText(title, `Records: ${count} of ${shown.length} in the suite`);
    arrange();
  };
  followTable(
    app,
    "suite.records",
    (table, message) => {
      setText(fault, message);
      if (table) fill(table);
    },
    signal,
  );

  const table = el("table", {}, el("thead", {}, head), body);
  return el(
    "section",
    { class: "panel wide suite-table" },
    el("div", { class: "panel-head" }, title),
    fault,
    el("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": "Records and their measures" }, table),
    el(
      "p",
      { class: "note" },
      "The measures are of each record as it is processed and scaled. Press a name to see its motion.",
    ),
  );
}

/**
 * @param {App} app
 * @param {number} id
 * @param {number} measures how many it has
 * @param {(refusal: string) => void} explain
 * @returns {Row}
 */
function createRow({ store, library }, id, measures, explain) {
  const name = library.nameOf(id) ?? "";
  const tick = el("input", { type: "checkbox", "aria-label": `${name} is in the suite` });
  tick.addEventListener("change", () => setOwn(store, [[id, { "in-suite": String(Number(tick.checked)) }]]));
  const factor = el("input", { type: "text", autocomplete: "off", "aria-label": `Scale factor of ${name}` });
  factor.addEventListener("change", () => {
    let refusal = "";
    try {
      setOwn(store, [[id, { "record-scale": store.check("record-scale", factor.value) }]]);
    } catch (error) {
      refusal = toFault(error).message;
    }
    setAttribute(factor, "aria-invalid", Boolean(refusal));
    explain(refusal);
  });
  const open = button(name, () => store.set({ record: id, tab: "motion" }), { class: "name", title: name });
  const cells = Array.from({ length: measures }, () => el("td", { class: "numeric" }));
  const element = el(
    "tr",
    {},
    el("td", {}, tick),
    el("td", {}, open),
    el("td", { class: "numeric" }, factor),
    ...cells,
  );
  return { id, tick, factor, element, keys: [] };
}
