/** Tells its listeners that something has changed. */
export class Emitter {
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /**
   * Calls `listener` after each change, until `signal` aborts.
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  subscribe(listener, signal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  /**
   * Like `subscribe`, and calls `listener` at once as well.
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  watch(listener, signal) {
    this.subscribe(listener, signal);
    listener();
  }

  emit() {
    for (const listener of this.#listeners) listener();
  }
}
