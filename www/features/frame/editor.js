// The table in which a frame is edited. A blank cell takes its column's typical value.
import { toFault } from "../../compute/engine.js";
import { button, el, setAttribute, setText } from "../../ui/dom.js";
import { shownUnit } from "../../ui/units.js";
import { ALL_TYPICAL, FrameList } from "./list.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 *
 * @typedef {object} Layout
 * @property {string} noun what a row or column of cells stands for
 * @property {number[]} indices in the order shown, with -1 for the typical value
 * @property {string[]} keys
 * @property {boolean} [across] whether the indices run across the page
 */

const STOREY_KEYS = ["storey-height", "floor-mass", "column-ei", "beam-ei"];
/** The columns that each source of strengths adds. @type {Record<string, string[]>} */
const STRENGTH_KEYS = {
  typed: ["column-yield-curvature", "beam-yield-curvature"],
  moments: ["column-moment", "beam-moment"],
};

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, k) => k);

/** @type {import("../../ui/layout.js").Widget} */
export function frameEditor(app, signal) {
  const { store } = app;
  const tables = el("div");
  /** @type {{ shape: string, controller: AbortController } | undefined} */
  let built;
  store.watch(() => {
    const shape = ["storeys", "bays", "yield-curvatures", "system"].map((key) => store.get(key)).join();
    // Hundreds of cells take longer than a frame to build or revise, so they wait for the end of a drag.
    if (built && (built.shape === shape || store.gesture)) return;
    built?.controller.abort();
    built = { shape, controller: new AbortController() };
    const storeys = upTo(store.number("storeys"));
    const keys = [...STOREY_KEYS, ...(STRENGTH_KEYS[store.get("yield-curvatures")] ?? [])];
    /** @type {Layout[]} */
    const layouts = [
      { noun: "Storey", indices: [-1, ...[...storeys].reverse()], keys },
      { noun: "Bay", indices: [-1, ...upTo(store.number("bays"))], keys: ["span"], across: true },
      { noun: "Mode", indices: [-1, ...storeys], keys: ["damping"], across: true },
    ];
    const { signal: own } = built.controller;
    tables.replaceChildren(...layouts.map((layout) => editableTable(app, layout, own)));
  }, signal);
  signal.addEventListener("abort", () => built?.controller.abort());

  const head = el(
    "div",
    { class: "panel-head" },
    el("h3", {}, "Edit the frame"),
    button("Make all typical", () => store.set(ALL_TYPICAL)),
  );
  const help =
    "A blank cell follows the typical value, and a filled one does not. EI and strength are those of one member. A block pasted from a spreadsheet fills the cells below and to the right.";
  return el("section", { class: "panel wide frame-editor" }, head, el("p", { class: "note" }, help), tables);
}

/**
 * @param {App} app
 * @param {Layout} layout
 * @param {AbortSignal} signal
 */
function editableTable(app, { noun, indices, keys, across }, signal) {
  const { store } = app;
  const lists = keys.map((key) => new FrameList(store, key));
  const heading = (/** @type {string} */ key) =>
    [store.parameter(key).name, shownUnit(store, key)[0]].filter(Boolean).join(", ");
  const label = (/** @type {number} */ index) => (index < 0 ? "Typical" : String(index + 1));
  const cell = (/** @type {FrameList} */ list, /** @type {number} */ index) =>
    new Cell(app, list, index, `${heading(list.key)}, ${noun.toLowerCase()} ${label(index).toLowerCase()}`, signal);
  const grid = across
    ? lists.map((list) => indices.map((index) => cell(list, index)))
    : indices.map((index) => lists.map((list) => cell(list, index)));
  const [columns, rows] = across ? [indices.map(label), keys.map(heading)] : [keys.map(heading), indices.map(label)];

  grid.forEach((cells, row) =>
    cells.forEach((from, column) => {
      from.input.addEventListener("keydown", (event) => {
        const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
        if (step) grid[row + step]?.[column].input.focus();
      });
      from.input.addEventListener("paste", (event) => {
        const text = event.clipboardData?.getData("text").replace(/\r?\n$/, "") ?? "";
        if (!/[\t\n]/.test(text)) return;
        event.preventDefault();
        from.enter(
          text
            .split(/\r?\n/)
            .flatMap((line, down) =>
              line.split("\t").map((entry, right) => ({ cell: grid[row + down]?.[column + right], entry })),
            ),
        );
      });
    }),
  );

  const head = el("tr", {}, ...[noun, ...columns].map((text) => el("th", { scope: "col" }, text)));
  const body = grid.map((cells, row) =>
    el("tr", {}, el("th", { scope: "row" }, rows[row]), ...cells.map(({ element }) => element)),
  );
  return el(
    "div",
    { class: `scroller${across ? " across" : ""}` },
    el("table", {}, el("thead", {}, head), el("tbody", {}, ...body)),
  );
}

