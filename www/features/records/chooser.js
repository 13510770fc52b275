// The controls that show which record is chosen and what was understood of it, and that overlay others.
import { button, chooseFiles, el } from "../../ui/dom.js";
import { canCorrect, correctRecord, importRecords } from "./import.js";
import { overlaid, removeRecord } from "./selection.js";
import { BUILT_IN } from "../../state/library.js";
import { showPasteBox } from "./paste.js";
import { describe } from "./wording.js";

/** As many as there are colours to tell them from the chosen record. */
const MOST_OVERLAID = 5;

/** @param {import("../../state/library.js").Library} library */
const listed = (library) => [BUILT_IN, ...library.entries];

/**
 * Calls `show` now, and whenever the library or one of the state's `keys` changes.
 * @param {import("../../shell/app.js").App} app
 * @param {string[]} keys
 * @param {() => void} show
 * @param {AbortSignal} signal
 */
function follow({ library, store }, keys, show, signal) {
  let shown = "";
  const update = () => {
    const now = [library.revision, ...keys.map((key) => store.get(key))].join("|");
    if (now !== shown) show();
    shown = now;
  };
  library.subscribe(update, signal);
  store.watch(update, signal);
}

/** Chooses the record that feeds every view, and opens others. @type {import("../../ui/layout.js").Widget} */
export function recordChooser(app, signal) {
  const { library, store } = app;
  const select = el("select", { name: "record", "aria-label": "Record" });
  select.addEventListener("change", () => store.set({ record: select.value }));
  const understood = el("div", { class: "understood" });
  const show = () => {
    const [chosen, all] = [store.number("record"), listed(library)];
    const absent =
      library.nameOf(chosen) !== undefined ? [] : [el("option", { value: chosen, disabled: true }, "Not loaded")];
    const option = (/** @type {{ id: number, name: string }} */ { id, name }) => el("option", { value: id }, name);
    const examples = el("optgroup", { label: "Made-up motions" }, ...library.examples.map(option));
    select.replaceChildren(...all.map(option), ...absent, examples);
    select.value = String(chosen);
    const entry = library.find(chosen);
    understood.replaceChildren(...(entry ? account(app, entry) : []));
  };
  follow(app, ["record"], show, signal);
  const open = button("Open…", async () => importRecords(app, await chooseFiles()));
  return el("div", { class: "record-chooser" }, el("div", { class: "row" }, select, open), understood);
}

/**
 * What was understood of `entry`, and the means to put it right.
 * @param {import("../../shell/app.js").App} app
 * @param {import("../../state/library.js").Entry} entry
 */
function account(app, entry) {
  const { channel, warnings } = entry.details ?? {};
  const correct = button("Correct…", () => correctRecord(app, entry), {
    disabled: !canCorrect(entry),
    title: canCorrect(entry) ? "Change the unit, step or columns" : "To correct it, open its own file again",
  });
  return [
    el("p", { class: "channel" }, typeof channel === "string" && channel),
    el("p", {}, describe(entry)),
    ...(Array.isArray(warnings) ? warnings : [])
      .slice(0, 5)
      .map((text) => el("p", { class: "import-warning" }, String(text))),
    el(
      "div",
      { class: "row" },
      correct,
      button("Remove", () => removeRecord(app, entry)),
    ),
  ];
}

/** Tells of the other ways to bring a record in. @type {import("../../ui/layout.js").Widget} */
export function pasteOffer(app) {
  const paste = button("Paste…", () => showPasteBox((files) => importRecords(app, files)));
  const formats = "PEER AT2, K-NET, KiK-net, ESM, CSMIP, COSMOS, SMC, GeoNet, SAC, ZIP, xlsx, text or CSV";
  return el(
    "div",
    { class: "row paste-offer" },
    el("p", { title: formats }, "Or drop files anywhere. They stay on your device."),
    paste,
  );
}

/** Ticks the records that are drawn with the chosen one. @type {import("../../ui/layout.js").Widget} */
export function overlayChooser(app, signal) {
  const { library, store } = app;
  const list = el("div", { class: "overlay-list" });
  const element = el("fieldset", { class: "overlay" }, el("legend", {}, "Overlay"), list);
  const boxes = () => [...list.querySelectorAll("input")];
  const ticked = () => boxes().filter((box) => box.checked);
  list.addEventListener("change", () =>
    store.set({
      overlay: ticked()
        .map((box) => box.value)
        .join(),
    }),
  );
  const tick = () => {
    for (const box of boxes()) box.checked = overlaid(store).includes(Number(box.value));
    const isFull = ticked().length >= MOST_OVERLAID;
    for (const box of boxes()) box.disabled = isFull && !box.checked;
  };
  const fill = () => {
    const label = (/** @type {{ id: number, name: string }} */ { id: value, name }) =>
      el("label", {}, el("input", { type: "checkbox", name: "overlay", value }), el("span", {}, name));
    list.replaceChildren(
      ...listed(library)
        .filter(({ id }) => id !== store.number("record"))
        .map(label),
    );
    element.hidden = !library.entries.length;
    tick();
  };
  follow(app, ["record"], fill, signal);
  follow(app, ["overlay"], tick, signal);
  return element;
}
