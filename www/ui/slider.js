// A parameter's slider, with its play button.
import { button, el, plain, setAttribute } from "./dom.js";
import { icon } from "./icons.js";
import { shownNumber, shownUnit } from "./units.js";

/** Seconds that Play takes to cross a slider. */
const SWEEP_TIME = 7;
/** Seconds between Play's steps when the user prefers little motion. */
const STILL_STEP = 1;

/**
 * The highest value that another parameter allows this one, if a figure on the page depends on both.
 * @param {import("../shell/app.js").App} app
 * @param {import("../../pkg/peakscope.js").Parameter} parameter
 */
export function ceiling({ store, scheduler }, { key, limit }) {
  if (!limit || !scheduler.outcomes.some(({ reads }) => reads.includes(key) && reads.includes(limit.key)))
    return Infinity;
  return limit.strict ? Math.ceil(store.number(limit.key)) - 1 : Math.floor(store.number(limit.key));
}

/**
 * @param {import("../shell/app.js").App} app
 * @param {import("../../pkg/peakscope.js").Parameter} parameter
 * @param {[number, number]} span
 * @param {AbortSignal} signal
 */
export function slider(app, parameter, span, signal) {
  const { store, attention } = app;
  const { key, kind, logarithmic, step } = parameter;
  const position = (/** @type {number} */ value) => (logarithmic ? Math.log10(value) : value);
  const input = el("input", {
    type: "range",
    name: key,
    step,
    "aria-label": plain(`${parameter.name} ${parameter.symbol}`),
  });
  let [low, high] = span;

  const commit = () => {
    const place = input.valueAsNumber;
    // Values from a logarithmic slider are rounded to as few digits as still tell its steps apart.
    const rounded = logarithmic
      ? Number((10 ** place).toPrecision(10 ** (place - Math.floor(place)) < 4.5 ? 3 : 2))
      : place;
    const value = Math.max(low, Math.min(high, rounded));
    attention.turnTo(key);
    if (!store.gesture) attention.reveal();
    store.beginGesture();
    store.set({ [key]: kind === "whole" ? Math.round(value) : value });
  };

  const update = () => {
    const value = store.number(key);
    // A typed value beyond the slider's span stretches it, and it does not spring back under the user's finger.
    if (!store.gesture)
      [low, high] = [Math.min(span[0], logarithmic && value <= 0 ? span[0] : value), Math.max(span[1], value)];
    const [min, max] = [Math.floor(position(low) / step + 1e-6), Math.ceil(position(high) / step - 1e-6)].map((k) =>
      Number((k * step).toPrecision(10)),
    );
    if (input.min !== String(min) || input.max !== String(max)) Object.assign(input, { min, max });
    const isOwnGesture = store.gesture && attention.key === key;
    const due = position(Math.max(low, value));
    if (!isOwnGesture && Math.abs(input.valueAsNumber - due) >= step / 2) input.value = String(due);
    setAttribute(input, "aria-valuetext", `${shownNumber(store, key)} ${shownUnit(store, key)[0]}`.trimEnd());
    const share = (/** @type {number} */ place) =>
      `${Math.max(0, Math.min(100, (100 * (place - min)) / (max - min)))}%`;
    input.style.setProperty("--value", share(input.valueAsNumber));
    input.style.setProperty("--allowed", share(position(ceiling(app, parameter))));
  };
  store.watch(update, signal);
  if (parameter.limit) app.scheduler.subscribe(update, signal);

  // A held key sends a change for every step, and all of them make one gesture.
  let isKeyDown = false;
  const release = () => {
    isKeyDown = false;
    store.endGesture();
  };
  input.addEventListener("input", commit);
  input.addEventListener("keydown", () => (isKeyDown = true));
  input.addEventListener("change", () => isKeyDown || release());
  for (const type of ["keyup", "pointerup", "pointercancel"]) input.addEventListener(type, release);
  input.addEventListener("blur", () => isKeyDown && release());

  const play = playButton(
    app,
    input,
    () => Math.min(Number(input.max), position(ceiling(app, parameter))),
    commit,
    signal,
  );
  return el("div", { class: "track" }, input, play);
}

/**
 * Sweeps a slider to and fro, until the button is pressed again or anything else is.
 * @param {import("../shell/app.js").App} app
 * @param {HTMLInputElement} input
 * @param {() => number} top the highest position to reach
 * @param {() => void} commit
 * @param {AbortSignal} signal
 */
function playButton({ appearance, store }, input, top, commit, signal) {
  let frame = 0;
  const show = () => {
    element.setAttribute("aria-pressed", String(frame !== 0));
    element.replaceChildren(icon(frame ? "pause" : "play"));
  };
  const stop = () => {
    if (!frame) return;
    cancelAnimationFrame(frame);
    frame = 0;
    show();
    store.endGesture();
  };
  const play = () => {
    const [start, min] = [performance.now(), Number(input.min)];
    const width = Math.max(0, top() - min);
    const offset = width && Math.min(1, (input.valueAsNumber - min) / width);
    const advance = () => {
      frame = requestAnimationFrame(advance);
      const seconds = (performance.now() - start) / 1000;
      const phase =
        offset + (appearance.prefersStillness ? Math.ceil(seconds / STILL_STEP) * STILL_STEP : seconds) / SWEEP_TIME;
      input.value = String(min + width * (1 - Math.abs((phase % 2) - 1)));
      commit();
    };
    advance();
    show();
  };
  const element = button("", () => (frame ? stop() : play()), {
    class: "quiet play",
    "aria-label": `Play ${input.getAttribute("aria-label")}`,
  });
  const stopUnlessOwn = (/** @type {Event} */ { target }) =>
    (target instanceof Node && element.contains(target)) || stop();
  for (const type of ["pointerdown", "keydown", "input", "popstate"])
    addEventListener(type, stopUnlessOwn, { signal, capture: true });
  signal.addEventListener("abort", stop);
  show();
  return element;
}
