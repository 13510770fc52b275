// One column of the frame's table: a typical value, and a list of the entries that differ from it.

/** Stands in the list for an entry that has the typical value. */
const TYPICAL = "-";

/** For each typical value that the table can override, what its entries belong to. @type {Record<string, string>} */
export const OWNERS = {
  "storey-height": "storey",
  "floor-mass": "floor",
  "column-ei": "storey",
  "beam-ei": "floor",
  "column-yield-curvature": "storey",
  "beam-yield-curvature": "floor",
  "column-moment": "storey",
  "beam-moment": "floor",
  span: "bay",
  damping: "mode",
};

/** The state in which nothing is overridden. */
export const ALL_TYPICAL = Object.fromEntries(Object.keys(OWNERS).map((key) => [`${key}-list`, ""]));

export class FrameList {
  #store;

  /**
   * @param {import("../../state/store.js").Store} store
   * @param {string} key of the typical value, whose declaration also checks each entry
   */
  constructor(store, key) {
    this.#store = store;
    this.key = key;
  }

  get #entries() {
    return this.#store.get(`${this.key}-list`).split(/\s+/).filter(Boolean);
  }

  /** The indices, within the frame as it now is, that have a value of their own. */
  get overridden() {
    const count = this.#store.number(OWNERS[this.key] === "bay" ? "bays" : "storeys");
    return this.#entries.slice(0, count).flatMap((entry, index) => (entry === TYPICAL ? [] : [index]));
  }

  /**
   * The stored entry, or "" where it is typical.
   * @param {number} index from 0, or -1 for the typical value itself
   */
  get(index) {
    if (index < 0) return this.#store.get(this.key);
    const entry = this.#entries[index] ?? TYPICAL;
    return entry === TYPICAL ? "" : entry;
  }

  /**
   * The changes of state that store what was typed. It throws if any of it is refused.
   * @param {[number, string][]} typed indices as for `get`, with text in the units that are shown
   * @returns {Record<string, string>}
   */
  changes(typed) {
    const check = (/** @type {string} */ text) => this.#store.check(this.key, text, this.#store.get("system") === "us");
    const entries = this.#entries;
    /** @type {Record<string, string>} */
    const changes = {};
    for (const [index, text] of typed) {
      if (index < 0) changes[this.key] = check(text);
      else entries[index] = text.trim() ? check(text) : TYPICAL;
    }
    const filled = Array.from(entries, (entry) => entry ?? TYPICAL);
    while (filled.at(-1) === TYPICAL) filled.pop();
    return { ...changes, [`${this.key}-list`]: filled.join(" ") };
  }
}
