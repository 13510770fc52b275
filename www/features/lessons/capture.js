// Turns what the page shows now into a step of the user's lesson.
import { toFault } from "../../compute/engine.js";
import { button, el, plain, showDialog } from "../../ui/dom.js";
import { numbersIn } from "./numbers.js";
import { formatLesson, LIMITS } from "./own.js";

/** Keys that say where in a lesson the page is, or that a step has no use for. */
const LEFT_OUT = ["lesson", "step", "course", "present"];

/**
 * A labelled field.
 * @param {string} label
 * @param {HTMLElement} field
 */
export const labelled = (label, field) => el("label", { class: "field" }, el("span", {}, label), field);

/** @param {import("../../shell/app.js").App} app */
export function showCapture({ store, draft, notices }) {
  const panels = [...document.querySelectorAll(/** @type {"section"} */ (".panel[data-figure]:not([hidden])"))];
  const option = (/** @type {string} */ value, /** @type {string} */ text) => el("option", { value }, text);
  const plots = panels.map((panel) => option(panel.dataset.figure ?? "", panel.querySelector("h3")?.textContent ?? ""));
  const [figure, check] = [el("select", {}, ...plots), el("select")];
  const [question, answer, choices] = [2, 2, 3].map((rows) => el("textarea", { rows }));
  const choicesField = labelled("Choices, one to a line, with * before the right one", choices);
  const [sliders, fault] = [el("div", { class: "ticks" }), el("p", { class: "message", role: "alert" })];

  const fill = () => {
    const reads = panels[figure.selectedIndex]?.dataset.reads?.split(" ") ?? [];
    const keys = [...document.querySelectorAll(/** @type {"input"} */ (".controls input[type=range]"))]
      .map(({ name }) => name)
      .filter((key) => reads.includes(key));
    const tick = (/** @type {string} */ key, /** @type {number} */ k) =>
      el(
        "label",
        {},
        el("input", { type: "checkbox", value: key, checked: k < LIMITS.controls }),
        plain(store.parameter(key).name),
      );
    sliders.replaceChildren(...[...new Set(keys)].map(tick));
    const numbers = numbersIn(figure.value).filter(
      ({ after }, k, all) => /\p{L}/u.test(after) && all.findIndex(({ lead }) => lead.endsWith(after)) === k,
    );
    check.replaceChildren(
      option("", "Nothing: just show the answer"),
      option("choice", "A choice"),
      ...numbers.map(({ lead, after, text }) => option(`=${after}`, `The number ${text}, after “${clauseOf(lead)}”`)),
    );
    choicesField.hidden = true;
  };
  figure.addEventListener("change", fill);
  check.addEventListener("change", () => (choicesField.hidden = check.value !== "choice"));
  fill();

  const add = () => {
    const step = {
      question: question.value.trim(),
      answer: answer.value.trim(),
      state: {
        view: store.get("view"),
        ...Object.fromEntries(Object.entries(store.values).filter(([key]) => !LEFT_OUT.includes(key))),
      },
      figure: figure.value,
      controls: [...sliders.querySelectorAll("input")].filter(({ checked }) => checked).map(({ value }) => value),
      ask:
        check.value === "choice"
          ? readChoices(choices.value)
          : check.value
            ? { after: check.value.slice(1) }
            : undefined,
    };
    try {
      if (!step.question) throw new Error("Type a question, or a sentence that says what to look at");
      formatLesson({ ...draft.lesson, steps: [...draft.lesson.steps, step] });
    } catch (error) {
      fault.textContent = toFault(error).message;
      return;
    }
    draft.change(({ steps }) => steps.push(step));
    draft.show(true);
    dialog.close();
    if (draft.isUnkept)
      notices.warn("draft", "This browser refuses storage. Save your lesson as a file before you leave.");
  };
  const dialog = showDialog(
    `Step ${draft.lesson.steps.length + 1}: this view`,
    el(
      "div",
      { class: "fields" },
      labelled("Question", question),
      labelled("Answer", answer),
      labelled("Plot shown", figure),
      el("fieldset", {}, el("legend", {}, `Sliders shown, up to ${LIMITS.controls}`), sliders),
      labelled("Students enter", check),
      choicesField,
    ),
    fault,
    el("div", { class: "dialog-actions" }, button("Add the step", add, { class: "primary" })),
  );
  question.focus();
}

/** @param {string} text */
export function readChoices(text) {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return {
    choices: lines.length ? lines.map((line) => line.replace(/^\*\s*/, "")) : [""],
    right: lines.findIndex((line) => line.startsWith("*")),
  };
}

/** The clause that some text ends in, cut short at its start if it is long. @param {string} text */
function clauseOf(text) {
  const words = (text.split(/[.,;] /).at(-1) ?? "").split(" ");
  return words.length > 7 ? `…${words.slice(-7).join(" ")}` : words.join(" ");
}
