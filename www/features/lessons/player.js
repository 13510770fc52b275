// Shows the step of a lesson that the state names, and moves between steps.
import { FORMAT_VERSION } from "../../state/link.js";
import { button, el } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { vet } from "../sharing/vet.js";
import { askFor } from "./ask.js";
import { LESSONS, placeIn } from "./lessons.js";
import { formatLesson, OWN } from "./own.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("./step.js").Lesson} Lesson
 */

/** What a clicker sends, and the arrow keys. @type {Record<string, number | undefined>} */
const KEYS = { PageDown: 1, ArrowRight: 1, ArrowDown: 1, PageUp: -1, ArrowLeft: -1, ArrowUp: -1 };

/**
 * The whole state of one step, with nothing left over from before that could make its answer wrong.
 * @param {Lesson} lesson
 * @param {number} number counted from 1; the recap comes after the last step
 * @returns {import("../../state/store.js").State}
 */
export function stateOf(lesson, number) {
  const { state, figure } = lesson.steps[Math.min(number, lesson.steps.length) - 1];
  const place = {
    present: figure,
    lesson: lesson.id,
    step: number,
    ...(lesson.id === OWN && { course: formatLesson(lesson) }),
  };
  return Object.fromEntries(Object.entries({ ...state, ...place }).map(([key, value]) => [key, String(value)]));
}

/**
 * @param {App} app
 * @param {Lesson} lesson
 * @param {number} number
 * @param {{ amends?: boolean }} [options]
 */
export function goTo(app, lesson, number, options) {
  const { values, problems } = vet(app, { ...stateOf(lesson, number), v: String(FORMAT_VERSION) });
  app.store.replace(values, options);
  app.notices.dismiss("step");
  if (problems.length) app.notices.warn("step", "Part of this step could not be used.", problems);
  document.querySelector(/** @type {"section"} */ (".lesson"))?.focus();
}

/** @param {App} app */
export function lessonCard(app) {
  const { store, memory } = app;
  const card = el("section", { class: "lesson", "aria-label": "Lesson", tabindex: -1 });
  const leave = () => store.replace(memory.own);
  /** What a step forwards or back does now. @type {(by: number) => void} */
  let advance = () => {};

  /** @param {NonNullable<ReturnType<typeof placeIn>>} place */
  const show = ({ lesson, number, step, isRecap }) => {
    const following = lesson.id === OWN ? undefined : LESSONS[LESSONS.indexOf(lesson) + 1];
    const isLast = number >= lesson.steps.length + (lesson.recap ? 1 : 0);
    const forward = () => (!isLast ? goTo(app, lesson, number + 1) : following ? goTo(app, following, 1) : leave());
    const backward = () => number > 1 && goTo(app, lesson, number - 1);

    const verdict = el("strong");
    const answer = el("p", { class: "answer", hidden: true, tabindex: 0 }, verdict, " ", step.answer);
    /** @type {(text?: string, isRight?: boolean) => void} */
    const reveal = (text = "", isRight) => {
      verdict.textContent = text;
      verdict.className = isRight ? "right" : "wrong";
      answer.hidden = false;
      card.focus();
      for (const spent of [ask, opener]) spent?.remove();
      document.body.classList.remove("asking");
    };
    const ask = isRecap ? undefined : askFor(step, reveal);
    const opener =
      !isRecap && (step.answer || ask) ? button("Show the answer", () => reveal(), { class: "reveal" }) : undefined;
    // The figure's own sentence would give the answer away.
    document.body.classList.toggle("asking", Boolean(ask && step.ask?.after));
    // One click too many must not end a lecture's last slide.
    advance = (by) => (by < 0 ? backward() : opener?.isConnected ? reveal() : (!isLast || following) && forward());

    const where = isRecap ? "Recap" : `${number} of ${lesson.steps.length}`;
    const text = isRecap
      ? [
          el("p", { class: "question" }, lesson.recap),
          following && el("p", {}, `Next in the course: ${following.title}.`),
        ]
      : [el("p", { class: "question" }, step.question), ask, answer];
    card.replaceChildren(
      el("p", { class: "lesson-title" }, `${where} · ${lesson.title}`),
      button(icon("close"), leave, {
        class: "quiet leave",
        "aria-label": "Leave the lesson",
        title: "Leave the lesson",
      }),
      el("div", { class: "lesson-text", "aria-live": "polite" }, ...text),
      el(
        "div",
        { class: "row" },
        opener,
        button("Previous", backward, { disabled: number === 1 }),
        button(!isLast ? "Next" : following ? "Next lesson" : "Finish", forward, { class: "primary" }),
      ),
    );
  };

  /** @type {ReturnType<typeof placeIn>} */
  let shown;
  store.watch(() => {
    const place = placeIn(store.values);
    if (place?.step === shown?.step && place?.number === shown?.number) return;
    shown = place;
    card.hidden = !place;
    if (!place) document.body.classList.remove("asking");
    else show(place);
    // A link may name a lesson and nothing more.
    if (place && !store.values.view) queueMicrotask(() => goTo(app, place.lesson, place.number, { amends: true }));
  });
  card.hidden = !shown;

  addEventListener("keydown", (event) => {
    const by = KEYS[event.key];
    if (!shown || !by || event.altKey || event.ctrlKey || event.metaKey || document.querySelector("dialog")) return;
    // Arrows belong to a slider, a box or a plot that has the focus. A clicker's keys work from anywhere.
    const isTaken = event.target instanceof Element && event.target.closest("input, select, textarea, canvas, nav");
    if (isTaken && event.key.startsWith("Arrow")) return;
    event.preventDefault();
    advance(by);
  });
  return card;
}
