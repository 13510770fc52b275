// Keeps the loaded records and the user's own settings in the browser, so that a reload or a closed tab loses nothing.
import { formatState, parseState } from "../../state/link.js";
import { dropRecords, storedRecords, storeRecords } from "../../state/shelf.js";
import { button, el, showDialog } from "../../ui/dom.js";
import { vet } from "./vet.js";

/** @typedef {import("../../state/library.js").Entry} Entry */

const [STATE_KEY, RECORDS_KEY] = ["peakscope-state", "peakscope-records"];

/** Starts to read the stored records, so that they are ready when the engine is. It is undefined if storage fails. */
export const recall = () => storedRecords().catch(() => undefined);

/** A tab's own copy lasts through a reload, whatever other tabs do. A new tab starts from what any tab last stored. */
export class Memory {
  /** The last settings outside a lesson. @type {import("../../state/store.js").State} */
  own = {};
  #app;
  /** The records that this tab has stored, or tried to. @type {readonly Entry[]} */
  #stored = [];
  /** Tells other tabs what has been dropped, so that they can store again any that they still have open. */
  #others = typeof BroadcastChannel === "function" ? new BroadcastChannel(RECORDS_KEY) : undefined;

  /** @param {import("../../shell/app.js").App} app */
  constructor(app) {
    this.#app = app;
  }

  /**
   * Loads the records and settings of the last visit, and from then on keeps the records.
   * @param {Entry[] | undefined} records as `recall` gives them
   */
  restore(records) {
    const { library, notices } = this.#app;
    const ids = read(RECORDS_KEY)?.split(",").map(Number);
    const wanted = ids ? ids.flatMap((id) => records?.find((entry) => entry.id === id) ?? []) : (records ?? []);
    try {
      library.replace(wanted);
    } catch {
      notices.warn("storage", "The records of your last visit could not be loaded again. Open their files.");
    }
    this.#stored = library.entries;
    const state = read(STATE_KEY) ?? read(STATE_KEY, () => localStorage);
    if (state) this.own = vet(this.#app, parseState(state)).values;
    library.watch(() => this.#keepRecords());
    this.#others?.addEventListener("message", ({ data: ids }) =>
      this.#store(library.entries.filter(({ id }) => ids?.includes(id) ?? true)),
    );
  }

  /** Keeps the settings from now on. Those of a lesson are not the user's own. */
  keepSettings() {
    const { store } = this.#app;
    const note = () => {
      if (store.get("lesson") || store.gesture) return;
      this.own = store.values;
      for (const storage of [() => sessionStorage, () => localStorage])
        write(STATE_KEY, formatState(this.own), storage);
    };
    store.watch(note);
  }

  /** Says what is kept, and offers to clear it. */
  async show() {
    const records = await recall();
    const size = (records ?? []).reduce((sum, { acceleration }) => sum + acceleration.byteLength, 0);
    const count = `${records?.length} record${records?.length === 1 ? "" : "s"}`;
    const held = records
      ? `This browser keeps your last settings and ${size ? `${count} (${Math.max(0.1, size / 1e6).toFixed(1)} MB)` : "any records that you open"}, so that a reload loses nothing. None of it leaves your device.`
      : "This browser does not let Peakscope keep records. Use Save to a file to keep your work.";
    const clear = async () => {
      await this.#clear();
      dialog.close();
    };
    const dialog = showDialog(
      "Stored data",
      el("p", {}, held),
      el(
        "p",
        {},
        "Clearing also closes the records here, resets the settings and deletes any lesson that you are writing. Another open tab keeps its own work.",
      ),
      el("div", { class: "row" }, button("Clear stored data", clear, { class: "primary" })),
    );
  }

  async #clear() {
    const { library, notices, store } = this.#app;
    store.replace({ view: store.get("view") });
    library.replace([]);
    this.#app.draft.clear();
    await dropRecords().catch(() => undefined);
    this.#others?.postMessage(undefined);
    write(STATE_KEY, undefined, () => localStorage);
    notices.tell("storage", "The stored records and settings are cleared.");
  }

  #keepRecords() {
    const [{ library }, before] = [this.#app, this.#stored];
    this.#stored = library.entries;
    write(RECORDS_KEY, library.entries.map(({ id }) => id).join());
    const gone = before.map(({ id }) => id).filter((id) => !library.find(id));
    if (gone.length) {
      dropRecords(gone).then(
        () => this.#others?.postMessage(gone),
        () => undefined,
      );
    }
    this.#store(library.entries.filter((entry) => !before.includes(entry)));
  }

  /** @param {Entry[]} entries */
  #store(entries) {
    if (!entries.length) return;
    storeRecords(entries).catch((error) => {
      const cause =
        error?.name === "QuotaExceededError" ? "This browser's storage is full" : "This browser refuses storage";
      this.#app.notices.warn("storage", `${cause}, so a reload will lose the records that you have just opened.`, [
        "Everything else works. To keep them, use Save to a file.",
      ]);
    });
  }
}

/** @type {(key: string, storage?: () => Storage) => string | undefined} */
function read(key, storage = () => sessionStorage) {
  try {
    return storage().getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @type {(key: string, text: string | undefined, storage?: () => Storage) => void} */
function write(key, text, storage = () => sessionStorage) {
  try {
    if (text === undefined) storage().removeItem(key);
    else storage().setItem(key, text);
  } catch {
    // The address bar still holds the settings, so only a closed tab loses them.
  }
}
