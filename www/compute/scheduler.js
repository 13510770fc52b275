// Keeps every figure on the page up to date: quick ones once a frame, slow ones in a worker where the newest wins.
import { Emitter } from "../state/emitter.js";
import { parseState } from "../state/link.js";
import { DRAFT, isCurrent, snapshot } from "./inputs.js";
import { PAUSE, REST, Workers } from "./workers.js";

/**
 * Milliseconds of a frame that figures may take before the page would feel stuck. Every frame also costs a layout and a
 * painting, so plots keep up better when all are drawn in one long frame than when they take turns in short ones.
 */
const FRAME_BUDGET = 45;
/** Milliseconds that a figure may take to compute. It comes back from the worker after two turns below the second. */
const [TOO_SLOW, QUICK_AGAIN] = [4, 2.5];
/** The overrun, in milliseconds, that moves a figure to the worker. A hiccup or a cold start stays below it. */
const MOST_DEBT = 30;

/**
 * @typedef {import("./engine.js").Outcome<Uint8Array>} Outcome
 * @typedef {import("./inputs.js").Inputs} Inputs
 *
 * @typedef {object} Client
 * @property {string} id the figure's
 * @property {boolean} [isGhost] whether it follows the pinned state instead of the present one
 * @property {() => boolean} isWanted
 * @property {() => boolean} isInSight
 * @property {(outcome: Outcome | undefined) => void} show
 * @property {(isBusy: boolean) => void} [setBusy]
 *
 * @typedef {object} Job
 * @property {Client} client
 * @property {{ inputs: Inputs, outcome: Outcome }} [last]
 * @property {boolean} [isUnshown]
 * @property {number} [cost] the milliseconds of a frame that its last turn took
 * @property {number} [debt] the milliseconds by which its computing has lately run over
 *
 * @typedef {[Job, Inputs]} Turn
 */

/** Emits after figures have changed. */
export class Scheduler extends Emitter {
  #app;
  #workers;
  /** In the order in which they are owed a turn. @type {Set<Job>} */
  #jobs = new Set();
  /** Figures that have been slow with the present inputs. @type {Set<string>} */
  #offloaded = new Set();
  /** Figures that need the whole engine, which has yet to arrive. @type {Set<string>} */
  #awaiting = new Set();
  /** Every control asks for these, so they are listed once for each change. @type {Outcome[] | undefined} */
  #outcomes;
  #frame = 0;
  /** When the state last changed. */
  #changedAt = 0;

  /** @param {import("../shell/app.js").App} app */
  constructor(app) {
    super();
    this.#app = app;
    this.#workers = new Workers(app, ([job, inputs], outcome) => {
      if (this.#jobs.has(job)) this.#finish(job, inputs, outcome);
      this.#delegate(this.#due());
      this.wake();
    });
    app.store.subscribe(() => {
      this.#changedAt = performance.now();
      // A worker that starts now can have its draft ready for the next frame.
      queueMicrotask(() => this.#delegate(this.#due()));
    });
    for (const source of [app.store, app.library, app.experiments]) source.subscribe(() => this.wake());
  }

