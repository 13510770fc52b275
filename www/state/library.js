// The records that the user has loaded.
import { Emitter } from "./emitter.js";

/**
 * @typedef {{ name: string, dt: number, acceleration: Float64Array }} Accelerogram
 *
 * One channel, in SI units. `details` is whatever else is known of it, and is saved with it, so it must suit JSON.
 * @typedef {Accelerogram & { details?: Record<string, unknown> }} Entry
 */

/** The state's `record` counts from 1 into `entries`. At 0 it means the built-in record. */
export class Library extends Emitter {
  /** @type {readonly Entry[]} */
  entries = [];
  revision = 0;
  #engine;

  /** @param {{ setRecords: (records: Accelerogram[]) => void }} engine */
  constructor(engine) {
    super();
    this.#engine = engine;
  }

  /** Whether work on a record may take longer than a frame. */
  get isLarge() {
    return this.entries.some(({ acceleration }) => acceleration.length > 30_000);
  }

  /**
   * Replaces every entry. If the engine refuses any, this throws and changes nothing.
   * @param {Entry[]} entries
   */
  replace(entries) {
    this.#engine.setRecords(entries);
    this.entries = entries;
    this.revision++;
    this.emit();
  }
}
