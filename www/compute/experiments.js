// Runs experiments in workers, and keeps each one's tally for as long as its inputs hold.
import { Emitter } from "../state/emitter.js";
import { Channel } from "./channel.js";
import { agree, snapshot } from "./inputs.js";

/** One core is left for the page. */
const WORKERS = Math.max(1, Math.min(4, (navigator.hardwareConcurrency ?? 2) - 1));
/** Milliseconds between redraws of a growing tally. */
const REDRAW_INTERVAL = 80;

/**
 * @typedef {object} Run
 * @property {import("./inputs.js").Inputs} inputs
 * @property {string[]} [reads] known once it is prepared
 * @property {number} batches
 * @property {number} done batches in the tally
 * @property {Float64Array} [tally]
 * @property {import("./engine.js").Fault} [fault]
 */

/** An experiment runs while the state's `run` names it and its bar is on the page. Emits as it goes. */
export class Experiments extends Emitter {
  /** What figures see. @type {Map<string, { tally: Float64Array, revision: number }>} */
  results = new Map();
  #app;
  #channels;
  /** @type {Map<string, Run>} */
  #runs = new Map();
  /** The least time that each experiment on the page is to take, in milliseconds. @type {Map<string, number>} */
  #mounted = new Map();
  #isWorking = false;
  #revision = 0;

  /** @param {import("../shell/app.js").App} app */
  constructor(app) {
    super();
    this.#app = app;
    this.#channels = Array.from({ length: WORKERS }, () => new Channel(app, app.library));
    for (const source of [app.store, app.library]) source.subscribe(() => this.#review());
  }

  /**
   * Lets an experiment run until `signal` aborts.
   * @param {string} id
   * @param {number} seconds the least time that a run takes, so that a class can watch it build up
   * @param {AbortSignal} signal
   */
  mount(id, seconds, signal) {
    this.#mounted.set(id, this.#app.appearance.prefersStillness ? 0 : 1000 * seconds);
    signal.addEventListener("abort", () => this.#mounted.delete(id));
    this.#review();
  }

  /**
   * Stops an experiment where it is if it is running, clears it if it is done, and otherwise starts or resumes it.
   * @param {string} id
   */
  toggle(id) {
    const { isRunning, progress, fault } = this.status(id);
    if (fault || progress === 1) this.#drop(id);
    const others = this.#requested.filter((other) => other !== id);
    this.#app.store.set({ run: (isRunning || progress === 1 ? others : [...others, id]).join(",") });
    this.#review();
  }

  /** @param {string} id */
  status(id) {
    const run = this.#runs.get(id);
    return { isRunning: this.#isDue(id), progress: run?.batches ? run.done / run.batches : 0, fault: run?.fault };
  }

  get #requested() {
    return this.#app.store.get("run").split(",").filter(Boolean);
  }

  /** @param {string} id */
  #isDue(id) {
    const run = this.#runs.get(id);
    const isOver = run?.reads && (run.fault || run.done === run.batches);
    return this.#mounted.has(id) && this.#requested.includes(id) && !isOver;
  }

  /** @param {string} id */
  #drop(id) {
    this.#runs.delete(id);
    this.results.delete(id);
  }

  /** Drops the runs whose inputs have changed, and starts whatever is due. */
  #review() {
    const now = snapshot(this.#app, this.#app.store.values);
    for (const [id, run] of this.#runs) {
      if (run.reads && !agree(run.reads, run.inputs, now)) this.#drop(id);
    }
    if (!this.#isWorking) void this.#work();
    this.emit();
  }

  async #work() {
    this.#isWorking = true;
    for (let id; (id = this.#requested.find((id) => this.#isDue(id)));) await this.#advance(id);
    this.#isWorking = false;
  }

  /**
   * Runs batches until the experiment is finished, stopped or outdated.
   * @param {string} id
   */
  async #advance(id) {
    const run = this.#runs.get(id) ?? { inputs: snapshot(this.#app, this.#app.store.values), batches: 0, done: 0 };
    this.#runs.set(id, run);
    const plans = await Promise.all(this.#channels.map((channel) => channel.call("prepare", id, run.inputs.state)));
    const plan = plans.find(({ fault }) => fault) ?? plans[0];
    Object.assign(run, { reads: plan.reads, batches: plan.value ?? 0, fault: plan.fault });
    this.#review();

    const isLive = () => this.#runs.get(id) === run && this.#isDue(id);
    const [start, first] = [performance.now(), run.done];
    let [next, shownAt] = [run.done, 0];
    /** Batches in hand, in order. Adding them in that order makes the sum the same for any number of workers. */
    const queue = [];
    while (isLive()) {
      while (next < run.batches && queue.length < 2 * WORKERS) {
        queue.push(this.#channels[next % WORKERS].call("batch", next++));
      }
      const outcome = await queue.shift();
      const early = start + ((this.#mounted.get(id) ?? 0) * (run.done - first)) / run.batches - performance.now();
      if (early > 10) await new Promise((resolve) => setTimeout(resolve, early));
      if (!isLive()) break;
      run.fault = outcome?.fault;
      if (!outcome?.value) break;
      const part = outcome.value;
      run.tally = run.tally?.map((sum, k) => sum + part[k]) ?? part;
      run.done++;
      if (performance.now() - shownAt > REDRAW_INTERVAL) {
        shownAt = performance.now();
        this.#publish(id, run);
      }
    }
    this.#publish(id, run);
    // Workers still busy with abandoned batches are replaced if they keep the next run waiting.
    const timer = setTimeout(() => this.#channels.forEach((channel) => channel.stop("Stopped.")), 500);
    await Promise.all(queue);
    clearTimeout(timer);
  }

  /**
   * @param {string} id
   * @param {Run} run
   */
  #publish(id, run) {
    if (this.#runs.get(id) === run && run.tally && run.tally !== this.results.get(id)?.tally) {
      this.results.set(id, { tally: run.tally, revision: ++this.#revision });
    }
    this.emit();
  }
}
