// The bar that shows how far the opening of many files has come.
import { el } from "../../ui/dom.js";

/** The bytes from which even one file gets a bar. */
const LARGE = 2 ** 20;
/** The milliseconds of work after which the page is given time to paint. */
const PAINT_INTERVAL = 100;

export class Progress {
  #app;
  #bar = el("progress", { "aria-label": "Opening records" });
  #text = el("p");
  #element = el("div", { class: "notice progress" }, this.#text, this.#bar);
  #count;
  #painted = performance.now();

  /**
   * @param {import("../../shell/app.js").App} app
   * @param {File[]} files
   */
  constructor(app, files) {
    this.#app = app;
    this.#count = files.length;
    if (files.length > 1 || files[0]?.size > LARGE) app.notices.element.append(this.#element);
  }

  /** @param {number} done the files that have been read */
  async advance(done) {
    this.#text.textContent = this.#count > 1 ? `Opening file ${done + 1} of ${this.#count}…` : "Opening the file…";
    if (this.#count > 1) this.#bar.value = done / this.#count;
    if (performance.now() - this.#painted < PAINT_INTERVAL) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.#painted = performance.now();
  }

  /** Keeps the bar until the plots have caught up. */
  finish() {
    this.#text.textContent = "Plotting…";
    this.#bar.removeAttribute("value");
    const waiting = new AbortController();
    const check = () => {
      if (document.body.dataset.busy) return;
      this.#element.remove();
      waiting.abort();
    };
    this.#app.scheduler.subscribe(check, waiting.signal);
    this.#app.scheduler.wake();
  }
}
