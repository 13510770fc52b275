// The records that the user has loaded.
import { Emitter } from "./emitter.js";

/**
 * One channel, in SI units. `details` is whatever else is known of it, and is saved with it, so it must suit JSON.
 * @typedef {{ name: string, dt: number, acceleration: Float64Array, details?: Record<string, unknown> }} Channel
 * @typedef {Channel & { id: number }} Entry
 */

export const BUILT_IN = { id: 0, name: "El Centro 1940 NS" };
/** Loaded records have ids from here up. In format 1, a smaller number was a place in the list. */
export const FIRST_ID = 1000;
/** The page, and each of its workers, keeps a copy of every loaded sample. */
const [MOST_CHANNELS, MOST_SAMPLES] = [500, 20_000_000];

/**
 * The channel with its id, which comes from its name, step and samples. So a record has one id in every tab and file.
 * @param {Channel} channel
 * @returns {Entry}
 */
export function identified(channel) {
  const { name, dt, acceleration } = channel;
  // Two multiplicative hashes, as in FNV, with a shift that carries high bits down. JSON drops the sign of a zero.
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  const add = (/** @type {number} */ word) => {
    low = Math.imul(low ^ word, 0x01000193) ^ (low >>> 15);
    high = Math.imul(high ^ word, 0x85ebca6b) ^ (high >>> 13);
  };
  for (const letter of `${name} ${dt}`) add(letter.codePointAt(0) ?? 0);
  new Uint32Array(acceleration.map((value) => value + 0).buffer).forEach(add);
  return { ...channel, id: FIRST_ID + (high >>> 25) * 2 ** 32 + (low >>> 0) };
}

/** The state's `record` is the id of an entry, or 0 for the built-in record. */
export class Library extends Emitter {
  /** @type {readonly Entry[]} */
  entries = [];
  revision = 0;
  #engine;

  /**
   * @param {{ setRecords: (records: Entry[]) => void }} engine
   * @param {{ id: number, name: string }[]} [examples] the made-up motions that the engine has of its own
   */
  constructor(engine, examples = []) {
    super();
    this.examples = examples;
    this.#engine = engine;
  }

  /** Whether work on a record may take longer than a frame. */
  get isLarge() {
    return this.entries.some(({ acceleration }) => acceleration.length > 30_000);
  }

  /** @param {number} id */
  find(id) {
    return this.entries.find((entry) => entry.id === id);
  }

  /**
   * The name of any record that the engine can shake a structure with, loaded or its own.
   * @param {number} id
   */
  nameOf(id) {
    return [BUILT_IN, ...this.examples, ...this.entries].find((record) => record.id === id)?.name;
  }

  /**
   * Adds the entries that are not loaded already. It throws as `replace` does.
   * @param {Entry[]} entries
   */
  add(entries) {
    this.replace([...this.entries, ...entries]);
  }

  /**
   * Replaces every entry, keeping the first with each id. If there are too many, or the engine refuses any, this throws
   * and changes nothing.
   * @param {Entry[]} given
   */
  replace(given) {
    const entries = given.filter(({ id }, k) => given.findIndex((other) => other.id === id) === k);
    const samples = entries.reduce((sum, { acceleration }) => sum + acceleration.length, 0);
    if (entries.length > MOST_CHANNELS || samples > MOST_SAMPLES) {
      throw new Error(
        `At most ${MOST_CHANNELS} channels and ${MOST_SAMPLES / 1e6} million samples can be open. Remove some first`,
      );
    }
    this.#engine.setRecords(entries);
    this.entries = entries;
    this.revision++;
    this.emit();
  }
}
