// Drags sliders and loads and removes records for ten minutes, or for MINUTES, and then loads 100 records.
import { readFileSync } from "node:fs";
import { follow, launch, settled } from "../../tests/browser/site.js";
import { drag } from "../drag.js";
import { DT, earthquake } from "../motions.js";

const VIEWS = ["Overview", "Peaks", "Ductility", "Spectra", "Design", "Record"];
/** A minute of shaking at 200 samples a second. */
const SAMPLES = 12_000;
const MB = 1e6;

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page, view: string) => Promise<void>} */
const show = (page, view) => page.click(`header nav button:text-is("${view}")`).then(() => settled(page));

/**
 * Drops records on the page. No two are alike, so nothing that is kept of one can serve another.
 * @param {Page} page
 * @param {number} first the number of the first
 * @param {number} count
 */
async function load(page, first, count) {
  const motion = Array.from(earthquake(SAMPLES));
  const files = Array.from({ length: count }, (_, k) => {
    const rows = motion.map((a, j) => `${(j * DT).toFixed(3)},${(a * (1 + (first + k) / 1000)).toFixed(6)}`);
    return [`motion-${first + k}.csv`, ["time (s),acceleration (m/s2)", ...rows].join("\n")];
  });
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
  // A handle on the option would keep its record alive, so a locator waits for it.
  await page
    .locator(`option:text("motion-${first + count - 1}")`)
    .first()
    .waitFor({ state: "attached" });
  await settled(page);
}

/**
 * The bytes in use after a collection: the page's objects and arrays, and the memory of each instance of the engine.
 * @param {Page} page
 * @param {string} base
 */
async function inUse(page, base) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  const engine = `import("${base}pkg/peakscope.js").then((glue) => glue.default()).then(({ memory }) => memory.buffer.byteLength)`;
  const engines = await Promise.all([page, ...page.workers()].map((thread) => Object(thread).evaluate(engine)));
  return engines.reduce((sum, bytes) => sum + bytes, usedSize + embedderHeapUsedSize + backingStorageSize);
}

/**
 * The most that Linux has ever given the page's process, which holds its workers too.
 * @param {import("playwright-core").Browser} browser
 */
async function peakOfProcess(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const status = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  return 1024 * Math.max(...status.map((path) => Number(readFileSync(path, "utf8").match(/VmHWM:\s*(\d+)/)?.[1])));
}

/** @param {import("../harness.js").Report} report */
export default async function memory(report) {
  const site = await launch();
  const page = await site.open();
  const minutes = Number(process.env.MINUTES ?? 10);
  const sizes = [];
  for (const end = Date.now() + 60_000 * minutes; Date.now() < end;) {
    await load(page, sizes.length, 1);
    for (const view of VIEWS) {
      await show(page, view);
      for (const slider of (await page.locator(".controls input[type=range]:visible").all()).slice(0, 2)) {
        await slider.evaluate(drag, 1);
      }
    }
    await page.getByRole("button", { name: "Remove", exact: true }).first().click();
    await follow(page, "view=overview");
    sizes.push(await inUse(page, site.base));
  }
  // The first rounds start the workers and fill their caches.
  const [early, late] = [sizes[Math.floor(sizes.length / 4)], sizes[sizes.length - 1]];
  report({
    name: `memory after ${minutes} minutes, over that after a quarter of them`,
    value: late / early,
    unit: "×",
    atMost: 1.1,
    note: `${(early / MB).toFixed(1)} MB to ${(late / MB).toFixed(1)} MB; ${sizes.length} rounds`,
  });
  await page.context().close();

  const full = await site.open();
  await load(full, 0, 100);
  for (const view of VIEWS) await show(full, view);
  const note = `100 records of ${SAMPLES} samples, after every view`;
  report({ name: "memory in use", value: (await inUse(full, site.base)) / MB, unit: "MB", note });
  if (process.platform === "linux") {
    report({
      name: "peak of the page's whole process",
      value: (await peakOfProcess(site.browser)) / MB,
      unit: "MB",
      note,
    });
  }
  await site.close();
}
