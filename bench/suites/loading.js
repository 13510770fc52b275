// A first visit to the published site, at 1.6 Mbit/s with 150 ms of latency and the processor throttled four times.
import { statSync } from "node:fs";
import { DESKTOP, launch, PHONE, ROOT } from "../../tests/browser/site.js";
import { percentile } from "../harness.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const VISITS = 3;
/** @type {[string, import("playwright-core").BrowserContextOptions, string][]} */
const ARRIVALS = [
  ["desktop", DESKTOP, ""],
  ["phone", PHONE, ""],
  ["phone, by a link to Peaks", PHONE, "#view=peaks"],
];

/** Runs in the page before its own scripts. It notes when the first plot and the last have been painted. */
function watch() {
  const seen = (Object(window).seen = { plot: 0, all: 0, shift: 0 });
  const note = (/** @type {"plot" | "all"} */ name) => setTimeout(() => (seen[name] ||= performance.now()));
  const look = () => {
    if (document.querySelector("canvas[data-ranges]")) note("plot");
    if (seen.plot && !document.querySelector('.panel[aria-busy="true"]')) note("all");
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (seen.shift += Object(entry).value))).observe({
    type: "layout-shift",
    buffered: true,
  });
}

/** @param {import("../harness.js").Report} report */
export default async function loading(report) {
  const site = await launch();
  for (const [device, options, link] of ARRIVALS) {
    /** @type {Record<string, number>[]} */
    const visits = [];
    for (let visit = 0; visit < VISITS; visit++) {
      const page = await site.browser.newPage(options);
      const session = await page.context().newCDPSession(page);
      await session.send("Network.enable");
      await session.send("Network.emulateNetworkConditions", NETWORK);
      await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
      await page.addInitScript(watch);
      await page.goto(`${site.base}dist/${link}`);
      while (!(await page.evaluate("seen.all"))) await page.waitForTimeout(1000);
      const painted = `performance.getEntriesByName("first-contentful-paint")[0].startTime`;
      visits.push(await page.evaluate(`({ ...seen, outline: ${painted} })`));
      await page.close();
    }
    /** @type {[string, string, string, number?][]} */
    const measures = [
      ["outline", "purpose and layout in sight", "ms"],
      ["plot", "first plot", "ms", link ? undefined : 3000],
      ["all", "whole engine, and every plot", "ms"],
      ["shift", "cumulative layout shift", "", 0.05],
    ];
    for (const [key, name, unit, atMost] of measures) {
      const [least, value, most] = [0, 0.5, 1].map((p) =>
        percentile(
          visits.map((visit) => visit[key]),
          p,
        ),
      );
      const note = `median of ${VISITS} visits, ${[least, most].map((x) => Number(x.toPrecision(3))).join(" to ")}`;
      report({ name: `${device}: ${name}`, value, unit, atMost, note });
    }
  }
  await site.close();
  report({
    name: "the offline file",
    value: statSync(`${ROOT}/dist/peakscope.html`).size / 1000,
    unit: "kB",
    atMost: 1500,
  });
}
