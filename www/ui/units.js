// A parameter's value as the user sees it.

/** @typedef {import("../state/store.js").Store} Store */

/**
 * The unit that a parameter is shown in, and its size in the unit that it is stored in.
 * @param {Store} store
 * @param {string} key
 * @returns {[string, number]}
 */
export function shownUnit(store, key) {
  const { us, unit } = store.parameter(key);
  return us && store.get("system") === "us" ? us : [unit, 1];
}

/**
 * @param {Store} store
 * @param {string} key of a number
 * @param {string} [stored]
 */
export function shownNumber(store, key, stored = store.get(key)) {
  const [, size] = shownUnit(store, key);
  const value = Number(stored) / size;
  return String(store.parameter(key).kind === "whole" ? value : Number(value.toPrecision(size === 1 ? 7 : 5)));
}

/**
 * "Damping ratio h = 0.05", or "Envelope: Step".
 * @param {Store} store
 * @param {string} key
 * @param {string} [value]
 */
export function describeSetting(store, key, value = store.get(key)) {
  const { kind, name, symbol, options } = store.parameter(key);
  if (kind === "choice") return `${name}: ${options.find((option) => option[0] === value)?.[1]}`;
  if (kind === "flag") return `${name}: ${value === "1" ? "yes" : "no"}`;
  if (kind === "text")
    return `${name}: ${value
      .trim()
      .replace(/\s*\n\s*/g, " | ")
      .replace(/(?<=.{200}).+/s, "…")}`;
  return `${name}${symbol && " "}${symbol} = ${shownNumber(store, key, value)} ${shownUnit(store, key)[0]}`.trimEnd();
}
