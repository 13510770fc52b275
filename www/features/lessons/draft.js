// The lesson that the user is writing, which the browser keeps and every tab shares.
import { Emitter } from "../../state/emitter.js";
import { OWN } from "./own.js";

const KEY = "peakscope-lesson";

/** Emits when it changes, here or in another tab. It may be unfinished, so it is checked only when it is used. */
export class Draft extends Emitter {
  /** @type {import("./step.js").Lesson} */
  lesson = blank();
  /** Whether the bar for adding steps is shown. */
  isOpen = false;
  /** Whether the browser has refused to keep it. */
  isUnkept = false;

  constructor() {
    super();
    this.#read();
    addEventListener("storage", ({ key }) => key === KEY && this.#read());
  }

  /** @param {(lesson: import("./step.js").Lesson) => unknown} edit */
  change(edit) {
    edit(this.lesson);
    try {
      localStorage.setItem(KEY, JSON.stringify(this.lesson));
      this.isUnkept = false;
    } catch {
      this.isUnkept = true;
    }
    this.emit();
  }

  clear() {
    this.change((lesson) => Object.assign(lesson, blank()));
  }

  /** @param {boolean} isOpen */
  show(isOpen) {
    this.isOpen = isOpen;
    this.emit();
  }

  #read() {
    try {
      const stored = JSON.parse(localStorage.getItem(KEY) ?? "null");
      if (Array.isArray(stored?.steps)) this.lesson = stored;
    } catch {
      // Storage is turned off, or holds something else. The lesson in hand stays.
    }
    this.emit();
  }
}

function blank() {
  return { id: OWN, title: "", recap: "", steps: [] };
}
