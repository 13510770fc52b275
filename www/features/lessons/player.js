// Lists the lessons, and shows the step that the state names.
import { button, el, rich, setText, showDialog } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { LESSONS } from "./lessons.js";

/**
 * Sets the explorer up for a step, leaving nothing over from before that could make its answer wrong.
 * @param {import("../../state/store.js").Store} store
 * @param {import("./lessons.js").Lesson} lesson
 * @param {number} step counted from 1
 */
function goTo(store, lesson, step) {
  const entries = Object.entries({ ...lesson.steps[step - 1].state, lesson: lesson.id, step });
  store.replace(Object.fromEntries(entries.map(([key, entry]) => [key, store.check(key, entry)])));
  scrollTo({ top: 0, behavior: "instant" });
}

/** @param {import("../../shell/app.js").App} app */
export function showLessons({ store }) {
  const items = LESSONS.map((lesson) => {
    const start = () => {
      dialog.close();
      goTo(store, lesson, 1);
      document.querySelector(/** @type {"section"} */ (".lesson"))?.focus();
    };
    return el("li", {}, button(lesson.title, start));
  });
  const intro = el("p", {}, "Each takes a few minutes. Your own settings come back when you leave it.");
  const dialog = showDialog("Lessons", intro, el("ol", { class: "lesson-list" }, ...items));
}

/** @param {import("../../shell/app.js").App} app */
export function lessonCard({ store, memory }) {
  const current = () => ({
    lesson: LESSONS.find(({ id }) => id === store.get("lesson")),
    step: store.number("step") || 1,
  });
  const leave = () => store.replace(memory.own);
  /** @param {number} by */
  const move = (by) => {
    const { lesson, step } = current();
    if (lesson?.steps[step - 1 + by]) goTo(store, lesson, step + by);
    else leave();
  };
  const [title, question, answer] = [el("p", { class: "lesson-title" }), el("p", { class: "question" }), el("p")];
  const reveal = el("details", {}, el("summary", {}, "Show the answer"), answer);
  const [back, next] = [button("Previous", () => move(-1)), button("", () => move(1), { class: "primary" })];
  const close = button(icon("close"), leave, { class: "quiet", "aria-label": "Leave the lesson" });
  const text = el("div", { "aria-live": "polite" }, title, question, reveal);
  const card = el(
    "section",
    { class: "lesson", "aria-label": "Lesson", tabindex: -1 },
    text,
    el("div", { class: "row" }, back, next, close),
  );

  store.watch(() => {
    const { lesson, step } = current();
    const shown = lesson?.steps[step - 1];
    card.toggleAttribute("hidden", !shown);
    const heading = lesson && shown ? `${lesson.title} · step ${step} of ${lesson.steps.length}` : "";
    if (title.textContent === heading) return;
    setText(title, heading);
    question.replaceChildren(rich(shown?.question ?? ""));
    answer.replaceChildren(rich(shown?.answer ?? ""));
    reveal.open = false;
    back.disabled = step === 1;
    next.textContent = step === lesson?.steps.length ? "Finish" : "Next";
  });
  return card;
}
