// Help as cards: a sketch and a plain sentence first, and the exact meaning after them.
import { el, plain, rich, showDialog } from "../dom.js";
import { formula } from "../math.js";
import { sketch } from "./pictures.js";
import { RESULTS } from "./results.js";
import { PAPER_OF, PLAIN, SKETCH_OF } from "./settings.js";

/**
 * @typedef {import("./results.js").Term} Term
 * @typedef {import("../../../pkg/peakscope.js").Parameter} Parameter
 * @typedef {import("../../state/store.js").Store} Store
 */

/**
 * @param {Parameter} parameter
 * @returns {Term}
 */
export function termOf({ key, kind, symbol, name, about, range, unit }) {
  const [first, ...rest] = PLAIN[key] ? [PLAIN[key], about] : about.split(/(?<=[a-z)%]\.) (?=[A-Z])/);
  const paper = /Eqs?\. \d|Table \d/.test(about) && PAPER_OF.find(([, keys]) => keys.test(key))?.[0];
  const cited = paper && !about.includes(paper) && `Equations and tables are numbered as in the paper by ${paper}.`;
  const limits =
    (kind === "number" || kind === "whole") && `It can be from ${range[0]} to ${range[1]}${unit && " "}${unit}.`;
  const drawn = SKETCH_OF.find(([, keys]) => keys.test(key))?.[0] ?? "spectrum";
  return { symbol, name, sketch: drawn, plain: first, more: [...rest, cited, limits].filter(Boolean).join(" ") };
}

/**
 * @param {Term} term
 * @param {boolean} [isTitled]
 */
export function card(term, isTitled = false) {
  const title = isTitled && el("h4", {}, term.symbol && el("var", {}, rich(term.symbol)), " ", rich(term.name));
  return el(
    "div",
    { class: "help-card" },
    sketch(term.sketch),
    title,
    el("p", {}, rich(term.plain)),
    term.more && el("p", { class: "note" }, rich(term.more)),
    term.tex && formula(term.tex),
  );
}

/** @type {(label: string, ...parts: Node[]) => HTMLElement} */
const scrolling = (label, ...parts) =>
  el("div", { class: "glossary", tabindex: 0, role: "group", "aria-label": label }, ...parts);

/** @param {Store} store */
const explained = (store) => [...store.parameters.values()].filter(({ about }) => about);

/** @param {Store} store */
export function showGlossary(store) {
  const [results, settings] = [RESULTS, explained(store).map(termOf)].map((terms) =>
    terms.map((term) => card(term, true)),
  );
  showDialog(
    "Glossary",
    scrolling("Symbols", el("h3", {}, "Results"), ...results, el("h3", {}, "Settings"), ...settings),
  );
}

/**
 * The terms that a figure's text uses: results, and those settings that it depends on.
 * @param {Store} store
 * @param {string} text
 * @param {string[]} reads
 */
export function termsIn(store, text, reads) {
  const words = plain(text);
  const isWritten = (/** @type {string} */ symbol) =>
    words
      .split(plain(symbol))
      .some(
        (before, k, [...parts]) => k + 1 < parts.length && !/\p{L}$/u.test(before) && !/^\p{L}/u.test(parts[k + 1]),
      );
  const settings = explained(store).filter(({ key, symbol }) => symbol && reads.includes(key) && isWritten(symbol));
  return [...RESULTS.filter(({ seen, symbol }) => seen?.test(words) ?? isWritten(symbol)), ...settings.map(termOf)];
}

/** @param {Term[]} terms */
export function showTerms(terms) {
  showDialog("Symbols on this plot", scrolling("Symbols", ...terms.map((term) => card(term, true))));
}
