// The bar that runs and stops an experiment.
import { button, el, setText } from "./dom.js";

/**
 * @param {import("../shell/app.js").App} app
 * @param {import("./layout.js").RunItem} item
 * @param {AbortSignal} signal
 */
export function runner({ experiments }, { run: id, label, seconds = 0 }, signal) {
  const toggle = button("Run", () => experiments.toggle(id), { class: "primary" });
  const bar = el("progress", { max: 1, value: 0, "aria-label": "Progress" });
  const status = el("span", { class: "status" });
  const element = el(
    "div",
    { class: "runner wide", "data-experiment": id },
    toggle,
    el("p", {}, label),
    el("div", { class: "row" }, bar, status),
  );
  experiments.mount(id, seconds, signal);
  experiments.watch(() => {
    const { isRunning, progress, fault } = experiments.status(id);
    const share = `${Math.floor(100 * progress)}%`;
    const state = fault
      ? "failed"
      : isRunning
        ? "running"
        : progress === 1
          ? "done"
          : progress > 0
            ? "stopped"
            : "idle";
    element.dataset.state = state;
    bar.value = progress;
    setText(toggle, { running: "Stop", stopped: "Resume", done: "Clear", idle: "Run", failed: "Run" }[state]);
    setText(
      status,
      { running: share, stopped: `Stopped at ${share}`, done: "Done", idle: "", failed: fault?.message ?? "" }[state],
    );
  }, signal);
  return element;
}
