// Checks a state that came from outside, keeping whatever is sound.
import { toFault } from "../../compute/engine.js";
import { lessonIn, LESSONS } from "../lessons/lessons.js";
import { OWN, parseLesson } from "../lessons/own.js";
import { FORMAT_VERSION, formatState, parseState, READABLE_VERSIONS } from "../../state/link.js";
import { withFirstTab, withRecordIds } from "../../state/migrate.js";
import { settingsByRecord } from "../../state/processing.js";

/** @typedef {import("../../state/store.js").State} State */

/**
 * @param {import("../../shell/app.js").App} app
 * @param {State} given with its format's version in `v`, or else read as format 1 but for its first tab
 * @param {readonly { id: number }[]} [listed] the records that the places of format 1 count into
 * @returns {{ values: State, problems: string[] }} the sound values, and a sentence for each of the rest
 */
export function vet(app, { v, ...entries }, listed = app.library.entries) {
  const { store, library } = app;
  /** @type {State} */
  let values = {};
  const problems = [];
  if (v !== undefined && !READABLE_VERSIONS.includes(Number(v)))
    problems.push(`v=${clip(v)}: this release reads formats up to ${FORMAT_VERSION}, so some settings may be lost.`);
  for (const [key, entry] of Object.entries(entries)) {
    try {
      values[key] =
        key === "pin" && entry ? vetPin(app, entry, listed, entries.view) : vetEntry(app, key, entry, entries);
    } catch (error) {
      problems.push(`${clip(key)}=${clip(entry)}: ${toFault(error).message}`);
    }
  }
  if ((v ?? "1") === "1") values = withRecordIds(values, store.parameters, listed);
  if (v === "1") values = withFirstTab(values);
  if (library.nameOf(Number(values.record ?? 0)) === undefined) {
    problems.push(
      "Its record came from a file, which a link does not hold. El Centro stands in until you open the file.",
    );
    values = store.choosing("0", values);
  }
  return { values, problems };
}

/**
 * @param {import("../../shell/app.js").App} app
 * @param {string} text
 * @param {readonly { id: number }[]} listed
 * @param {string} [view] that the link opens. A pin of format 1 showed in every view.
 */
function vetPin({ store }, text, listed, view = "overview") {
  const { v = "1", ...entries } = parseState(text);
  const known = Object.entries(entries).filter(([key]) => store.parameters.has(key));
  const values = Object.fromEntries(known.map(([key, entry]) => [key, store.check(key, entry)]));
  return formatState(
    v === "1"
      ? { ...withRecordIds(values, store.parameters, listed), view }
      : { ...values, view: entries.view ?? view },
  );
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
  if (key === "course" && value) parseLesson(value);
  const lesson = key === "lesson" || key === "step" ? lessonIn(entries) : undefined;
  /** @type {Record<string, string[] | undefined>} */
  const choices = {
    view: app.views.map(({ id }) => id),
    tab: view.tabs.map(({ id }) => id),
    run: app.catalogue.experiments,
    lesson: [...LESSONS.map(({ id }) => id), ...(entries.course ? [OWN] : [])],
    // The recap comes after the last step.
    step: lesson && [...lesson.steps, lesson.recap].map((_, k) => String(k + 1)),
  };
  const allowed = choices[key];
  const parts = key === "run" ? value.split(",") : [value];
  if (allowed && (value || key === "view") && !parts.every((part) => allowed.includes(part))) {
    throw new Error(`It must be one of ${allowed.join(", ")}`);
  }
  if (key === "processing") {
    const settings = [...settingsByRecord({ processing: value }, app.store.parameters).values()];
    for (const [key, entry] of settings.flatMap(Object.entries)) app.store.check(key, entry);
  }
  return value;
}

/** @param {string} text */
function clip(text) {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
