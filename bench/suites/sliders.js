// Drags every slider of every tab in Chromium, in real time, at full speed and with the processor throttled.
// VIEWS=a,b and TABS=a,b pick some, THROTTLE=1 or 4 picks one speed, and VERBOSE=1 lists each slider.
import { allTabs, follow, launch } from "../../tests/browser/site.js";
import { barePage, drag } from "../drag.js";
import { percentile } from "../harness.js";

const WINDOW = { viewport: { width: 1440, height: 1300 } };
/** The length of a drag. */
const SECONDS = 1;
/** Redraws a second, for each throttle. At full speed they are out of the 60 that a bare page should reach. */
const TARGETS = { 1: { overview: 50, others: 30 }, 4: { overview: 12, others: 12 } };
/** Milliseconds from the last input to the final picture, at full speed. */
const SETTLING = 150;

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page, rate: number) => Promise<unknown>} */
const throttle = async (page, rate) =>
  (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });

/**
 * For each slider of a tab, its slowest plot in sight.
 * @param {Page} page
 * @param {string} state that opens the tab
 */
async function dragAll(page, state) {
  const results = [];
  await follow(page, state);
  await page
    .locator("details.group")
    .evaluateAll((groups) => groups.forEach((group) => group.setAttribute("open", "")));
  for (const slider of await page.locator(".controls input[type=range]:visible").elementHandles()) {
    const input = /** @type {import("playwright-core").ElementHandle<HTMLInputElement>} */ (slider);
    const key = await input.getAttribute("name");
    if (!(await page.locator(`.panel[data-reads~="${key}"]:not(.chartless)`).count())) continue;
    const { frames, redraws, settling } = await input.evaluate(drag, SECONDS);
    const [slowest] = Object.entries(redraws).sort((a, b) => a[1] - b[1]);
    if (slowest) results.push({ name: `${key} in ${slowest[0]}`, frames, rate: slowest[1], settling });
    await follow(page, state);
  }
  return results;
}

/** @param {import("../harness.js").Report} report */
export default async function sliders(report) {
  const { VIEWS, TABS, THROTTLE, VERBOSE } = process.env;
  const site = await launch();
  for (const slowdown of /** @type {(1 | 4)[]} */ (THROTTLE ? [Number(THROTTLE)] : [1, 4])) {
    const [page, label] = [await site.open("", WINDOW), slowdown === 1 ? "" : ", throttled"];
    await throttle(page, slowdown);
    const tabs = (await allTabs(page)).filter(({ tab }) => TABS?.split(",").includes(tab) ?? true);
    for (const view of VIEWS?.split(",") ?? new Set(tabs.map(({ view }) => view))) {
      const blank = await site.browser.newPage(WINDOW);
      await throttle(blank, slowdown);
      const bare = await blank.evaluate(barePage, SECONDS);
      await blank.close();
      const results = [];
      for (const { state } of tabs.filter((tab) => tab.view === view)) results.push(...(await dragAll(page, state)));
      for (const { name, frames, rate, settling } of VERBOSE ? results : []) {
        console.error(`${name}: ${rate | 0} redraws in ${frames | 0} frames a second, final after ${settling | 0} ms`);
      }

      const spread = (/** @type {number[]} */ values) =>
        [0, 0.5, 1].map((p) => Math.round(percentile(values, p))).join(" / ");
      const [rates, waits] = [results.map(({ rate }) => rate), results.map(({ settling }) => settling)];
      const target = TARGETS[slowdown][view === "overview" ? "overview" : "others"] / (slowdown === 1 ? 60 : bare);
      const slowest = results[rates.indexOf(Math.min(...rates))];
      const met = rates.filter((rate) => rate >= target * bare).length;
      report({
        name: `${view}${label}: redraws of the slowest plot`,
        value: slowest.rate / bare,
        unit: "of a bare page's",
        atLeast: Number(target.toFixed(2)),
        note: `least / median / most: ${spread(rates)} a second; bare page ${Math.round(bare)}; ${met} of ${rates.length} sliders meet it; slowest: ${slowest.name}`,
      });
      report({
        name: `${view}${label}: last input to final picture`,
        value: Math.max(...waits),
        unit: "ms",
        atMost: slowdown === 1 ? SETTLING : undefined,
        note: `${spread(waits)} ms; ${waits.filter((wait) => wait <= SETTLING).length} within ${SETTLING}; longest: ${results[waits.indexOf(Math.max(...waits))].name}`,
      });
    }
    await page.context().close();
  }
  await site.close();
}
