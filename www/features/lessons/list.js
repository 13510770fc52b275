// The dialog that lists the course, and leads to a lecturer's own lesson.
import { button, el, showDialog } from "../../ui/dom.js";
import { showEditor } from "./editor.js";
import { lessonIn, LESSONS } from "./lessons.js";
import { OWN } from "./own.js";
import { goTo } from "./player.js";

/** @param {import("../../shell/app.js").App} app */
export function showLessons(app) {
  const { store, draft } = app;
  const then = (/** @type {() => void} */ action) => () => {
    dialog.close();
    action();
  };
  const items = LESSONS.map((lesson) =>
    el(
      "li",
      {},
      button(
        lesson.title,
        then(() => goTo(app, lesson, 1)),
      ),
    ),
  );
  const open = lessonIn(store.values);
  const adopt = () => {
    if (
      open &&
      (!draft.lesson.steps.length || confirm("Replace the lesson that you are writing with a copy of this one?"))
    )
      draft.change((lesson) => Object.assign(lesson, structuredClone(open)));
    showEditor(app);
  };
  const isOthers = open?.id === OWN && JSON.stringify(open.steps) !== JSON.stringify(draft.lesson.steps);
  const dialog = showDialog(
    "Lessons",
    el(
      "p",
      {},
      "A course from first principles, a few minutes to a lesson. Your own settings come back when you leave.",
    ),
    el("ol", { class: "lesson-list" }, ...items),
    el(
      "div",
      { class: "dialog-actions" },
      isOthers && button("Edit a copy of this lesson", then(adopt)),
      button(
        draft.lesson.steps.length ? "Edit your lesson…" : "Write your own…",
        then(() => showEditor(app)),
      ),
    ),
  );
}
