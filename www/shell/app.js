// The parts that every view shares.
import { Explorer } from "../../pkg/peakscope.js";
import { Engine } from "../compute/engine.js";
import { Experiments } from "../compute/experiments.js";
import { Scheduler } from "../compute/scheduler.js";
import { Draft } from "../features/lessons/draft.js";
import { Memory } from "../features/sharing/memory.js";
import { Library } from "../state/library.js";
import { Store } from "../state/store.js";
import { Appearance } from "../ui/appearance.js";
import { Attention } from "../ui/attention.js";
import { Notices } from "../ui/notices.js";
import { VIEWS } from "../views/index.js";

export class App {
  /**
   * @param {WebAssembly.Module} module already instantiated on this thread
   * @param {() => Promise<WebAssembly.Module>} [compileWhole] given if `module` draws only the first screen
   */
  constructor(module, compileWhole) {
    this.module = module;
    /** Until it is, no worker starts, and nothing but the first screen is computed. */
    this.isWhole = !compileWhole;
    this.views = VIEWS;
    this.catalogue = Explorer.catalogue();
    this.engine = new Engine();
    this.store = new Store(this.engine, this.catalogue.parameters);
    this.library = new Library(this.engine, this.catalogue.examples);
    this.notices = new Notices();
    this.appearance = new Appearance();
    this.attention = new Attention();
    /** The id of the figure that is shown alone, if one is. @type {() => string | undefined} */
    this.presented = () => undefined;
    this.draft = new Draft();
    /** @type {Memory} */
    this.memory = new Memory(this);
    /** @type {Experiments} */
    this.experiments = new Experiments(this);
    /** @type {Scheduler} */
    this.scheduler = new Scheduler(this);
    /** @type {Promise<void>} */
    this.whole = compileWhole ? compileWhole().then((whole) => this.#complete(whole)) : Promise.resolve();
    // A failure is reported once there is a page to report it on.
    this.whole.catch(() => {});
  }

  /** @param {WebAssembly.Module} module */
  async #complete(module) {
    await this.engine.replace(module);
    Object.assign(this, { module, catalogue: Explorer.catalogue(), isWhole: true });
    this.scheduler.wake();
  }
}
