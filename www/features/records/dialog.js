// The dialog that shows what was understood of a file, and asks for what it leaves unsaid.
import { toFault } from "../../compute/engine.js";
import { button, el, showDialog } from "../../ui/dom.js";
import { createFields } from "./fields.js";
import { channelTable, remarksOn, sparkline } from "./preview.js";

/**
 * @typedef {import("./source.js").Inspection} Inspection
 * @typedef {import("./source.js").Options} Options
 * @typedef {{ inspection: Inspection, options: Options, isForAll: boolean }} Answer
 */

/** Milliseconds of quiet after which a step that is being typed is tried. */
const TYPING_PAUSE = 250;

/**
 * Asks until the file can be read. Resolves to nothing if the user closes the dialog instead.
 * @param {import("./source.js").Source} source
 * @param {Inspection} first what `source.options` give
 * @param {object} [extras]
 * @param {number} [extras.others] the files that wait behind this one
 * @param {() => void} [extras.useAsSpectrum] what to do if the user takes the file as a design spectrum
 * @returns {Promise<Answer | undefined>}
 */
export function askAbout(source, first, { others = 0, useAsSpectrum } = {}) {
  const fields = createFields(source.options, first);
  const forAll = el("input", { type: "checkbox", name: "for-all" });
  const [preview, remarks] = [
    el("div", { class: "import-preview" }),
    el("div", { class: "import-remarks", "aria-live": "polite", tabindex: 0 }),
  ];
  const accept = el("button", { class: "primary" }, "Use this record");
  const asSpectrum = button("Use as design spectrum", () => {
    dialog.close();
    useAsSpectrum?.();
  });
  const form = el(
    "form",
    { class: "import" },
    first.excerpt && el("pre", { tabindex: 0, role: "group", "aria-label": "The file's first lines" }, first.excerpt),
    ...(first.isRefused ? [remarks, fields.element, preview] : [fields.element, preview, remarks]),
    el(
      "div",
      { class: "import-actions" },
      others > 0 && el("label", {}, forAll, "Use these answers for the other files that lack them"),
      button("Cancel", () => dialog.close()),
      useAsSpectrum && asSpectrum,
      accept,
    ),
  );
  const dialog = showDialog(source.name, form);

  /** @type {Omit<Answer, "isForAll"> | undefined} */
  let ready;
  /** @type {(inspection: Inspection, options: Options) => void} */
  const show = (inspection, options) => {
    const { reading, channels, isRefused } = inspection;
    const isShown = !isRefused && !fields.isOpen();
    ready = reading && isShown ? { inspection, options } : undefined;
    fields.show(inspection);
    // Where there is a choice of readings, each has its own trace.
    const trace = isShown && first.choices.length < 2 ? [sparkline(channels[0])] : [];
    preview.replaceChildren(...trace, ...(isShown ? [channelTable(inspection, options)] : []));
    remarks.replaceChildren(...(fields.isOpen() ? [] : remarksOn(inspection, options)));
    [accept.disabled, accept.hidden] = [!ready, isRefused && Boolean(useAsSpectrum)];
    asSpectrum.classList.toggle("primary", isRefused);
  };
  show(first, source.options);
  if (first.isRefused) asSpectrum.focus();
  else fields.focus();

  let [tried, latest, timer] = [JSON.stringify(fields.options()), Promise.resolve(), 0];
  const refresh = () => {
    clearTimeout(timer);
    const options = fields.options();
    const attempt = JSON.stringify(options);
    if (attempt === tried) return latest;
    [tried, ready] = [attempt, undefined];
    return (latest = source.inspect(options).then(
      (inspection) => void (tried === attempt && show(inspection, options)),
      (error) => {
        if (tried !== attempt) return;
        accept.disabled = true;
        remarks.replaceChildren(el("p", { class: "import-fault", role: "alert" }, toFault(error).message));
      },
    ));
  };
  fields.element.addEventListener("change", refresh);
  fields.element.addEventListener("input", () => {
    clearTimeout(timer);
    timer = window.setTimeout(refresh, TYPING_PAUSE);
  });

  return new Promise((resolve) => {
    // A disabled button would also block Enter, which may come before the pause has passed.
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      form.requestSubmit();
    });
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      await refresh();
      if (!ready) return;
      resolve({ ...ready, isForAll: forAll.checked });
      dialog.close();
    });
    dialog.addEventListener("close", () => resolve(undefined));
  });
}
