// The workers that compute slow figures: first a draft of each that is out of date, and then the full one.
import { Channel } from "./channel.js";
import { agree, DRAFT, isCurrent } from "./inputs.js";

/** Milliseconds after which an outdated figure is worth the cost of a new worker. */
const PATIENCE = 1200;
/** Milliseconds without a change before a draft is refined: longer than the gap between two moves of a drag. */
export const PAUSE = 30;
/** Milliseconds for which a drag must rest before the heaviest figures, and those out of sight, catch up. */
export const REST = 120;
/** The most milliseconds for which the heaviest figures give way to others. Without a limit, a drag would freeze them. */
const MOST_DEFERRED = 40;
const CORES = navigator.hardwareConcurrency ?? 2;
/** Workers for slow figures. One core is left for the page, and one for the worker of the heaviest. */
const COUNT = Math.max(1, Math.min(4, CORES - 2));

/**
 * @typedef {import("./scheduler.js").Turn} Turn
 *
 * @typedef {object} Lane
 * @property {Channel} channel
 * @property {Turn[]} queue what it has been given, of which the first is in hand
 * @property {number} start when it began on the first
 * @property {boolean} isDrafting
 */

export class Workers {
  #app;
  #onDone;
  /** The last is for the figures so heavy that they would hold others up. @type {Lane[]} */
  #lanes;
  /** A figure keeps to one worker, which holds its cached results. @type {Map<string, Lane>} */
  #homes = new Map();

  /**
   * @param {import("../shell/app.js").App} app
   * @param {(turn: Turn, outcome: import("./scheduler.js").Outcome) => void} onDone
   */
  constructor(app, onDone) {
    this.#app = app;
    this.#onDone = onDone;
    const lane = () => ({ channel: new Channel(app, app.library), queue: [], start: 0, isDrafting: false });
    this.#lanes = Array.from({ length: COUNT + 1 }, lane);
  }

  /**
   * Gives each idle worker its share of the stale figures. Returns whether some must wait only for time to pass.
   * @param {Turn[]} stale
   * @param {number} rested the milliseconds since the last change
   */
  assign(stale, rested) {
    let mustWait = false;
    for (const lane of this.#lanes) {
      const own = stale.filter(([{ client }]) => this.#home(client.id) === lane);
      if (!own.length || this.#isWorthwhile(lane, own)) continue;
      if (lane.queue.length && performance.now() - lane.start < PATIENCE) {
        mustWait = true;
        continue;
      }
      if (lane.queue.splice(0).length) lane.channel.stop("Superseded.");
      const isHeavy = lane === this.#lanes[COUNT];
      // On a small device, a heavy figure would take the processor from a draft that is awaited.
      const givesWay = isHeavy && CORES < 3 && performance.now() - lane.start < MOST_DEFERRED;
      if (givesWay && this.#lanes[0].isDrafting && this.#lanes[0].queue.length) continue;
      // All drafts go at once. The page reads replies only between frames, so one at a time would cost a frame each.
      const outdated = own.filter(([job, inputs]) => !isCurrent(job, inputs));
      if (outdated.length) this.#send(lane, outdated, true);
      else if (rested > (isHeavy ? REST : PAUSE)) this.#send(lane, own.slice(0, 1), false);
      else mustWait = true;
    }
    return mustWait;
  }

  /**
   * Whether the figure that a worker has in hand is still wanted. A newer tally does not make it worthless.
   * @param {Lane} lane
   * @param {Turn[]} own
   */
  #isWorthwhile({ queue }, own) {
    if (!queue.length) return false;
    const [job, inputs] = queue[0];
    const now = own.find((turn) => turn[0] === job)?.[1];
    const reads = (job.last?.outcome.reads ?? ["*"]).filter((key) => !key.startsWith("@") || key === "@records");
    return Boolean(now && agree(reads, inputs, now));
  }

  /**
   * @param {Lane} lane
   * @param {Turn[]} turns
   * @param {boolean} isDrafting
   */
  #send(lane, turns, isDrafting) {
    Object.assign(lane, { queue: [...turns], start: performance.now(), isDrafting });
    for (const turn of turns) {
      const [{ client }, { state, tallies }] = turn;
      lane.channel
        .call("figure", client.id, isDrafting ? { ...state, [DRAFT]: "1" } : state, tallies)
        .then((outcome) => {
          if (lane.queue[0] !== turn) return;
          lane.queue.shift();
          lane.start = performance.now();
          this.#onDone(turn, outcome);
        });
    }
  }

  /** @param {string} id */
  #home(id) {
    const place = this.#app.catalogue.backgroundFigures.includes(id) ? COUNT : this.#homes.size % COUNT;
    if (!this.#homes.has(id)) this.#homes.set(id, this.#lanes[place]);
    return this.#homes.get(id);
  }
}
