// The bar that plays, pauses and scrubs the figures that follow a clock.
import { button, el, setAttribute, setText } from "./dom.js";
import { icon } from "./icons.js";

const SCRUB_STEPS = 1000;

/**
 * @param {import("../shell/app.js").App} app
 * @param {import("../state/clock.js").Clock} clock
 * @param {{ label?: string, auto?: boolean }} item
 * @param {AbortSignal} signal
 */
export function player({ appearance, store }, clock, { label = "Play", auto }, signal) {
  const toggle = button("", () => (clock.isRunning ? clock.seek(clock.time) : clock.play()), { class: "primary" });
  const scrubber = el("input", { type: "range", max: SCRUB_STEPS, "aria-label": "Moment shown" });
  const reading = el("span", { class: "reading" });
  scrubber.addEventListener("input", () => {
    const share = scrubber.valueAsNumber / SCRUB_STEPS;
    clock.seek(share < 1 ? share * (clock.film?.duration ?? 0) : undefined);
  });
  // A lesson's step opens on its whole plot, and is played when its teacher chooses.
  let startsItself = auto && !appearance.prefersStillness && !store.get("lesson");
  let step = store.get("step");
  store.subscribe(() => {
    if (store.get("step") !== step) clock.seek(undefined);
    step = store.get("step");
  }, signal);
  clock.watch(() => {
    const { film, isRunning, time = film?.duration ?? 0 } = clock;
    toggle.disabled = scrubber.disabled = !film;
    const text = isRunning ? "Pause" : label;
    if (toggle.textContent !== text) toggle.replaceChildren(icon(isRunning ? "pause" : "play"), text);
    const share = film ? time / film.duration : 1;
    scrubber.value = String(share * SCRUB_STEPS);
    scrubber.style.setProperty("--value", `${100 * share}%`);
    const decimals = film ? Math.max(0, 2 - Math.floor(Math.log10(film.duration))) : 0;
    setText(reading, film ? `${(film.origin + time).toFixed(decimals)} ${film.unit}` : "");
    if (!isRunning) setAttribute(scrubber, "aria-valuetext", reading.textContent ?? "");
    if (!film || !startsItself) return;
    startsItself = false;
    clock.play();
  }, signal);
  signal.addEventListener("abort", () => clock.seek(undefined));
  return el("div", { class: "player wide" }, toggle, scrubber, reading);
}
