// Links to share.
import { formatState } from "../../state/link.js";
import { el, showDialog } from "../../ui/dom.js";

/**
 * A link that restores what is on the page. It spells out even the defaults that the figures depend on.
 * @param {import("../../shell/app.js").App} app
 */
export function fullLink({ store, scheduler }) {
  const keys = scheduler.outcomes.flatMap(({ reads }) => reads).filter((key) => store.parameters.has(key));
  const read = Object.fromEntries(keys.map((key) => [key, store.get(key)]));
  return `${location.href.split("#")[0]}#${formatState({ ...read, ...store.values })}`;
}

/**
 * @param {import("../../shell/app.js").App} app
 * @param {string} link
 * @param {boolean} needsRecords whether it shows a record that came from a file
 */
export async function copyLink({ notices }, link, needsRecords) {
  const details = needsRecords ? ["Your loaded record is not included. To share it as well, use Save to a file."] : [];
  try {
    await navigator.clipboard.writeText(link);
    notices.tell("copy", "The link is copied.", details);
  } catch {
    const box = el("textarea", { readonly: true, rows: 4, "aria-label": "Link" }, link);
    showDialog("Copy this link", box, ...details.map((detail) => el("p", {}, detail)));
    box.select();
  }
}
