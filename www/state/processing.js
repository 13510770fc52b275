// Each record's own settings. The state holds the chosen record's under their keys, and the others' in `processing`.

/**
 * @typedef {Record<string, string>} State
 * @typedef {Map<string, import("../../pkg/peakscope.js").Parameter>} Parameters
 */

/**
 * The settings of every record, by its id, that differ from their defaults.
 * @param {State} values
 * @param {Parameters} parameters
 * @returns {Map<string, State>}
 */
export function settingsByRecord(values, parameters) {
  const own = (/** @type {string[][]} */ pairs) =>
    Object.fromEntries(
      pairs.filter(([key, value]) => parameters.get(key)?.perRecord && value !== parameters.get(key)?.default),
    );
  const others = (values.processing ?? "").split(";").map((record) => record.split(":"));
  const all = new Map(others.map(([id, pairs = ""]) => [id, own(pairs.split(",").map((pair) => pair.split("=")))]));
  return all.set(values.record ?? "0", own(Object.entries(values)));
}

/**
 * `values` with these settings for its records, and with `record` chosen.
 * @param {State} values
 * @param {Parameters} parameters
 * @param {Map<string, State>} settings
 * @param {string} [record]
 * @returns {State}
 */
export function withSettings(values, parameters, settings, record = values.record) {
  const rest = Object.entries(values).filter(([key]) => key !== "processing" && !parameters.get(key)?.perRecord);
  const processing = [...settings]
    .map(([id, own]) => [id, Object.entries(own).map((pair) => pair.join("="))])
    .filter(([id, pairs]) => id !== (record ?? "0") && pairs.length)
    .map((parts) => parts.join(":"))
    .join(";");
  const chosen = settings.get(record ?? "0");
  return { ...Object.fromEntries(rest), ...(record && { record }), ...chosen, ...(processing && { processing }) };
}

/**
 * `values`, with the settings in `earlier` of each loaded record that it neither shows nor says anything of.
 * @param {State} values
 * @param {State} earlier
 * @param {Parameters} parameters
 */
export function keepingSettings(values, earlier, parameters) {
  const shown = ["0", ...(values.overlay ?? "").split(",")];
  const kept = [...settingsByRecord(earlier, parameters)].filter(([id]) => !shown.includes(id));
  return withSettings(values, parameters, new Map([...kept, ...settingsByRecord(values, parameters)]));
}
