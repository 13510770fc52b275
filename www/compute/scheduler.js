// Keeps every figure on the page up to date: quick ones once a frame, slow ones in a worker where the newest wins.
import { Emitter } from "../state/emitter.js";
import { parseState } from "../state/link.js";
import { Channel } from "./channel.js";
import { agree, snapshot } from "./inputs.js";

/**
 * Milliseconds of a frame that figures may take. The rest is the browser's, to lay them out and paint them. The second
 * holds while the worker is busy, which on a small device leaves the browser less of the processor.
 */
const [FRAME_BUDGET, SHARED_BUDGET] = [9, 4];
/** Milliseconds that a figure may take to compute. It comes back from the worker after two turns below the second. */
const [TOO_SLOW, QUICK_AGAIN] = [4, 2.5];
/** The overrun, in milliseconds, that moves a figure to the worker. A hiccup or a cold start stays below it. */
const MOST_DEBT = 30;
/** Milliseconds for which a drag must rest before the figures that are out of sight catch up. */
const REST = 120;
/** Milliseconds after which an outdated job is worth the cost of a new worker. */
const PATIENCE = 1200;
/** Milliseconds without a change before a draft is refined: longer than the gap between two moves of a drag. */
const PAUSE = 30;
/** The input that asks for a draft. An outcome that has read it is one. */
const DRAFT = "@draft";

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
 *
 * @typedef {object} Lane
 * @property {Channel} channel
 * @property {(id: string) => boolean} serves
 * @property {number} rest the milliseconds without a change after which it refines its drafts
 * @property {{ job: Job, inputs: Inputs, takesDraft: boolean, start: number }} [running]
 */

/** @type {(job: Job, inputs: Inputs) => boolean} */
const isCurrent = ({ last }, inputs) => Boolean(last && agree(last.outcome.reads, last.inputs, inputs));

/** Emits after figures have changed. */
export class Scheduler extends Emitter {
  #app;
  /** One worker for slow figures, and one for those so heavy that they would hold the others up. @type {Lane[]} */
  #lanes;
  /** In the order in which they are owed a turn. @type {Set<Job>} */
  #jobs = new Set();
  /** Figures that are always slow. @type {Set<string>} */
  #slow;
  /** Figures that have been slow with the present inputs. @type {Set<string>} */
  #offloaded = new Set();
  /** Every control asks for these, so they are listed once for each change. @type {Outcome[] | undefined} */
  #outcomes;
  #frame = 0;
  /** When the state last changed. */
  #changedAt = 0;

  /** @param {import("../shell/app.js").App} app */
  constructor(app) {
    super();
    this.#app = app;
    const heavy = new Set(app.catalogue.backgroundFigures);
    this.#lanes = [
      { channel: new Channel(app.module, app.library), serves: (id) => !heavy.has(id), rest: PAUSE },
      { channel: new Channel(app.module, app.library), serves: (id) => heavy.has(id), rest: REST },
    ];
    this.#slow = new Set(app.catalogue.slowFigures);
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
    const local = stale.filter(([{ client }]) => !this.#isRemote(client.id));
    this.#delegate(stale);
    const unshown = [...this.#jobs].filter((job) => job.isUnshown && !local.some((entry) => entry[0] === job));
    const turns = [...unshown.map((job) => /** @type {const} */ ([job, undefined])), ...local];
    const budget = this.#lanes.some(({ running }) => running) ? SHARED_BUDGET : FRAME_BUDGET;
    for (const [job, inputs] of turns) {
      const begun = performance.now();
      if (job !== turns[0][0] && begun - start + (job.cost ?? 0) > budget) {
        this.wake();
        break;
      }
      if (inputs) this.#finish(job, inputs, this.#app.engine.figure(job.client.id, inputs.state, inputs.tallies));
      job.isUnshown = false;
      job.client.show(job.last?.outcome);
      job.cost = performance.now() - begun;
    }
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

  /**
   * Gives each idle worker its next figure: a draft of one that is out of date, or else a draft to refine.
   * @param {Turn[]} stale
   */
  #delegate(stale) {
    for (const lane of this.#lanes) {
      const own = stale.filter(([{ client }]) => this.#isRemote(client.id) && lane.serves(client.id));
      if (lane.running && own.length) {
        const { job, inputs, start } = lane.running;
        const now = own.find((turn) => turn[0] === job)?.[1];
        // A newer tally does not make the work in hand worthless.
        const reads = (job.last?.outcome.reads ?? ["*"]).filter((key) => !key.startsWith("@") || key === "@records");
        if (now && agree(reads, inputs, now)) continue;
        if (performance.now() - start < PATIENCE) {
          this.wake();
          continue;
        }
        lane.running = undefined;
        lane.channel.stop("Superseded.");
      }
      // On a small device, a heavy figure would take the processor from a draft that is awaited.
      const givesWay = lane !== this.#lanes[0] && this.#lanes[0].running?.takesDraft;
      if (lane.running || !own.length || givesWay) continue;
      const outdated = own.find(([job, inputs]) => !isCurrent(job, inputs));
      if (outdated) this.#send(lane, outdated, true);
      else if (performance.now() - this.#changedAt > lane.rest) this.#send(lane, own[0], false);
      else this.wake();
    }
  }

  /**
   * @param {Lane} lane
   * @param {Turn} turn
   * @param {boolean} takesDraft
   */
  #send(lane, [job, inputs], takesDraft) {
    const running = (lane.running = { job, inputs, takesDraft, start: performance.now() });
    const state = takesDraft ? { ...inputs.state, [DRAFT]: "1" } : inputs.state;
    lane.channel.call("figure", job.client.id, state, inputs.tallies).then((outcome) => {
      if (lane.running !== running) return;
      lane.running = undefined;
      if (this.#jobs.has(job)) this.#finish(job, inputs, outcome);
      this.#delegate(this.#due());
      this.wake();
    });
  }

  /**
   * @param {Job} job
   * @param {Inputs} inputs
   * @param {Outcome} outcome
   */
  #finish(job, inputs, outcome) {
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
    this.#jobs.delete(job);
    this.#jobs.add(job);
    job.isUnshown = true;
  }

  /** @param {string} id */
  #isRemote(id) {
    return this.#slow.has(id) || this.#offloaded.has(id);
  }
}
