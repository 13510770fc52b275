// The control for one parameter, built from its declaration.
import { toFault } from "../compute/engine.js";
import { button, el, plain, rich, setAttribute, setText } from "./dom.js";
import { card, termOf } from "./help/cards.js";
import { ceiling, slider } from "./slider.js";
import { shownNumber, shownUnit } from "./units.js";

/**
 * @typedef {import("../../pkg/peakscope.js").Parameter} Parameter
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field
 */

let controlCount = 0;

/**
 * @param {import("../shell/app.js").App} app
 * @param {string} key
 * @param {AbortSignal} signal
 */
export function control(app, key, signal) {
  const { store, scheduler, attention } = app;
  const parameter = store.parameter(key);
  const { kind, symbol, name, about } = parameter;
  const id = `control-${++controlCount}`;
  const field = createField(parameter);
  const unit = el("span", { class: "unit" });
  const limit = el("span", { class: "limit" });
  const message = el("p", { class: "message", id: `${id}-message`, role: "alert" });
  field.id = id;
  field.setAttribute("aria-describedby", message.id);
  const label = el("label", { for: id }, symbol && el("var", {}, rich(symbol)), " ", el("span", {}, rich(name)));
  const toggleHelp = () => {
    const shown = element.querySelector(".help-card");
    if (help) help.setAttribute("aria-expanded", String(!shown));
    if (shown) shown.remove();
    else element.appendChild(card(termOf(parameter))).scrollIntoView({ block: "nearest" });
  };
  /** @type {HTMLElement | ""} */
  const help =
    about &&
    button("?", toggleHelp, { class: "help", "aria-label": `What is ${plain(name)}?`, "aria-expanded": "false" });
  const track = parameter.slider && slider(app, parameter, parameter.slider, signal);
  const head = el(
    "div",
    { class: "control-head" },
    ...(kind === "flag" ? [field, label, help] : [label, help, limit, field, unit]),
  );
  const element = el("div", { class: `control ${kind}`, "data-key": key }, head, track, message);

  /** Why the entry in the field was refused. The entry stays until it is mended or the value changes. */
  let refusal = "";
  const explain = () => {
    const most = ceiling(app, parameter);
    setText(limit, most < Infinity ? limitText(store, parameter) : "");
    const excess = store.number(key) > most ? limitText(store, parameter) : "";
    const fault = scheduler.outcomes.find(({ fault }) => fault?.parameter === key)?.fault?.message;
    setText(message, refusal || (excess && `This can be at most ${most} here, because ${excess}.`) || fault || "");
    setAttribute(field, "aria-invalid", Boolean(message.textContent));
  };
  /** @type {string | undefined} */
  let shown;
  const update = () => {
    const isNumber = kind === "number" || kind === "whole";
    const value = isNumber ? shownNumber(store, key) : store.get(key);
    if (value !== shown) {
      [shown, refusal] = [value, ""];
      if (kind === "flag") Object.assign(field, { checked: value === "1" });
      else field.value = value;
    }
    setText(unit, isNumber ? shownUnit(store, key)[0] : "");
    explain();
  };
  store.watch(update, signal);
  const forget = () => {
    shown = undefined;
    update();
  };
  document.addEventListener("reset", forget, { signal });
  scheduler.subscribe(explain, signal);

  field.addEventListener("change", () => {
    try {
      const entry = kind === "flag" ? String(Number(/** @type {HTMLInputElement} */ (field).checked)) : field.value;
      const value = store.check(key, entry, store.get("system") === "us");
      refusal = "";
      store.set({ [key]: value });
    } catch (error) {
      refusal = toFault(error).message;
    }
    explain();
  });
  for (const type of ["pointerenter", "focusin"])
    element.addEventListener(type, () => store.gesture || attention.turnTo(key));
  for (const type of ["pointerleave", "focusout"])
    element.addEventListener(type, () => store.gesture || attention.turnTo(""));
  return element;
}

/**
 * @param {Parameter} parameter
 * @returns {Field}
 */
function createField({ key, kind, options, slider, range }) {
  if (kind === "choice")
    return el("select", { name: key }, ...options.map(([value, label]) => el("option", { value }, plain(label))));
  if (kind === "flag") return el("input", { type: "checkbox", name: key });
  if (kind === "text") return el("textarea", { name: key, rows: 4, spellcheck: "false" });
  // A text box, because a number box refuses a decimal comma in some locales. A phone's decimal pad has no minus.
  const inputmode = range[0] < 0 ? "text" : kind === "whole" ? "numeric" : "decimal";
  return el("input", {
    type: "text",
    name: slider ? `${key}-box` : key,
    inputmode,
    autocomplete: "off",
    spellcheck: "false",
  });
}

/**
 * "n ≤ N", or nothing if no other parameter limits this one.
 * @param {import("../state/store.js").Store} store
 * @param {Parameter} parameter
 */
function limitText(store, { limit, symbol }) {
  return limit ? `${symbol} ${limit.strict ? "<" : "≤"} ${store.parameter(limit.key).symbol}` : "";
}
