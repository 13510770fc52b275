// The controls of one tab, with its view's presets.
import { control } from "./control.js";
import { el } from "./dom.js";

/**
 * @typedef {import("../shell/app.js").App} App
 * @typedef {import("./layout.js").View} View
 */

/**
 * Hides `element` whenever `when` does not hold.
 * @template {HTMLElement} E
 * @param {App} app
 * @param {E} element
 * @param {import("./layout.js").Condition | undefined} when
 * @param {AbortSignal} signal
 */
export function showWhen({ store }, element, when, signal) {
  if (when) store.watch(() => element.toggleAttribute("hidden", !when(store)), signal);
  return element;
}

/**
 * @param {App} app
 * @param {import("./layout.js").Group} group
 * @param {AbortSignal} signal
 */
export function controlGroup(app, { title, items, when, collapsed }, signal) {
  const controls = items.map((item) => {
    if (typeof item === "string") return control(app, item, signal);
    return typeof item === "function"
      ? item(app, signal)
      : showWhen(app, control(app, item.key, signal), item.when, signal);
  });
  const group = el("details", { class: "group", open: !collapsed }, el("summary", {}, title), ...controls);
  // A message at a control is no use inside a closed group.
  app.scheduler.subscribe(
    () => !group.open && group.querySelector('[aria-invalid="true"]') && (group.open = true),
    signal,
  );
  return showWhen(app, group, when, signal);
}

/**
 * @param {App} app
 * @param {View["presets"] & object} presets
 * @param {AbortSignal} signal
 */
export function presetMenu({ store }, presets, signal) {
  const options = presets.items.map(({ label }, k) => el("option", { value: k }, label));
  const select = el(
    "select",
    { name: "preset", "aria-label": presets.label },
    el("option", { value: "" }, `${presets.label}…`),
    ...options,
  );
  select.addEventListener("change", () => {
    if (!select.value) return;
    const { state, figure } = presets.items[Number(select.value)];
    store.set({ ...state, present: store.get("present") && (figure ?? "") });
    requestAnimationFrame(() =>
      document.querySelector(`[data-figure="${figure}"]`)?.scrollIntoView({ block: "nearest" }),
    );
  });
  const states = presets.items.map(({ state }) =>
    Object.entries(state).map(([key, entry]) => [key, store.check(key, entry)]),
  );
  const holds = (/** @type {string[][] | undefined} */ state) =>
    state?.every(([key, value]) => store.get(key) === value);
  store.watch(() => {
    if (select.value && holds(states[Number(select.value)])) return;
    select.selectedIndex = 1 + states.findIndex(holds);
  }, signal);
  return select;
}
