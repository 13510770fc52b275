// Checks a state that came from outside, keeping whatever is sound.
import { toFault } from "../../compute/engine.js";
import { LESSONS } from "../lessons/lessons.js";
import { FORMAT_VERSION, formatState, parseState } from "../../state/link.js";

/** @typedef {import("../../state/store.js").State} State */

/**
 * @param {import("../../shell/app.js").App} app
 * @param {State} entries
 * @returns {{ values: State, problems: string[] }} the sound values, and a sentence for each of the rest
 */
export function vet(app, { v = "1", ...entries }) {
  /** @type {State} */
  const values = {};
  const problems = [];
  if (v !== String(FORMAT_VERSION))
    problems.push(`v=${clip(v)}: this release reads format ${FORMAT_VERSION}, so some settings may be lost.`);
  for (const [key, entry] of Object.entries(entries)) {
    try {
      values[key] = vetEntry(app, key, entry, entries);
    } catch (error) {
      problems.push(`${clip(key)}=${clip(entry)}: ${toFault(error).message}`);
    }
  }
  return { values, problems };
}

/**
 * @param {import("../../shell/app.js").App} app
 * @param {string} key
 * @param {string} entry
 * @param {State} entries
 */
function vetEntry(app, key, entry, entries) {
  const value = app.store.check(key, entry);
  const view = app.views.find(({ id }) => id === entries.view) ?? app.views[0];
  const lesson = LESSONS.find(({ id }) => id === entries.lesson);
  /** @type {Record<string, string[] | undefined>} */
  const choices = {
    view: app.views.map(({ id }) => id),
    tab: view.tabs.map(({ id }) => id),
    run: app.catalogue.experiments,
    lesson: LESSONS.map(({ id }) => id),
    step: lesson?.steps.map((_, k) => String(k + 1)),
  };
  const allowed = choices[key];
  const parts = key === "run" ? value.split(",") : [value];
  if (allowed && (value || key === "view") && !parts.every((part) => allowed.includes(part))) {
    throw new Error(`It must be one of ${allowed.join(", ")}`);
  }
  if (key === "record" && Number(value) > app.library.entries.length) {
    throw new Error(
      "That record came from a file, which a link does not hold. El Centro stands in until you open the file",
    );
  }
  if (key === "pin" && value) {
    const pinned = Object.entries(parseState(value)).filter(([key]) => app.store.parameters.has(key));
    return formatState(Object.fromEntries(pinned.map(([key, entry]) => [key, app.store.check(key, entry)])));
  }
  return value;
}

/** @param {string} text */
function clip(text) {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
