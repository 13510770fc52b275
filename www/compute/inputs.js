// Snapshots of everything that a computation can read.

/** The input that asks for a draft. An outcome that has read it is one. */
export const DRAFT = "@draft";

/**
 * `stamps` holds each parameter's value, and a revision for `@records` and for `@` with each experiment's id.
 * @typedef {{ state: import("./engine.js").State, tallies: import("./engine.js").Tallies, stamps: Record<string, string | number> }} Inputs
 */

/**
 * @param {import("../shell/app.js").App} app
 * @param {import("./engine.js").State} state
 * @param {Map<string, { tally: Float64Array, revision: number }>} [results] of experiments
 * @returns {Inputs}
 */
export function snapshot({ store, library }, state, results = new Map()) {
  /** @type {Inputs} */
  const inputs = { state: {}, tallies: {}, stamps: { "@records": library.revision } };
  for (const [key, value] of Object.entries(state)) {
    const parameter = store.parameters.get(key);
    if (parameter && value !== parameter.default) inputs.state[key] = inputs.stamps[key] = value;
  }
  for (const [id, { tally, revision }] of results) {
    inputs.tallies[id] = tally;
    inputs.stamps[`@${id}`] = revision;
  }
  return inputs;
}

/**
 * Whether a computation that read `reads` would come out the same from both snapshots.
 * @param {string[]} reads
 * @param {Inputs} before
 * @param {Inputs} now
 */
export function agree(reads, before, now) {
  const keys = reads.includes("*") ? Object.keys({ ...before.stamps, ...now.stamps }) : reads;
  return keys.every((key) => before.stamps[key] === now.stamps[key]);
}

/**
 * Whether the last outcome of a job would come out the same from `inputs`.
 * @param {{ last?: { inputs: Inputs, outcome: { reads: string[] } } }} job
 * @param {Inputs} inputs
 */
export const isCurrent = ({ last }, inputs) => Boolean(last && agree(last.outcome.reads, last.inputs, inputs));
