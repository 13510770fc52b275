// The head and foot of the calculation sheet. The figures between them are the view's own.
import { fullLink } from "../sharing/link.js";
import { button, el, patch, rich, setText } from "../../ui/dom.js";
import { describeSetting } from "../../ui/units.js";

/** Settings that change no number, or that a table or a sentence of the sheet gives better. */
const UNLISTED =
  /^(sheet|question|record|frame-mode|coloured-by|span|storey-height|floor-mass|(column|beam)-.*|.*-list)$/;

/** By the question, or else by the sheet. @type {Record<string, string>} */
const TITLES = {
  behaviour: "Ductility and drift of one structure",
  strength: "Strength needed by one structure",
  frame: "Ductility and design force: a plane frame",
  oscillator: "Ductility and design force by Basu and Gupta's method",
};

/** @type {import("../../ui/layout.js").Widget} */
export function sheetHead({ store, scheduler, catalogue }, signal) {
  const [title, project, inputs] = [el("h2"), el("p", { class: "project" }), el("ul", { class: "inputs" })];
  const print = button("Print or save as PDF", () => window.print(), { class: "primary" });
  const today = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const update = () => {
    setText(title, TITLES[store.get(store.get("sheet") === "answer" ? "question" : "sheet")]);
    patch(project, [new Text(store.get("project"))]);
    const read = new Set(scheduler.outcomes.flatMap(({ reads }) => reads));
    const keys = [...store.parameters.keys()].filter((key) => read.has(key) && !UNLISTED.test(key));
    // A pasted table is given whole, because it is an input.
    const describe = (/** @type {string} */ key) => {
      const { kind, name } = store.parameter(key);
      return kind === "text"
        ? `${name}: ${store
            .get(key)
            .trim()
            .replace(/\s*\n\s*/g, " | ")}`
        : describeSetting(store, key);
    };
    const items = keys.map((key) => el("li", {}, rich(describe(key))));
    patch(inputs, items);
    // Paper must never hold inputs beside results that do not follow from them.
    print.disabled = "busy" in document.body.dataset || scheduler.outcomes.some(({ fault }) => fault);
  };
  store.watch(update, signal);
  scheduler.subscribe(update, signal);
  const byline = el("p", { class: "note" }, `Calculation sheet · Peakscope ${catalogue.version} · ${today}`);
  const head = el("div", { class: "panel-head" }, el("div", {}, title, byline), print);
  return el("section", { class: "panel wide sheet-head" }, head, project, el("h3", {}, "Inputs"), inputs);
}

/** The block that is signed by hand. @type {import("../../ui/layout.js").Widget} */
export function sheetChecks() {
  const headings = ["Name", "Signature", "Date"];
  const row = (/** @type {string} */ role) =>
    el("tr", {}, el("th", { scope: "row" }, role), ...headings.map(() => el("td")));
  const table = el(
    "table",
    {},
    el("thead", {}, el("tr", {}, ...["Role", ...headings].map((heading) => el("th", { scope: "col" }, heading)))),
    el("tbody", {}, ...["Prepared", "Checked", "Approved"].map(row)),
  );
  return el("section", { class: "panel wide sheet-checks" }, el("h3", {}, "Checking"), table);
}

/** @type {import("../../ui/layout.js").Widget} */
export function sheetFoot(app, signal) {
  const link = el("a");
  const update = () => {
    if (!app.store.gesture) link.textContent = link.href = fullLink(app);
  };
  app.store.watch(update, signal);
  app.scheduler.subscribe(update, signal);
  const note = el(
    "p",
    { class: "note" },
    "This link restores the calculation. A record opened from a file must be opened again.",
  );
  return el("section", { class: "panel wide sheet-foot" }, el("h3", {}, "Link"), note, link);
}
