// Keeps a control supplied with a table that the engine computes.
import { Explorer } from "../../../pkg/peakscope.js";

/**
 * Calls `show` with a figure's table, or its fault, whenever that changes.
 * @param {import("../../shell/app.js").App} app
 * @param {string} id the figure's
 * @param {(table: import("../../../pkg/peakscope.js").FigureTable | undefined, fault: string) => void} show
 * @param {AbortSignal} signal
 */
export function followTable({ scheduler, engine }, id, show, signal) {
  /** @param {import("../../compute/scheduler.js").Outcome | undefined} outcome */
  const take = (outcome) => {
    const bytes = outcome?.value;
    if (outcome) show(bytes && engine.guard(() => Explorer.table(bytes)), outcome.fault?.message ?? "");
  };
  scheduler.add({ id, isWanted: () => true, isInSight: () => true, show: take }, signal);
}
