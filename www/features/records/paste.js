// Lets a record be pasted: anywhere on the page, or into a box where there is no keyboard.
import { button, el, showDialog } from "../../ui/dom.js";

/** @typedef {(files: File[]) => unknown} Open */

/** @param {string} text */
const asFile = (text) => new File([text], "Pasted record");

/** @param {Open} open */
export function acceptPastes(open) {
  addEventListener("paste", (event) => {
    const isTyping = event.target instanceof Element && event.target.closest("input[type=text], textarea, dialog");
    if (isTyping || !event.clipboardData) return;
    // A spreadsheet offers its cells as a picture too. A file manager may offer a file's name as text.
    const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith("image/"));
    const text = event.clipboardData.getData("text/plain");
    if (!files.length && !/\d/.test(text)) return;
    event.preventDefault();
    open(files.length ? files : [asFile(text)]);
  });
}

/** @param {Open} open */
export function showPasteBox(open) {
  const placeholder = "time (s), acceleration (g)\n0.00, 0.0063\n0.02, 0.0036\n…";
  const box = el("textarea", {
    rows: 10,
    wrap: "off",
    spellcheck: "false",
    "aria-label": "The record's text",
    placeholder,
  });
  const read = (/** @type {string} */ text) => {
    dialog.close();
    open([asFile(text)]);
  };
  // A browser takes many seconds to lay out a long record in a box.
  box.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (box.value || text.length < 100_000) return;
    event.preventDefault();
    read(text);
  });
  const actions = el(
    "div",
    { class: "import-actions" },
    button("Read", () => read(box.value), { class: "primary" }),
  );
  const hint = el("p", {}, "Paste columns from a spreadsheet, or the whole text of a record file.");
  const dialog = showDialog("Paste a record", hint, box, actions);
  box.focus();
}
