// One column of the frame's table: a typical value, and a list of the entries that differ from it.

/** Stands in the list for an entry that has the typical value. */
const TYPICAL = "-";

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
