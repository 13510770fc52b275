// Links to share.
import { formatState } from "../../state/link.js";

/**
 * A link that restores what is on the page. It spells out even the defaults that the figures depend on.
 * @param {import("../../shell/app.js").App} app
 */
export function fullLink({ store, scheduler }) {
  const keys = scheduler.outcomes.flatMap(({ reads }) => reads).filter((key) => store.parameters.has(key));
  const read = Object.fromEntries(keys.map((key) => [key, store.get(key)]));
  return `${location.href.split("#")[0]}#${formatState({ ...read, ...store.values })}`;
}
