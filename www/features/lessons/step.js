// What a lesson is made of.

/**
 * A question with an answer that can be checked. `after` picks a number that the page computes: the one that follows
 * those words in the figure's headline numbers or its sentence.
 *
 * - With no `choices`, the student types that number.
 * - With `choices` and `bounds`, that number decides: the first choice is right below the first bound, and so on.
 * - Otherwise `right` is the place of the right choice.
 * @typedef {{ after?: string, choices?: string[], bounds?: number[], right?: number }} Ask
 *
 * @typedef {object} Step
 * @property {string} question
 * @property {string} answer
 * @property {Record<string, string | number>} state the settings that differ from their defaults
 * @property {string} figure the id of the one figure that is shown
 * @property {string[]} controls the keys of the parameters that stand beside it
 * @property {Ask} [ask]
 *
 * @typedef {{ id: string, title: string, steps: Step[], recap: string }} Lesson
 */

export {};
