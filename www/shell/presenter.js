// In presenter mode, hides the controls that do not affect the one plot.

/**
 * @param {import("./app.js").App} app
 * @param {HTMLElement} groups
 * @param {AbortSignal} signal
 */
export function keepRelevant(app, groups, signal) {
  /** @type {string | undefined} */
  let figure;
  /** It only grows, so that a slider cannot vanish in mid-drag when a refusal cuts the figure short. */
  let reads = new Set();
  const update = () => {
    const presented = app.presented();
    if (!presented && !figure) return;
    if (presented !== figure) [figure, reads] = [presented, new Set()];
    const panel = document.querySelector(/** @type {"section"} */ (".panel.presented"));
    for (const key of panel?.dataset.reads?.split(" ") ?? []) reads.add(key);
    const affects = (/** @type {Element} */ item) =>
      [item, ...item.querySelectorAll("[name], [data-key]")].some((part) =>
        reads.has(part.getAttribute("data-key") ?? part.getAttribute("name")),
      );
    for (const group of groups.children) {
      const items = [...group.querySelectorAll(":scope > :not(summary)")];
      const idle = items.filter((item) =>
        item.classList.toggle("idle", Boolean(figure) && reads.size > 0 && !affects(item)),
      );
      group.classList.toggle("idle", idle.length === items.length);
    }
  };
  app.scheduler.watch(update, signal);
}
