// Says, under the control of a typical value, which parts of the frame have values of their own and so ignore it.
import { button, el, setText } from "../../ui/dom.js";
import { FrameList, OWNERS } from "./list.js";

/**
 * @typedef {import("../../ui/layout.js").Group} Group
 * @typedef {import("../../ui/layout.js").Condition} Condition
 */

/** More places than this are counted, and not named. */
const MOST_NAMED = 6;

/**
 * The same groups, with a note after each control that the frame's table can override.
 * @param {Group[]} groups
 * @returns {Group[]}
 */
export function withOverrides(groups) {
  const noted = (/** @type {Group["items"][number]} */ item) => {
    if (typeof item === "function") return [item];
    const { key, when = undefined } = typeof item === "string" ? { key: item } : item;
    return Object.hasOwn(OWNERS, key) ? [item, note(key, when)] : [item];
  };
  return groups.map((group) => ({ ...group, items: group.items.flatMap(noted) }));
}

/**
 * @param {string} noun
 * @param {number[]} indices from 0
 */
function sentence(noun, indices) {
  const [numbers, capital] = [indices.map((index) => String(index + 1)), noun[0].toUpperCase() + noun.slice(1)];
  if (numbers.length === 1) return `${capital} ${numbers[0]} keeps its own value from the frame's table. `;
  const named = `${capital}s ${new Intl.ListFormat("en-GB").format(numbers)}`;
  return `${numbers.length > MOST_NAMED ? `${numbers.length} ${noun}s` : named} keep their own values from the frame's table. `;
}

/**
 * @param {string} key
 * @param {Condition} [when] the control's own
 * @returns {import("../../ui/layout.js").Widget}
 */
function note(key, when) {
  return ({ store }, signal) => {
    const [list, text] = [new FrameList(store, key), el("span")];
    const clear = button("Apply to all", () => store.set({ [`${key}-list`]: "" }), {
      "aria-label": `Apply to all: ${store.parameter(key).name}`,
    });
    const element = el("p", { class: "overrides", "data-overrides": key }, text, clear);
    store.watch(() => {
      const indices = (when?.(store) ?? true) ? list.overridden : [];
      element.toggleAttribute("hidden", !indices.length);
      if (indices.length) setText(text, sentence(OWNERS[key], indices));
    }, signal);
    return element;
  };
}
