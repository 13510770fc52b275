// Edits, orders, plays and shares the user's lesson.
import { toFault } from "../../compute/engine.js";
import { formatState } from "../../state/link.js";
import { button, el, setText, showDialog } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { saveFile } from "../sharing/file.js";
import { copyLink } from "../sharing/link.js";
import { labelled, readChoices, showCapture } from "./capture.js";
import { formatLesson, LIMITS, OWN, parseLesson } from "./own.js";
import { goTo, stateOf } from "./player.js";

/**
 * @typedef {import("../../shell/app.js").App} App
 * @typedef {import("./step.js").Lesson} Lesson
 */

/**
 * The bar that stays in sight while a lesson is being written.
 * @param {App} app
 */
export function draftBar(app) {
  const { draft, store } = app;
  const count = el("p");
  const bar = el(
    "section",
    { class: "draft-bar", "aria-label": "Your lesson" },
    count,
    button("Add this view…", () => showCapture(app), { class: "primary" }),
    button("Edit and share…", () => showEditor(app)),
    button(icon("close"), () => draft.show(false), { class: "quiet", "aria-label": "Stop writing" }),
  );
  const update = () => {
    const { length } = draft.lesson.steps;
    bar.toggleAttribute("hidden", !draft.isOpen || Boolean(store.get("lesson")));
    setText(count, `Your lesson has ${length || "no"} step${length === 1 ? "" : "s"}. Set up any view, then add it.`);
  };
  draft.subscribe(update);
  store.watch(update);
  return bar;
}

/** @param {App} app */
export function showEditor(app) {
  const { draft, store, memory, library } = app;
  const [fields, fault] = [el("div", { class: "fields" }), el("p", { class: "message", role: "alert" })];

  /** @type {(label: string, value: string, set: (lesson: Lesson, text: string) => unknown, rows?: number) => HTMLElement} */
  const field = (label, value, set, rows = 2) => {
    const box = el("textarea", { rows }, value);
    box.addEventListener("input", () => draft.change((lesson) => set(lesson, box.value)));
    return labelled(label, box);
  };
  /** @type {(label: string, edit: (steps: Lesson["steps"]) => unknown, disabled?: boolean) => HTMLElement} */
  const rearranger = (label, edit, disabled) => {
    const act = () => {
      draft.change(({ steps }) => edit(steps));
      fill();
    };
    return button(label, act, { disabled });
  };
  /** @type {(step: import("./step.js").Step, k: number, all: unknown[]) => HTMLElement} */
  const stepFields = ({ question, answer, ask }, k, { length }) => {
    const choices = ask?.choices?.map((choice, place) => (place === ask.right ? `*${choice}` : choice)).join("\n");
    return el(
      "fieldset",
      { class: "step" },
      el("legend", {}, `Step ${k + 1}`),
      field("Question", question, ({ steps }, text) => (steps[k].question = text)),
      choices !== undefined &&
        field(
          "Choices, with * before the right one",
          choices,
          ({ steps }, text) => (steps[k].ask = readChoices(text)),
          3,
        ),
      field("Answer", answer, ({ steps }, text) => (steps[k].answer = text)),
      el(
        "div",
        { class: "row" },
        rearranger("Move up", (steps) => steps.splice(k - 1, 0, ...steps.splice(k, 1)), k === 0),
        rearranger("Move down", (steps) => steps.splice(k + 1, 0, ...steps.splice(k, 1)), k === length - 1),
        rearranger("Remove", (steps) => confirm(`Remove step ${k + 1}?`) && steps.splice(k, 1)),
      ),
    );
  };
  const fill = () => {
    const { title, recap, steps } = draft.lesson;
    const guide = `A step is a view of Peakscope with your question and answer. A lesson holds up to ${LIMITS.steps} steps, and each text ${LIMITS.text} characters.`;
    fields.replaceChildren(
      el("p", { class: "note" }, guide),
      field("Title", title, (lesson, text) => (lesson.title = text), 1),
      ...steps.map(stepFields),
      field("Recap, shown at the end", recap, (lesson, text) => (lesson.recap = text)),
    );
  };
  fill();

  /** Closes the dialog and acts on the lesson, unless it is refused. */
  const checked = (/** @type {(lesson: Lesson) => unknown} */ act) => () => {
    try {
      const lesson = parseLesson(formatLesson(draft.lesson));
      dialog.close();
      act(lesson);
    } catch (error) {
      fault.textContent = toFault(error).message;
    }
  };
  const write = () => {
    dialog.close();
    if (store.get("lesson")) store.replace(memory.own);
    draft.show(true);
  };
  /** @param {Lesson} lesson */
  const share = (lesson) => {
    const link = `${location.href.split("#")[0]}#${formatState({ view: "", lesson: OWN, course: formatLesson(lesson) })}`;
    return copyLink(
      app,
      link,
      lesson.steps.some(({ state }) => library.find(Number(state.record))),
    );
  };
  const dialog = showDialog(
    "Your lesson",
    fields,
    fault,
    el(
      "div",
      { class: "dialog-actions" },
      button("Add steps", write, { class: draft.lesson.steps.length ? "" : "primary" }),
      button("Copy link", checked(share)),
      button(
        "Save to a file",
        checked((lesson) => saveFile(app, stateOf(lesson, 1), "peakscope-lesson.json")),
      ),
      button(
        "Play",
        checked((lesson) => goTo(app, lesson, 1)),
        { class: draft.lesson.steps.length ? "primary" : "" },
      ),
    ),
  );
}
