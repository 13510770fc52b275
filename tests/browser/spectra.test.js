import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, drag, enter, exported, linked, panel, picture, run, settled, summary, useBrowser } from "./harness.js";

const visit = useBrowser();
const SIMULATION = "spectra.simulation";
const CALIBRATION = "spectra.calibration";
const STILL = { reducedMotion: "reduce" };

const samplesShown = async (page) => Number((await summary(page, "spectra.largest")).match(/Against (\d+)/)?.[1] ?? 0);
const waitForSamples = (page) =>
  panel(page, "spectra.largest")
    .getByText(/Against \d+/)
    .waitFor();
const waitUntil = (page, state) =>
  page.waitForSelector(`[data-experiment="${SIMULATION}"][data-state="${state}"]`).then(() => settled(page));
const table = async (page) =>
  String(await exported(page, "spectra.largest", "CSV"))
    .split("\n")
    .filter((line) => /^[\d,]/.test(line));

test("every tab draws its figures within a phone's width", async (t) => {
  const page = await visit(t, "view=spectra", PHONE);
  for (const name of ["Spectrum", "Ground motion", "Build-up", "The paper", "One response", "Calibration"]) {
    await page.getByRole("button", { name, exact: true }).click();
    await settled(page);
    assert.equal(await page.locator(".faulty").count(), 0, name);
    assert.ok((await page.locator("[data-figure] .summary").allTextContents()).every(Boolean), name);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
  }
});

test("the simulation agrees with the prediction, and shows how far off the published mean is", async (t) => {
  const page = await visit(t, "view=spectra&accelerograms=400", STILL);
  await run(page, SIMULATION);
  const [prediction, published] = (await summary(page, "spectra.largest")).matchAll(/off by ([\d.]+)%/g);
  assert.ok(prediction[1] < 3 && published[1] > 20, prediction.input);
  assert.match(await summary(page, "spectra.ranked"), /Against 400 accelerograms/);
  const methods = await panel(page, "spectra.errors").locator("tbody tr").allTextContents();
  for (const name of ["Kobori", "Davenport", "Cartwright", "Vanmarcke", "Kiureghian", "Boore"]) {
    assert.ok(
      methods.some((row) => row.includes(name)),
      name,
    );
  }
});

test("Stop keeps the samples so far, and Resume goes on from them", async (t) => {
  const page = await visit(t, "view=spectra&accelerograms=100000");
  await run(page, SIMULATION, "running");
  await waitForSamples(page);
  await run(page, SIMULATION, "stopped");
  const stopped = await samplesShown(page);
  await page.waitForTimeout(600);
  assert.ok(stopped > 0 && stopped < 100000);
  assert.equal(await samplesShown(page), stopped);
  await run(page, SIMULATION, "running");
  while ((await samplesShown(page)) === stopped) await page.waitForTimeout(100);
  assert.ok((await samplesShown(page)) > stopped);
});

test("a slider moved mid-run gives what a fresh run gives, on any number of workers", async (t) => {
  const withCores = (count) => ({
    prepare: (page) =>
      page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), count),
  });
  const page = await visit(t, "view=spectra&accelerograms=300&rank=1", withCores(2));
  await run(page, SIMULATION, "running");
  await waitForSamples(page);
  await page.locator("input[type=range][name=damping]").press("Home");
  await waitUntil(page, "done");
  assert.equal((await linked(page)).damping, "0");

  const fresh = await visit(t, "view=spectra&accelerograms=300&rank=1&damping=0", { ...withCores(4), ...STILL });
  await run(fresh, SIMULATION);
  const expected = await table(fresh);
  assert.ok(expected.length > 20);
  assert.deepEqual(await table(page), expected);
});

test("comparisons and sliders redraw the spectrum", async (t) => {
  const page = await visit(t, "view=spectra&rank=1");
  await page.getByText("Compare with").click();
  await enter(page, "show-vanmarcke", true);
  await enter(page, "show-limits", true);
  assert.match(await panel(page, "spectra.largest").locator(".legend").textContent(), /Vanmarcke.*limits/);
  const before = await picture(page, "spectra.largest");
  await drag(page, "damping", 0.8);
  assert.notEqual(await picture(page, "spectra.largest"), before);
  await enter(page, "band-low", 10);
  assert.match(await panel(page, "spectra.largest").locator(".warnings").textContent(), /resonant response/);
});

test("a pasted table is used, and a bad one is refused at its control", async (t) => {
  const page = await visit(t, "view=spectra&tab=motion&psd=table");
  await enter(page, "psd-table", "omega\tS\n2\t0\n8\t1,5\n30\t0");
  assert.match(await summary(page, "spectra.psd"), /highest at 8.00 rad/);
  await enter(page, "psd-table", "2 0\n8 -1");
  assert.match(await page.locator('[data-key="psd-table"] .message').textContent(), /row 2 is -1.*never negative/);
  assert.match(await summary(page, "spectra.psd"), /highest at 8.00 rad/);
});

test("the paper's calibration can be repeated, and its constants applied", async (t) => {
  const page = await visit(t, "view=spectra&tab=calibration&accelerograms=200", STILL);
  await page.locator("select[name=preset]").selectOption({ label: "Kobori and Minai's example" });
  await run(page, CALIBRATION);
  // An independent ensemble's mean of 2.3145 m/s at this period makes λ = 3.24.
  assert.match(await summary(page, "spectra.lambda"), /needs 3\.[123]\d/);
  await page.getByRole("button", { name: "Apply the fit to Eq. 279" }).click();
  await page.getByRole("button", { name: "Spectrum", exact: true }).click();
  await settled(page);
  assert.ok((await linked(page))["lambda-infinity"] > 3.2);
  await page.getByText("Compare with").click();
  await enter(page, "show-bounds", true);
  assert.match(await panel(page, "spectra.largest").textContent(), /refitted.*upper bound uses λ = 3\./);
});
