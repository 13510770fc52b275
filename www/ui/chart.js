// A panel's canvas: drawing it sharply, and answering the pointer and the arrow keys.
import { toFault } from "../compute/engine.js";
import { Backdrop, prepareCanvas } from "./canvas.js";
import { el, rich, setAttribute } from "./dom.js";

/** @typedef {import("../../pkg/peakscope.js").Plot} Plot */

/** A drag shorter than this many pixels is a click. */
const CLICK_SLACK = 6;
/** The page's font size, in pixels, that the engine's sizes are chosen for. */
const BASE_FONT_SIZE = 13.5;

export class ChartView {
  canvas = el("canvas", { role: "img", tabindex: 0, "aria-label": "No plot yet" });
  #dot = el("div", { class: "probe-dot", hidden: true });
  #tip = el("div", { class: "probe-tip", hidden: true, role: "status" });
  #band = el("div", { class: "zoom-band", hidden: true });
  element = el("div", { class: "chart" }, this.canvas, this.#band, this.#dot, this.#tip);
  /** What a click or a drag sets. @type {import("../../pkg/peakscope.js").Description["chart"]} */
  actions;
  /** Whether the axes were last drawn held, and so may not be the best fit. */
  isHeld = false;
  /** The moment of its film that is shown, unless it is at rest. @type {number | undefined} */
  time;
  #backdrop = new Backdrop(this.canvas);
  #size = { width: 0, height: 0 };
  #textScale = 1;
  /** Where the keyboard's reading is. */
  #cursor = { x: 0, y: 0 };
  /** @type {number | undefined} */
  #dragStart;
  #app;
  #withPlot;

  /**
   * @param {import("../shell/app.js").App} app
   * @param {<T>(use: (plot: Plot) => T) => T | undefined} withPlot
   * @param {AbortSignal} signal
   */
  constructor(app, withPlot, signal) {
    this.#app = app;
    this.#withPlot = withPlot;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      this.#size = { width: contentRect.width, height: contentRect.height };
      this.#textScale = parseFloat(getComputedStyle(document.documentElement).fontSize) / BASE_FONT_SIZE;
      this.draw();
    });
    observer.observe(this.element);
    signal.addEventListener("abort", () => observer.disconnect());

    const { canvas } = this;
    canvas.addEventListener("pointerdown", (event) => {
      this.#dragStart = event.offsetX;
      canvas.setPointerCapture(event.pointerId);
      this.#read(event.offsetX, event.offsetY);
    });
    canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => this.#move(offsetX, offsetY));
    canvas.addEventListener("pointerup", ({ offsetX }) => this.#release(offsetX));
    canvas.addEventListener("pointercancel", () => this.#clear());
    // A finger's reading stays after it lifts, until something else is touched.
    canvas.addEventListener("pointerleave", ({ pointerType }) => pointerType === "mouse" && this.#clear());
    canvas.addEventListener("blur", () => this.#clear());
    canvas.addEventListener("dblclick", () => this.resetZoom());
    canvas.addEventListener("keydown", (event) => this.#key(event));
  }

  draw() {
    const { width, height } = this.#size;
    if (!width || !height || !this.actions) return;
    const { appearance, catalogue, store } = this.#app;
    const isPresented = Boolean(this.element.closest(".presented"));
    const zoom = isPresented ? Math.max(1, Math.min(2.4, width / 580, height / 300)) : this.#textScale;
    this.isHeld = Boolean(store.gesture);
    const ratio = appearance.isPrinting ? 3 : devicePixelRatio;
    prepareCanvas(this.canvas, width, height, ratio, catalogue.subpixels);
    this.#withPlot((plot) => {
      const axes = plot.fit(width, height, appearance.isDark, zoom, this.isHeld);
      const isSteady = this.isHeld || this.time !== undefined;
      this.#backdrop.paint(isSteady ? `${ratio} ${axes}` : undefined, () => plot.drawAxes(this.canvas));
      plot.drawData(this.canvas, this.time);
      setAttribute(this.canvas, "data-ranges", plot.ranges().join(" "));
    });
    if (!this.#tip.hidden) this.#dot.hidden = this.#tip.hidden = true;
  }

  resetZoom() {
    const { store } = this.#app;
    store.set(Object.fromEntries((this.actions?.zoom ?? []).map((key) => [key, store.parameter(key).default])));
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #move(x, y) {
    const start = this.#dragStart;
    if (start === undefined || !this.actions?.zoom || Math.abs(x - start) < CLICK_SLACK) return void this.#read(x, y);
    this.#band.hidden = false;
    const end = Math.max(0, Math.min(this.#size.width, x));
    Object.assign(this.#band.style, { left: `${Math.min(start, end)}px`, width: `${Math.abs(end - start)}px` });
  }

  /** @param {number} end */
  #release(end) {
    const start = this.#dragStart;
    this.#dragStart = undefined;
    this.#band.hidden = true;
    if (start === undefined) return;
    const { pick, zoom } = this.actions ?? {};
    if (Math.abs(end - start) < CLICK_SLACK) {
      if (pick) this.#set([pick], [end], 3);
    } else if (zoom) {
      this.#set(zoom, [Math.min(start, end), Math.max(start, end)], 7);
    }
  }

  /**
   * Sets each of `keys` to the x under its pixel.
   * @param {string[]} keys
   * @param {number[]} pixels
   * @param {number} digits
   */
  #set(keys, pixels, digits) {
    const { store, notices } = this.#app;
    const values = pixels.map((pixel) => this.#withPlot((plot) => plot.xAt(pixel)) ?? 0);
    if (values[0] === values[1]) return;
    const entry = (/** @type {number} */ k) =>
      store.parameter(keys[k]).kind === "whole" ? Math.round(values[k]) : values[k].toPrecision(digits);
    try {
      store.set(Object.fromEntries(keys.map((key, k) => [key, entry(k)])));
    } catch (error) {
      notices.tell("pick", toFault(error).message);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { width, height } = this.#size;
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (event.key === "Enter" && this.actions?.pick && !this.#tip.hidden)
      this.#set([this.actions.pick], [this.#cursor.x], 3);
    if (!move || event.altKey) return;
    event.preventDefault();
    const { x, y } = this.#tip.hidden ? { x: width / 2, y: height / 2 } : this.#cursor;
    this.#cursor = {
      x: Math.max(0, Math.min(width, x + (move[0] * width) / 40)),
      y: Math.max(0, Math.min(height, y + (move[1] * height) / 12)),
    };
    this.#read(this.#cursor.x, this.#cursor.y);
  }

  /**
   * Shows the plotted value nearest to a pixel.
   * @param {number} x
   * @param {number} y
   */
  #read(x, y) {
    const reading = this.#withPlot((plot) => plot.probe(x, y));
    this.#dot.hidden = this.#tip.hidden = !reading;
    if (!reading) return;
    const { width, height } = this.#size;
    Object.assign(this.#dot.style, { left: `${reading.x}px`, top: `${reading.y}px` });
    this.#tip.replaceChildren(...reading.lines.map((line) => el("div", {}, rich(line))));
    const left = Math.max(0, Math.min(width - this.#tip.offsetWidth, reading.x - this.#tip.offsetWidth / 2));
    const top = reading.y > height / 3 ? reading.y - this.#tip.offsetHeight - 12 : reading.y + 14;
    Object.assign(this.#tip.style, { left: `${left}px`, top: `${top}px` });
  }

  #clear() {
    this.#dragStart = undefined;
    this.#dot.hidden = this.#tip.hidden = this.#band.hidden = true;
  }
}
