// The page's end of one worker.
import { spawnWorker } from "../delivery/assets.js";

/**
 * @typedef {import("./engine.js").Engine} Engine
 * @typedef {"figure" | "prepare" | "batch" | "inspect" | "exportRecords" | "artificialSet"} Method
 * @typedef {{ method: Method, args: unknown[], module?: WebAssembly.Module, records?: import("./engine.js").Accelerogram[] }} Call
 */

/** Starts its worker when first called, and keeps it supplied with the loaded records. */
export class Channel {
  #source;
  #library;
  /** @type {Worker | undefined} */
  #worker;
  #sentRevision = 0;
  /** The ids of the records that the worker has. @type {Set<number>} */
  #sent = new Set();
  /** @type {((outcome: import("./engine.js").Outcome<never>) => void)[]} */
  #waiting = [];

  /**
   * @param {{ module: WebAssembly.Module }} source of the engine, which is read when the worker starts
   * @param {import("../state/library.js").Library} library
   */
  constructor(source, library) {
    this.#source = source;
    this.#library = library;
  }

  /**
   * @template {Method} M
   * @param {M} method
   * @param {Parameters<Engine[M]>} args
   * @returns {Promise<ReturnType<Engine[M]>>}
   */
  call(method, ...args) {
    /** @type {Call} */
    const call = { method, args };
    if (!this.#worker) {
      this.#worker = spawnWorker();
      this.#worker.onmessage = ({ data }) => this.#waiting.shift()?.(data);
      this.#worker.onerror = () => this.stop("A background worker failed. Change any setting to try again.");
      call.module = this.#source.module;
    }
    if (this.#sentRevision !== this.#library.revision) {
      this.#sentRevision = this.#library.revision;
      const { entries } = this.#library;
      call.records = entries.map(({ id, name, dt, acceleration, details }) =>
        this.#sent.has(id) ? { id } : { id, name, dt, acceleration, details },
      );
      this.#sent = new Set(entries.map(({ id }) => id));
    }
    this.#worker.postMessage(call);
    return new Promise((resolve) => this.#waiting.push(/** @type {(outcome: unknown) => void} */ (resolve)));
  }

  /**
   * Abandons the work in hand. Its callers get a fault.
   * @param {string} message
   */
  stop(message) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#sentRevision = 0;
    this.#sent.clear();
    for (const resolve of this.#waiting.splice(0)) resolve({ fault: { message }, reads: ["*"], elapsed: 0 });
  }
}
