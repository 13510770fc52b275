// A choice as a row of buttons, set among the figures that it changes.
import { button, el, setAttribute } from "./dom.js";

/**
 * @param {string} key of a choice
 * @param {(store: import("../state/store.js").Store, value: string) => boolean} [isOffered] while the chosen value is
 *   not offered, the default stands in for it
 * @returns {import("./layout.js").Widget}
 */
export function chooser(key, isOffered = () => true) {
  return ({ store }, signal) => {
    const parameter = store.parameter(key);
    const buttons = parameter.options.map(([value, label]) => {
      const element = button(label, () => store.set({ [key]: value }));
      store.watch(() => {
        const chosen = isOffered(store, store.get(key)) ? store.get(key) : parameter.default;
        element.toggleAttribute("hidden", !isOffered(store, value));
        setAttribute(element, "aria-pressed", value === chosen);
      }, signal);
      return element;
    });
    const attributes = { class: "chooser wide", role: "group", "aria-label": parameter.name };
    return el("div", attributes, el("span", {}, parameter.name), ...buttons);
  };
}
