// Which control the user is working, so that the plots it affects can stand out.
import { Emitter } from "../state/emitter.js";

export class Attention extends Emitter {
  /** The parameter's key, or "" for none. */
  key = "";

  /** @param {string} key */
  turnTo(key) {
    if (key === this.key) return;
    this.key = key;
    this.emit();
  }

  /** Scrolls to the first affected plot, unless one is in sight already. Beside the controls, an answer will do. */
  reveal() {
    const charts = [...document.querySelectorAll(".panel.affected .chart:not([hidden])")];
    const answers = [...document.querySelectorAll(".panel.affected.chartless .facts:not(:empty)")];
    const dock = document.querySelector(".controls")?.getBoundingClientRect();
    // On a phone the controls lie across the foot of the screen.
    const floor = dock && dock.width > 0.9 * innerWidth ? dock.top : innerHeight;
    const isInSight = (/** @type {Element} */ chart) => {
      const { top, bottom, height } = chart.getBoundingClientRect();
      return Math.min(bottom, floor) - Math.max(top, 0) > 0.95 * Math.min(height, floor);
    };
    const watched = floor < innerHeight ? charts : [...charts, ...answers];
    if (charts.length && !watched.some(isInSight)) charts[0].closest(".panel")?.scrollIntoView({ block: "start" });
  }
}
