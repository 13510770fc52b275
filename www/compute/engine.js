// One instance of the WebAssembly engine, on the page's thread or in a worker.
import { __wbg_instantiate, __wbg_reset_state, Explorer, inspectRecord } from "../../pkg/peakscope.js";
import { Emitter } from "../state/emitter.js";

/**
 * @typedef {import("../state/store.js").State} State
 * @typedef {Record<string, Float64Array>} Tallies
 * @typedef {{ id: number, name?: string, dt?: number, acceleration?: Float64Array, details?: object }} Accelerogram
 *   whose id alone will do if the engine has it already
 * @typedef {{ message: string, parameter?: string }} Fault
 */

/**
 * A value or a fault, with the keys that were read on the way and the milliseconds that it took.
 * @template T
 * @typedef {{ value?: T, fault?: Fault, reads: string[], elapsed: number }} Outcome
 */

/**
 * Anything thrown, as a fault whose message is a sentence.
 * @param {unknown} error
 * @returns {Fault}
 */
export function toFault(error) {
  const { message = String(error), parameter } = /** @type {Partial<Fault>} */ (error ?? {});
  return {
    message: message.replace(/^[a-z](?=[a-z]{2})/, (c) => c.toUpperCase()).replace(/(?<![.?!])$/, "."),
    parameter,
  };
}

/** Emits when it has restarted, which voids every object made from the instance before. */
export class Engine extends Emitter {
  #explorer = new Explorer();
  /** @type {Accelerogram[]} */
  #records = [];
  /** @type {Tallies} */
  #tallies = {};
  /** @type {WebAssembly.Instance | Promise<unknown> | undefined} */
  #spare;

  /**
   * Runs `work`, which calls into WebAssembly. A trap leaves its memory unsound, so the engine then starts afresh.
   * @template T
   * @param {() => T} work
   * @returns {T}
   */
  guard(work) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      this.#restart();
      throw new Error("The engine failed on these inputs and has restarted. Your settings are kept.", { cause: error });
    }
  }

  /** Makes an instance in advance. Older browsers refuse to make one at once on the page's thread. */
  keepSpare() {
    this.#spare = __wbg_instantiate().then((instance) => (this.#spare = instance));
  }

  /**
   * Goes on with another module. Every object made from the last is void.
   * @param {WebAssembly.Module} module
   */
  async replace(module) {
    await this.#spare;
    this.#spare = await __wbg_instantiate(module);
    this.#restart();
  }

  #restart() {
    const spare = this.#spare;
    if (spare instanceof Promise) {
      // A second trap has come before the next instance is ready. The old one must serve until then.
      void spare.then(() => this.#spare instanceof Promise || this.#restart());
    } else {
      __wbg_reset_state(spare);
      if (spare) this.keepSpare();
    }
    this.#explorer = new Explorer();
    this.#explorer.setRecords(this.#records);
    this.#tallies = {};
    this.emit();
  }

  /**
   * Returns an entry as it is to be stored, or throws the reason for refusing it.
   * @param {string} key
   * @param {string} entry
   * @param {boolean} us whether the entry is in US units
   */
  check(key, entry, us) {
    return this.guard(() => Explorer.check(key, entry, us));
  }

  /** @param {Accelerogram[]} records */
  setRecords(records) {
    this.guard(() => this.#explorer.setRecords(records));
    this.#records = records.map((record) => this.#records.find(({ id }) => id === record.id) ?? record);
  }

  /**
   * @param {string} id
   * @param {State} state
   * @param {Tallies} tallies
   */
  figure(id, state, tallies) {
    return this.#attempt(() => {
      for (const experiment of Object.keys({ ...this.#tallies, ...tallies })) {
        const tally = tallies[experiment];
        if (tally !== this.#tallies[experiment]) this.#explorer.setTally(experiment, tally ?? new Float64Array());
      }
      this.#tallies = tallies;
      this.#explorer.setState(state);
      return this.#explorer.figure(id);
    });
  }

  /**
   * Sets up an experiment. The outcome's value is its number of batches.
   * @param {string} id
   * @param {State} state
   */
  prepare(id, state) {
    return this.#attempt(() => {
      this.#explorer.setState(state);
      return this.#explorer.prepare(id);
    });
  }

  /** @param {import("../../pkg/peakscope.js").ReadRecordArguments} file */
  inspect(file) {
    return this.#attempt(() => inspectRecord(file));
  }

  /**
   * @param {State} state
   * @param {import("../../pkg/peakscope.js").ExportOptions} options
   */
  exportRecords(state, options) {
    return this.#attempt(() => {
      this.#explorer.setState(state);
      return this.#explorer.exportRecords(options);
    });
  }

  /** @param {State} state */
  artificialSet(state) {
    return this.#attempt(() => {
      this.#explorer.setState(state);
      return this.#explorer.artificialSet();
    });
  }

  /** @param {number} number */
  batch(number) {
    return this.#attempt(() => this.#explorer.batch(number));
  }

  /**
   * @template T
   * @param {() => T} work
   * @returns {Outcome<T>}
   */
  #attempt(work) {
    const [start, explorer] = [performance.now(), this.#explorer];
    let result;
    try {
      result = { value: this.guard(work) };
    } catch (error) {
      result = { fault: toFault(error) };
    }
    // A restart loses the list of reads. "*" stands for every input.
    const reads = explorer === this.#explorer ? explorer.takeReads() : ["*"];
    return { ...result, reads, elapsed: performance.now() - start };
  }
}
