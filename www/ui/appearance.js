// The theme and the pixel ratio, which a canvas cannot follow by itself.
import { Emitter } from "../state/emitter.js";

const STORAGE_KEY = "peakscope-theme";

/** Emits whenever canvases must be drawn again. */
export class Appearance extends Emitter {
  #system = matchMedia("(prefers-color-scheme: dark)");
  #stillness = matchMedia("(prefers-reduced-motion: reduce)");
  /** The user's own choice, which overrides the system's. @type {string | null} */
  #chosen = null;
  isPrinting = false;

  constructor() {
    super();
    withStorage((storage) => (this.#chosen = storage.getItem(STORAGE_KEY)));
    this.#system.addEventListener("change", () => this.#apply());
    for (const type of ["beforeprint", "afterprint"]) {
      addEventListener(type, () => {
        this.isPrinting = type === "beforeprint";
        this.#apply();
      });
    }
    this.#followPixelRatio();
    this.#apply();
  }

  get isDark() {
    return !this.isPrinting && (this.#chosen ? this.#chosen === "dark" : this.#system.matches);
  }

  get prefersStillness() {
    return this.#stillness.matches;
  }

  toggleTheme() {
    const theme = this.isDark ? "light" : "dark";
    this.#chosen = theme;
    withStorage((storage) => storage.setItem(STORAGE_KEY, theme));
    this.#apply();
  }

  #apply() {
    document.documentElement.dataset.theme = this.isDark ? "dark" : "light";
    this.emit();
  }

  #followPixelRatio() {
    const onChange = () => {
      this.#followPixelRatio();
      this.emit();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
  }
}

/** @param {(storage: Storage) => unknown} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // Storage is turned off, so the choice lasts only as long as the page.
  }
}
