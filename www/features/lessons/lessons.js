// The course, in order. Every number with a decimal point or a percent sign in an answer is one that the page shows at
// that step, and a test holds them to it.
import { BASICS } from "./basics.js";
import { DAMAGE } from "./damage.js";
import { OWN, parseLesson } from "./own.js";
import { THEORY } from "./theory.js";

export const LESSONS = [...BASICS, ...DAMAGE, ...THEORY];

/**
 * The lesson that a state names, which may be one that a lecturer wrote.
 * @param {import("../../state/store.js").State} values
 */
export function lessonIn({ lesson, course }) {
  return lesson === OWN && course ? parseLesson(course) : LESSONS.find(({ id }) => id === lesson);
}

/**
 * Where in a lesson a state stands. The recap comes after the last step, and keeps that step's figure.
 * @param {import("../../state/store.js").State} values
 */
export function placeIn(values) {
  const [lesson, number] = [lessonIn(values), Number(values.step) || 1];
  if (!lesson) return undefined;
  const { length } = lesson.steps;
  return { lesson, number, step: lesson.steps[Math.min(number, length) - 1], isRecap: number > length };
}
