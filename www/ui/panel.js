// One figure on the page. When its inputs are refused, the last good figure stays, under the reason.
import { Plot } from "../../pkg/peakscope.js";
import { toFault } from "../compute/engine.js";
import { ChartView } from "./chart.js";
import { button, el, patch, plain, rich, sentence, setAttribute, setText } from "./dom.js";
import { exportFigure, exportWhole, fileStem, listSettings } from "./export.js";
import { showTerms, termsIn } from "./help/cards.js";
import { icon } from "./icons.js";
import { legendItems } from "./legend.js";
import { formula } from "./math.js";
import { menu } from "./menu.js";
import { pinned } from "./pin.js";
import { player } from "./player.js";
import { dataTable } from "./table.js";

const DATA_ROWS = 120;
/** Milliseconds after which an outdated plot is dimmed. Work that is quick never shows as busy. */
const LONG_WAIT = 400;

export class Panel {
  #app;
  #id;
  #clock;
  /** Made again from `#bytes` and `#ghost` after the engine restarts. @type {Plot | undefined} */
  #plot;
  /** @type {Uint8Array | undefined} */
  #bytes;
  /** @type {Uint8Array | undefined} */
  #ghost;
  /** @type {string[]} */
  #reads = [];
  /** The settings behind the figure that is shown, which may no longer be the present ones. */
  #settings = "";
  #stem = "";
  #isInSight = true;
  #dimming = 0;
  /** What each part was last built from. @type {Map<Element, string>} */
  #built = new Map();
  #chart;
  /** What the figure says, in which its symbols are sought. */
  #words = "";
  #symbols = button(icon("help"), () => showTerms(this.#terms), {
    class: "quiet",
    "aria-label": "Explain the symbols",
    title: "Explain the symbols",
    hidden: true,
  });
  /** @type {import("./help/results.js").Term[]} */
  #terms = [];
  #title = el("h3", {}, "Computing…");
  #fault = el("p", { class: "fault", role: "alert", hidden: true });
  #facts = el("dl", { class: "facts" });
  #legend = el("ul", { class: "legend", "aria-label": "Legend" });
  #summary = el("p", { class: "summary" });
  #earlier = el("p", { class: "was" });
  #warnings = el("div", { class: "warnings" });
  #tables = el("div", { class: "tables" });
  #remarks = el("div", { class: "remarks" });
  #data = el("div", { class: "tables", hidden: true });

  /**
   * @param {import("../shell/app.js").App} app
   * @param {import("./layout.js").FigureItem} item
   * @param {AbortSignal} signal
   * @param {import("../state/clock.js").Clock} [clock] that plays its film
   */
  constructor(app, item, signal, clock) {
    const { id, wide, narrow, height } = item;
    this.#clock = clock;
    this.#app = app;
    this.#id = id;
    this.#chart = new ChartView(app, (use) => this.#withPlot(use), signal);
    const stage = el("div", { class: "stage" }, this.#fault, this.#facts, this.#legend, this.#chart.element);
    const head = el("div", { class: "panel-head" }, this.#title, this.#tools(item, signal));
    const attributes = {
      class: ["panel", wide && "wide", narrow && "narrow", height].filter(Boolean).join(" "),
      "data-figure": id,
      "aria-busy": "true",
    };
    this.element = el(
      "section",
      attributes,
      head,
      stage,
      clock && item.player && player(app, clock, item, signal),
      this.#summary,
      this.#earlier,
      this.#warnings,
      this.#tables,
      this.#remarks,
      this.#data,
    );
    this.#follow(signal);
  }

  /** @param {AbortSignal} signal */
  #follow(signal) {
    const { appearance, attention, engine, scheduler, store } = this.#app;
    const client = { id: this.#id, isWanted: () => !this.element.hidden, isInSight: () => this.#isInSight };
    const setBusy = (/** @type {boolean} */ isBusy) => this.#showBusy(isBusy);
    scheduler.add({ ...client, show: (outcome) => outcome && this.#show(outcome), setBusy }, signal);
    const isWanted = () => client.isWanted() && (!store.get("pin") || Boolean(pinned(store)));
    scheduler.add({ ...client, isWanted, isGhost: true, show: (outcome) => this.#showGhost(outcome?.value) }, signal);

    const keepTime = () => {
      if (!this.#isInSight || this.#chart.time === this.#clock?.time) return;
      this.#chart.time = this.#clock?.time;
      this.#chart.draw();
    };
    this.#clock?.subscribe(keepTime, signal);
    const observer = new IntersectionObserver((entries) => {
      this.#isInSight = Boolean(entries.at(-1)?.isIntersecting);
      keepTime();
    });
    observer.observe(this.element);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.#plot?.free();
      this.#plot = this.#bytes = undefined;
    });
    engine.subscribe(() => (this.#plot = undefined), signal);
    appearance.subscribe(() => this.#render(), signal);
    attention.subscribe(() => this.element.classList.toggle("affected", this.#reads.includes(attention.key)), signal);
    store.subscribe(() => !store.gesture && this.#chart.isHeld && this.#chart.draw(), signal);
  }

  /**
   * @param {import("./layout.js").FigureItem} item
   * @param {AbortSignal} signal
   */
  #tools({ whole }, signal) {
    const { store, catalogue } = this.#app;
    const save = (/** @type {"png" | "svg" | "csv"} */ format) => {
      const figure = () => ({ stem: this.#stem, settings: this.#settings, subpixels: catalogue.subpixels });
      const action = () =>
        format === "csv" && whole
          ? exportWhole(this.#app, whole, figure())
          : this.#withPlot((plot) => exportFigure(format, plot, figure()));
      return button(`Save ${format.toUpperCase()}`, action, { class: format !== "csv" && "for-charts" });
    };
    const toggleData = () => {
      this.#data.hidden = !this.#data.hidden;
      data.textContent = this.#data.hidden ? "Show data table" : "Hide data table";
      this.#render();
    };
    const data = button("Show data table", toggleData, { class: "for-charts" });
    const unzoom = button("Reset zoom", () => this.#chart.resetZoom(), { class: "for-zooms" });
    const isPresented = () => store.get("present") === this.#id;
    const present = button("", () => store.set({ present: isPresented() ? "" : this.#id }), { class: "quiet present" });
    store.watch(() => {
      const label = isPresented() ? "Leave presenter mode" : "Present this figure";
      if (present.title === label) return;
      Object.assign(present, { title: label }).setAttribute("aria-label", label);
      present.replaceChildren(icon(isPresented() ? "close" : "enlarge"));
    }, signal);
    return el(
      "div",
      { class: "tools" },
      this.#symbols,
      present,
      menu(icon("more"), "Data and export", [data, save("png"), save("svg"), save("csv"), unzoom]),
    );
  }

  /**
   * @template T
   * @param {(plot: Plot) => T} use
   */
  #withPlot(use) {
    const bytes = this.#bytes;
    if (!bytes) return undefined;
    try {
      return this.#app.engine.guard(() => {
        if (!this.#plot) {
          this.#plot = new Plot();
          this.#plot.setFigure(bytes);
          this.#plot.setGhost(this.#ghost);
        }
        return use(this.#plot);
      });
    } catch (error) {
      this.#showFault(toFault(error));
      return undefined;
    }
  }

  /** @param {import("../compute/scheduler.js").Outcome} outcome */
  #show({ value, fault, reads }) {
    this.#reads = reads;
    setAttribute(this.element, "data-reads", reads.join(" "));
    this.#showFault(fault);
    if (!value) return;
    this.#bytes = value;
    this.#settings = listSettings(this.#app, reads);
    this.#stem = fileStem(this.#app, this.#id, reads);
    this.#withPlot((plot) => plot.setFigure(value));
    this.#render();
  }

  /** @param {boolean} isBusy */
  #showBusy(isBusy) {
    if (this.element.getAttribute("aria-busy") === String(isBusy)) return;
    this.element.setAttribute("aria-busy", String(isBusy));
    clearTimeout(this.#dimming);
    if (isBusy) this.#dimming = window.setTimeout(() => this.element.classList.add("waiting"), LONG_WAIT);
    else this.element.classList.toggle("waiting", false);
  }

  /** @param {Uint8Array | undefined} ghost */
  #showGhost(ghost) {
    this.#ghost = ghost;
    this.#withPlot((plot) => plot.setGhost(ghost));
    this.#render();
  }

  /** @param {import("../compute/engine.js").Fault | undefined} fault */
  #showFault(fault) {
    this.#fault.toggleAttribute("hidden", !fault);
    this.element.classList.toggle("faulty", Boolean(fault));
    setText(this.#fault, fault ? `${fault.message}${this.#bytes ? " The last good result stays." : ""}` : "");
    if (fault && !this.#bytes) setText(this.#title, "No result yet");
  }

  #render() {
    const figure = this.#withPlot((plot) => plot.describe(this.#app.appearance.isDark));
    if (!figure) return;
    const { title, summary, facts, chart, warnings, tables, formulas, notes, actions } = figure;
    setText(this.#title, title);
    this.#rebuild(this.#summary, summary, () => sentence(summary));
    const was = (/** @type {string} */ label, /** @type {string} */ value) =>
      figure.pinned?.facts.find((fact) => fact[0] === label && fact[1] !== value)?.[1];
    this.#rebuild(this.#facts, [facts, figure.pinned?.facts], () =>
      facts.map(([label, value]) => {
        const before = was(label, value);
        return el(
          "div",
          {},
          el("dt", {}, rich(label)),
          el("dd", {}, rich(value)),
          before && el("dd", { class: "was" }, rich(`pinned: ${before}`)),
        );
      }),
    );
    const earlier = !facts.length && figure.pinned?.summary !== summary && figure.pinned?.summary;
    this.#rebuild(this.#earlier, earlier, () => (earlier ? sentence(`Pinned: ${earlier}`) : []));
    this.#rebuild(this.#legend, chart, () => legendItems(chart));
    this.#rebuild(this.#warnings, warnings, () =>
      warnings.map((warning) => el("p", { class: "warning" }, rich(warning))),
    );
    this.#rebuild(this.#tables, tables, () => tables.map((table) => dataTable(table, title)));
    this.#rebuild(this.#remarks, [formulas, notes, actions], () => [
      ...formulas.map(({ label, tex }) =>
        el(
          "div",
          { class: "formula", tabindex: 0, role: "group", "aria-label": plain(label) },
          el("p", {}, rich(label)),
          formula(tex),
        ),
      ),
      ...notes.map((note) => el("p", { class: "note" }, rich(note))),
      ...actions.map(({ label, changes }) => button(rich(label), () => this.#apply(changes))),
    ]);
    const data = !this.#data.hidden && chart && this.#withPlot((plot) => plot.dataTable(DATA_ROWS));
    this.#rebuild(this.#data, data, () => (data ? [dataTable(data, title)] : []));

    const words = [
      title,
      summary,
      ...facts.map(([label]) => label),
      ...(chart?.axes ?? []),
      ...(chart?.legend.map(({ text }) => text) ?? []),
    ]
      .join(" ")
      .replace(/[\d.]+/g, "");
    if (words !== this.#words && !this.#app.store.gesture) {
      [this.#words, this.#terms] = [words, termsIn(this.#app.store, words, this.#reads)];
      this.#symbols.hidden = !this.#terms.length;
    }
    this.element.classList.toggle("chartless", !chart);
    this.element.classList.toggle("zoomable", Boolean(chart?.zoom));
    this.#chart.element.toggleAttribute("hidden", !chart);
    this.#chart.actions = chart;
    setAttribute(this.#chart.canvas, "aria-label", plain(`${title}. ${summary}`));
    this.#chart.draw();
    if (chart?.film) this.#clock?.load(chart.film);
  }

  /** @param {[string, string][]} changes */
  #apply(changes) {
    try {
      this.#app.store.set(Object.fromEntries(changes));
    } catch (error) {
      this.#app.notices.warn("action", toFault(error).message);
    }
  }

  /**
   * Builds a part's children again if what they show has changed.
   * @param {HTMLElement} part
   * @param {unknown} content
   * @param {() => Node[]} build
   */
  #rebuild(part, content, build) {
    const key = JSON.stringify(content ?? null);
    if (this.#built.get(part) === key) return;
    this.#built.set(part, key);
    patch(part, build());
  }
}
