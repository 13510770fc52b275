// The time that the films of some figures share.
import { Emitter } from "./emitter.js";

/** Emits whenever its time, its film or its running changes. */
export class Clock extends Emitter {
  /** What it runs through, once a figure has said. @type {import("../../pkg/peakscope.js").Film | undefined} */
  film;
  /** In the film's unit. It is undefined at rest, where figures show all that they have. @type {number | undefined} */
  time;
  #frame = 0;

  get isRunning() {
    return this.#frame !== 0;
  }

  /** @param {import("../../pkg/peakscope.js").Film} film */
  load(film) {
    if (film.duration === this.film?.duration && film.origin === this.film.origin && film.unit === this.film.unit)
      return;
    this.film = film;
    if ((this.time ?? 0) >= film.duration) this.seek(undefined);
    else this.emit();
  }

  /** Runs on from the present time, or from the start, and comes to rest at the end. */
  play() {
    if (this.isRunning || !this.film) return;
    let before = performance.now();
    const advance = () => {
      const [now, { duration, seconds }] = [performance.now(), this.film ?? { duration: 0, seconds: 1 }];
      // A tab that was hidden goes on from where it was.
      const time = (this.time ?? 0) + (Math.min(now - before, 250) / 1000) * (duration / seconds);
      if (time >= duration) return this.seek(undefined);
      [this.time, before, this.#frame] = [time, now, requestAnimationFrame(advance)];
      this.emit();
    };
    advance();
  }

  /**
   * Stops at a time, or at rest.
   * @param {number | undefined} time
   */
  seek(time) {
    cancelAnimationFrame(this.#frame);
    [this.time, this.#frame] = [time, 0];
    this.emit();
  }
}
