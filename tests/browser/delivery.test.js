// The site and the single file that `cargo xtask dist` writes, and what happens when things go wrong.
import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import {
  assertSound,
  downloaded,
  enter,
  exported,
  follow,
  fromMenu,
  onPath,
  picture,
  ROOT,
  run,
  summary,
  useBrowser,
} from "./harness.js";
import { launchWebKit } from "./webkit.js";

const visit = useBrowser();
const VIEWS = ["overview", "peaks", "ductility", "spectra", "record", "design"];

/** A copy of the single file, alone in a folder. */
function offlineCopy(t) {
  const folder = mkdtempSync(join(tmpdir(), "peakscope-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(ROOT, "dist/peakscope.html"), join(folder, "my copy.html"));
  return pathToFileURL(join(folder, "my copy.html")).href;
}

async function tour(page) {
  assert.match(await summary(page, "overview.expected"), /1\.63 ā/);
  for (const view of VIEWS) {
    await follow(page, `view=${view}`);
    await assertSound(page, view);
  }
  await follow(page, "view=spectra&accelerograms=100");
  await run(page, "spectra.simulation");
  assert.match(await summary(page, "spectra.largest"), /100 accelerograms/);
}

test("the single file runs from a disk with no network, simulation and export included", async (t) => {
  const page = await visit(t, "", { url: offlineCopy(t), offline: true, reducedMotion: "reduce" });
  await tour(page);
  assert.match((await exported(page, "spectra.largest", "SVG")).toString(), /^<svg/);
});

test("the site runs under a sub-path, offers the single file, and may contact no other host", async (t) => {
  const { base } = visit.site();
  const page = await visit(t, "", { url: `${base}dist/`, reducedMotion: "reduce" });
  await tour(page);
  const copy = await downloaded(page, () => fromMenu(page, "Download for offline use"));
  assert.ok(copy.equals(readFileSync(join(ROOT, "dist/peakscope.html"))));
  const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
  assert.match(policy, /^default-src 'none'/);
  const sources = policy.split(";").flatMap((directive) => directive.trim().split(" ").slice(1));
  assert.deepEqual([...new Set(sources.filter((source) => !source.startsWith("'sha256-")))].sort(), [
    "'none'",
    "'self'",
    "'wasm-unsafe-eval'",
    "data:",
  ]);
});

test("Firefox runs every view of the site and of the single file, and a simulation", async (t) => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => browser.close());
  for (const url of [`${visit.site().base}dist/`, offlineCopy(t)]) {
    const page = Object.assign(await browser.newPage(), { problems: [] });
    page.on("pageerror", (error) => page.problems.push(error.message));
    await page.goto(url);
    await page.waitForSelector("main", { timeout: 60_000 });
    for (const view of VIEWS) {
      await follow(page, `view=${view}`);
      await assertSound(page, view);
    }
    await follow(page, "view=peaks&tab=experiment&run=peaks.ranks");
    await page.waitForFunction(() => /10,000 trials.*on the true order statistic/.test(document.body.innerText), {
      timeout: 60_000,
    });
  }
});

test("WebKit runs every view of the site and of the single file, and a simulation", async (t) => {
  const browser = await launchWebKit();
  t.after(() => browser.close());
  const isDrawn = `!document.body.dataset.busy && document.querySelector("canvas[data-ranges]") !== null`;
  for (const url of [`${visit.site().base}dist/`, offlineCopy(t)]) {
    await browser.open(url);
    await browser.until(`/expected at 1\\.63 ā/.test(document.body.innerText)`);
    for (const view of VIEWS) {
      await browser.evaluate(`location.hash = "view=${view}"`);
      await browser.until(`document.body.dataset.view === "${view}" && ${isDrawn}`);
      assert.equal(await browser.evaluate(`document.querySelector(".fault:not([hidden])")?.textContent`), null, view);
    }
    await browser.evaluate(`location.hash = "view=peaks&tab=experiment&run=peaks.ranks"`);
    await browser.until(`/10,000 trials.*on the true order statistic/.test(document.body.innerText)`);
  }
});

test("a browser that cannot run it is told why", async (t) => {
  for (const [cripple, reason] of [
    ["delete window.WebAssembly", /lacks WebAssembly/],
    ["WebAssembly.validate = () => false", /lacks SIMD/],
  ]) {
    const page = await visit.site().browser.newPage();
    await page.addInitScript(cripple);
    await page.goto(offlineCopy(t));
    assert.match(await page.innerText("body"), reason);
    await page.close();
  }
});

test("after a trap the engine restarts with the state kept", async (t) => {
  const page = await visit(t, "rank=5&epsilon=0.2");
  const trace = await picture(page, "overview.response");
  // Throwing from a call that the engine makes abandons it half-way through its work, as a trap does.
  await page.evaluate(() => {
    // As in Chrome before 115.
    WebAssembly.Instance = function () {
      throw new RangeError("WebAssembly.Instance is disallowed on the main thread");
    };
    const { entries } = Object;
    Object.entries = (object) => {
      if (!new Error().stack.includes("wasm")) return entries(object);
      Object.entries = entries;
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await enter(page, "yield", 2);
  assert.match(await page.innerText(".fault:visible"), /has restarted/);
  for (const [key, value] of [
    ["epsilon", 0],
    ["peaks", 10],
    ["yield", 0.75],
    ["period", 2],
    ["period", 1],
  ])
    await enter(page, key, value);
  assert.match(await summary(page, "overview.expected"), /5th largest of 10 peaks is expected at 0\.90 ā/);
  assert.equal(await picture(page, "overview.response"), trace);
  await assertSound(page);
});
