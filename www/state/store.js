// The page's state: text values by key, exactly as they stand in a link.
import { Emitter } from "./emitter.js";
import { settingsByRecord, withSettings } from "./processing.js";

/**
 * @typedef {Record<string, string>} State
 * @typedef {{ check: (key: string, entry: string, us: boolean) => string }} Checker
 */

/** Keys that belong to the page and not to the engine, with their defaults. @type {State} */
export const PAGE_KEYS = { view: "overview", tab: "", run: "", pin: "", present: "", lesson: "", step: "", course: "" };

/** Emits when a value changes, and when a gesture ends. */
export class Store extends Emitter {
  /** The values that have been set. Each change makes a new object. @type {Readonly<State>} */
  values = {};
  /** Stands for the drag under way, whose changes make one step of history. @type {object | undefined} */
  gesture;
  /** Whether the last change corrected the step before it, to which there is no going back. */
  isAmended = false;
  #engine;

  /**
   * @param {Checker} engine
   * @param {import("../../pkg/peakscope.js").Parameter[]} parameters
   */
  constructor(engine, parameters) {
    super();
    this.#engine = engine;
    this.parameters = new Map(parameters.map((parameter) => [parameter.key, parameter]));
  }

  /** @param {string} key */
  get(key) {
    return this.values[key] ?? this.parameters.get(key)?.default ?? PAGE_KEYS[key];
  }

  /** @param {string} key */
  number(key) {
    return Number(this.get(key));
  }

  /** @param {string} key */
  parameter(key) {
    const parameter = this.parameters.get(key);
    if (!parameter) throw new Error(`${key} is not a parameter`);
    return parameter;
  }

  /**
   * Returns an entry as it is to be stored, or throws the reason for refusing it.
   * @param {string} key
   * @param {string | number} entry
   * @param {boolean} [us] whether the entry is in US units
   */
  check(key, entry, us = false) {
    return Object.hasOwn(PAGE_KEYS, key) ? String(entry) : this.#engine.check(key, String(entry), us);
  }

  /**
   * Changes some values, as one step. If any is refused, this throws and changes none.
   * A record that is chosen brings its own settings with it.
   * @param {Record<string, string | number>} changes
   */
  set(changes) {
    const checked = Object.entries(changes).map(([key, entry]) => [key, this.check(key, entry)]);
    if (checked.some(([key, value]) => value !== this.get(key))) {
      const fresh = Object.fromEntries(checked);
      this.replace({ ...this.choosing(fresh.record), ...fresh });
    }
  }

  /**
   * The values as they would be with another record chosen.
   * @param {string | undefined} record
   * @param {State} [values]
   */
  choosing(record, values = this.values) {
    if (record === undefined || record === (values.record ?? "0")) return values;
    return withSettings(values, this.parameters, settingsByRecord(values, this.parameters), record);
  }

  /**
   * Sets these checked values, and returns the rest to their defaults.
   * @param {State} values
   * @param {{ amends?: boolean }} [options] whether they take the place of the present step of history
   */
  replace(values, { amends = false } = {}) {
    this.values = values;
    this.isAmended = amends;
    this.emit();
  }

  beginGesture() {
    this.gesture ??= {};
  }

  endGesture() {
    if (!this.gesture) return;
    this.gesture = undefined;
    this.emit();
  }
}
