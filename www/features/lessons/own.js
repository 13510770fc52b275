// A lesson that a lecturer wrote, as the text that links and files carry in the key `course`.

/** @typedef {import("./step.js").Lesson} Lesson */

export const OWN = "own";
/** Characters, but for the counts of steps, choices and controls. */
export const LIMITS = { steps: 30, title: 80, text: 400, choice: 40, choices: 4, controls: 2, whole: 60_000 };

/** The lesson parsed last, since the page asks for it at every change. @type {{ text: string, lesson: Lesson } | undefined} */
let kept;

/**
 * @param {Lesson} lesson
 * @returns {string} which `parseLesson` has accepted, or else this throws the reason
 */
export function formatLesson({ title, recap, steps }) {
  const text = JSON.stringify({ title, recap, steps });
  parseLesson(text);
  return text;
}

/**
 * Checks a lesson's shape and size, or throws the reason for refusing it. Its settings are checked as each step opens.
 * @param {string} text
 * @returns {Lesson}
 */
export function parseLesson(text) {
  if (kept?.text === text) return kept.lesson;
  if (text.length > LIMITS.whole)
    throw new Error(`The lesson has ${text.length} characters with its settings, and the limit is ${LIMITS.whole}`);
  let given;
  try {
    given = JSON.parse(text);
  } catch (cause) {
    throw new Error("The lesson is damaged or cut short", { cause });
  }
  const steps = list(given?.steps, "The lesson", "steps", LIMITS.steps);
  if (!steps.length) throw new Error("The lesson has no steps");
  const title = words(given.title, "The title", LIMITS.title) || "Untitled lesson";
  const lesson = { id: OWN, title, recap: words(given.recap, "The recap", LIMITS.text), steps: steps.map(parseStep) };
  kept = { text, lesson };
  return lesson;
}

/**
 * @param {any} step
 * @param {number} k
 * @returns {import("./step.js").Step}
 */
function parseStep(step, k) {
  const name = `Step ${k + 1}`;
  if (typeof step?.state !== "object" || !step.state) throw new Error(`${name} has no settings`);
  const choices = list(step.ask?.choices, name, "choices", LIMITS.choices).map((choice) =>
    words(choice, `A choice in step ${k + 1}`, LIMITS.choice),
  );
  const [after, right] = [words(step.ask?.after, `What step ${k + 1} asks for`, LIMITS.text), step.ask?.right];
  if (choices.length && (choices.length < 2 || !Number.isInteger(right) || !choices[right]))
    throw new Error(`${name} needs at least two choices, one of them marked as right`);
  return {
    question: words(step.question, `The question of step ${k + 1}`, LIMITS.text),
    answer: words(step.answer, `The answer of step ${k + 1}`, LIMITS.text),
    state: Object.fromEntries(Object.entries(step.state).map(([key, value]) => [key, String(value)])),
    figure: words(step.figure, `The plot of step ${k + 1}`, LIMITS.title),
    controls: list(step.controls, name, "sliders", LIMITS.controls).map(String),
    ask: choices.length ? { choices, right } : after ? { after } : undefined,
  };
}

/** @type {(value: unknown, name: string, most: number) => string} */
function words(value = "", name, most) {
  if (typeof value !== "string") throw new Error(`${name} is not text`);
  if (value.length > most) throw new Error(`${name} has ${value.length} characters, and the limit is ${most}`);
  return value;
}

/** @type {(value: unknown, owner: string, noun: string, most: number) => any[]} */
function list(value = [], owner, noun, most) {
  if (!Array.isArray(value)) throw new Error(`${owner} has no list of ${noun}`);
  if (value.length > most) throw new Error(`${owner} has ${value.length} ${noun}, and the limit is ${most}`);
  return value;
}
