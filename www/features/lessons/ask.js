// Lets a student commit to a choice or a number, and checks it against the page.
import { button, el } from "../../ui/dom.js";
import { numberAfter } from "./numbers.js";

/** A number read off a plot is right within this share of the page's. */
const TOLERANCE = 0.1;

/**
 * @param {import("./step.js").Step} step
 * @param {(verdict: string, isRight?: boolean) => void} judged
 */
export function askFor({ ask, figure }, judged) {
  if (!ask) return undefined;
  const { after = "", choices, bounds, right } = ask;
  const computed = () => numberAfter(figure, after);
  const unknown = () => judged("The plot gives no such number at these settings.");
  if (choices) {
    const choose = (/** @type {number} */ place) => {
      const number = bounds && computed();
      if (bounds && !number) return unknown();
      const due = number ? bounds.filter((bound) => number.value >= bound).length : (right ?? 0);
      judged(place === due ? "Right." : `Not quite: it is “${choices[due]}”.`, place === due);
    };
    return el(
      "div",
      { class: "ask", role: "group", "aria-label": "Your answer" },
      ...choices.map((choice, k) => button(choice, () => choose(k))),
    );
  }
  const box = el("input", {
    type: "text",
    inputmode: "decimal",
    autocomplete: "off",
    "aria-label": "Your answer",
    placeholder: "Your answer",
  });
  const form = el("form", { class: "ask" }, box, el("button", {}, "Check"));
  box.addEventListener("input", () => box.setCustomValidity(""));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [guess, number] = [parseFloat(box.value.replace(",", ".").replace("−", "-")), computed()];
    if (!Number.isFinite(guess)) {
      box.setCustomValidity("Type a number, such as 2.5.");
      box.reportValidity();
    } else if (!number) {
      unknown();
    } else {
      const isRight = Math.abs(guess - number.value) <= TOLERANCE * Math.abs(number.value);
      judged(`${isRight ? "Right" : `Not ${guess}`}: it is ${number.text}.`, isRight);
    }
  });
  return form;
}