  /**
   * Serves `client` until `signal` aborts.
   * @param {Client} client
   * @param {AbortSignal} signal
   */
  add(client, signal) {
    const job = { client };
    this.#jobs.add(job);
    signal.addEventListener("abort", () => this.#jobs.delete(job));
    this.wake();
  }

  /** The latest outcome of each figure that is on the page. */
  get outcomes() {
    this.#outcomes ??= [...this.#jobs]
      .filter(({ client }) => !client.isGhost && client.isWanted())
      .flatMap(({ last }) => last?.outcome ?? []);
    return this.#outcomes;
  }

  wake() {
    this.#outcomes = undefined;
    document.body.dataset.busy ??= "true";
    this.#frame ||= requestAnimationFrame(() => this.#tick());
  }

  #tick() {
    this.#frame = 0;
    const start = performance.now();
    const stale = this.#due();
    const local = new Map(stale.filter(([{ client }]) => !this.#isRemote(client.id)));
    this.#delegate(stale);
    const turns = [...this.#jobs]
      .filter((job) => job.isUnshown || local.has(job))
      .sort((a, b) => Number(b.client.isInSight()) - Number(a.client.isInSight()));
    // A figure that has just come on the page is cold, and should not hold up the first that is ready.
    for (const job of turns) {
      const [inputs, begun] = [local.get(job), performance.now()];
      if (job !== turns[0] && begun - start + (job.cost ?? FRAME_BUDGET / 2) > FRAME_BUDGET) {
        this.wake();
        break;
      }
      if (inputs) this.#finish(job, inputs, this.#app.engine.figure(job.client.id, inputs.state, inputs.tallies));
      job.isUnshown = false;
      job.client.show(job.last?.outcome);
      job.cost = performance.now() - begun;
      if (this.#jobs.delete(job)) this.#jobs.add(job);
    }
    // A move that comes during the next frame is then drawn in that frame, and not in the one after.
    if (this.#app.store.gesture && start - this.#changedAt < PAUSE) this.wake();
    const waiting = new Set(this.#stale().map(([job]) => job));
    for (const job of this.#jobs) job.client.setBusy?.(waiting.has(job) || Boolean(job.isUnshown));
    if (!waiting.size && !this.#frame) delete document.body.dataset.busy;
    this.#outcomes = undefined;
    this.emit();
  }

  /** The stale jobs, but for those that are out of sight while a slider is moving. */
  #due() {
    const stale = this.#stale();
    if (!this.#app.store.gesture || performance.now() - this.#changedAt > REST) return stale;
    const due = stale.filter(([{ client }]) => client.isInSight());
    if (due.length < stale.length) this.wake();
    return due;
  }

  /**
   * The jobs that are out of date or only drafted, each with its inputs, those in sight first.
   * @returns {Turn[]}
   */
  #stale() {
    const { store, experiments } = this.#app;
    const present = snapshot(this.#app, store.values, experiments.results);
    const pinned = store.get("pin") ? snapshot(this.#app, parseState(store.get("pin"))) : undefined;
    /** @type {Turn[]} */
    const stale = [];
    for (const job of [...this.#jobs].filter(({ client }) => client.isWanted())) {
      const inputs = job.client.isGhost ? pinned : present;
      if (!inputs && job.last) job.client.show((job.last = undefined));
      if (inputs && (!isCurrent(job, inputs) || job.last?.outcome.reads.includes(DRAFT))) stale.push([job, inputs]);
    }
    return stale.sort(([a], [b]) => Number(b.client.isInSight()) - Number(a.client.isInSight()));
  }

  /** @param {Turn[]} stale */
  #delegate(stale) {
    const remote = stale.filter(([{ client }]) => this.#isRemote(client.id));
    if (this.#app.isWhole && this.#workers.assign(remote, performance.now() - this.#changedAt)) this.wake();
  }

  /**
   * @param {Job} job
   * @param {Inputs} inputs
   * @param {Outcome} outcome
   */
  #finish(job, inputs, outcome) {
    if (outcome.fault && !this.#app.isWhole) return void this.#awaiting.add(job.client.id);
    job.debt = Math.max(0, (job.debt ?? 0) + outcome.elapsed - TOO_SLOW);
    if (job.debt > MOST_DEBT) {
      this.#offloaded.add(job.client.id);
      job.debt = 0;
    }
    const isQuick = Math.max(outcome.elapsed, job.last?.outcome.elapsed ?? 0) < QUICK_AGAIN;
    // With a long record, a quick turn may only mean that the heavy part was cached.
    if (isQuick && !(outcome.reads.includes("@records") && this.#app.library.isLarge)) {
      this.#offloaded.delete(job.client.id);
    }
    job.last = { inputs, outcome };
    job.isUnshown = true;
  }

  /** @param {string} id */
  #isRemote(id) {
    const { isWhole, catalogue } = this.#app;
    return isWhole ? catalogue.slowFigures.includes(id) || this.#offloaded.has(id) : this.#awaiting.has(id);
  }
}
