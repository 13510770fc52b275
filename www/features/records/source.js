// A record file that is being opened or corrected.
import { checkRecordSize } from "../../../pkg/peakscope.js";
import { Channel } from "../../compute/channel.js";
import { Library } from "../../state/library.js";

/**
 * @typedef {import("../../../pkg/peakscope.js").RecordInspection} Inspection
 * @typedef {Omit<import("../../../pkg/peakscope.js").ReadRecordArguments, "bytes">} Options
 */

/** Bytes above which a file is parsed in a worker, so that the page stays alive and keeps none of the memory. */
const LARGE_FILE = 2 ** 20;

export class Source {
  #app;
  /** @type {Blob} */
  #blob;
  /** What the user has supplied or corrected. @type {Options} */
  options = {};

  /**
   * @param {import("../../shell/app.js").App} app
   * @param {File} file
   */
  constructor(app, file) {
    this.#app = app;
    this.#blob = file;
    this.name = file.name.length > 80 ? `${file.name.slice(0, 50)}…${file.name.slice(-29)}` : file.name;
  }

  /**
   * Parses the file, or throws the reason for refusing it.
   * @param {Options} options
   * @returns {Promise<Inspection>}
   */
  async inspect(options) {
    const { engine } = this.#app;
    engine.guard(() => checkRecordSize(this.#blob.size));
    const bytes = await this.#blob.arrayBuffer();
    // A file that changes on disk can no longer be read, and a later correction needs it.
    if (this.#blob instanceof File) this.#blob = new Blob([bytes]);
    const worker = bytes.byteLength > LARGE_FILE ? new Channel(this.#app, new Library(engine)) : undefined;
    const { value, fault } = await (worker?.call("inspect", { bytes, ...options }) ??
      engine.inspect({ bytes, ...options }));
    worker?.stop("Finished.");
    if (!value) throw new Error(fault?.message);
    return value;
  }
}