let cellCount = 0;

/** One entry, with room under it for the reason why it is refused. */
class Cell {
  #app;
  #message = el("p", { class: "message", role: "alert", id: `cell-${++cellCount}` });
  /** Why what was typed is not stored. It stays until that is mended or the stored value changes. */
  #refusal = "";
  /** @type {string | undefined} */
  #stored;

  /**
   * @param {App} app
   * @param {FrameList} list
   * @param {number} index
   * @param {string} label
   * @param {AbortSignal} signal
   */
  constructor(app, list, index, label, signal) {
    this.#app = app;
    this.list = list;
    this.index = index;
    const name = `${list.key}[${index < 0 ? "typical" : index}]`;
    this.input = el("input", {
      type: "text",
      name,
      inputmode: "decimal",
      autocomplete: "off",
      "aria-label": label,
      "aria-describedby": this.#message.id,
    });
    this.element = el("td", { class: index < 0 && "typical" }, this.input, this.#message);
    this.input.addEventListener("change", () => this.enter([{ cell: this, entry: this.input.value }]));
    this.#show();
    app.store.subscribe(() => app.store.gesture || this.#show(), signal);
    app.scheduler.subscribe(() => app.store.gesture || this.#explain(), signal);
    document.addEventListener("reset", () => this.#reload(), { signal });
  }

  /**
   * Stores these entries as one step, or none of them, and then says why at this cell.
   * @param {{ cell: Cell | undefined, entry: string }[]} entries
   */
  enter(entries) {
    /** @type {Map<FrameList, [number, string][]>} */
    const typed = new Map();
    try {
      for (const { cell, entry } of entries) {
        if (!cell) throw new Error("What was pasted runs past the edge of the table.");
        typed.set(cell.list, [...(typed.get(cell.list) ?? []), [cell.index, entry]]);
      }
      this.#app.store.set(Object.assign({}, ...[...typed].map(([list, texts]) => list.changes(texts))));
      for (const { cell } of entries) if (cell) cell.#reload();
    } catch (error) {
      this.#refusal = toFault(error).message;
      this.#explain();
    }
  }

  #reload() {
    this.#stored = undefined;
    this.#show();
  }

  #show() {
    const [, size] = shownUnit(this.#app.store, this.list.key);
    const shown = (/** @type {string} */ entry) =>
      Number(entry) ? String(Number((Number(entry) / size).toPrecision(size === 1 ? 7 : 5))) : entry;
    const stored = this.list.get(this.index);
    if (stored !== this.#stored) [this.#stored, this.#refusal, this.input.value] = [stored, "", shown(stored)];
    setAttribute(this.input, "placeholder", shown(this.list.get(-1)));
    this.#explain();
  }

  #explain() {
    const name = this.index < 0 ? this.list.key : this.input.name;
    const fault = this.#app.scheduler.outcomes.find(({ fault }) => fault?.parameter === name)?.fault;
    setText(this.#message, this.#refusal || fault?.message || "");
    setAttribute(this.input, "aria-invalid", Boolean(this.#message.textContent));
  }
}
