// The Peaks and Ductility views. Expected numbers are the papers' own, or from scipy: quadrature of their formulas,
// and `signal.lsim` for El Centro.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertClose,
  drag,
  enter,
  everySummary,
  panel,
  picture,
  run,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

const PRESETS = {
  peaks: [
    ["record.response", "25.2\u00a0cm", "Eq. 5"],
    ["peaks.expected", "1.92 ā", "Eq. 8"],
    ["peaks.mode", "1.93 ā", "Eq. 13"],
    ...["2.29", "2.29", "1.90"].map((ratio) => ["record.ratios", ratio, "Eq. 8"]),
    ...["1.05", "1.27", "1.27"].map((height) => ["record.heights", height, "Eq. 10"]),
  ],
  ductility: [
    ["ductility.mean", "at 1.45", "Eq. 15"],
    ["ductility.mean", "at 2.82", "Eq. 10"],
    ["ductility.mean", "at 2.16", "Eq. 15"],
    ["ductility.mean", "at 1.73", "Eq. 15"],
    ...["1.27", "1.45", "2.54"].map((mean) => ["ductility.density", `at ${mean}`, "Eq. 14"]),
    ["ductility.mean", "at 2.82", "Eq. 10"],
    ...["1.76", "2.38"].map((mean) => ["ductility.density", `at ${mean}`, "Eq. 9"]),
  ],
};

for (const [view, presets] of Object.entries(PRESETS)) {
  test(`every preset of the ${view} view gives its number and its formula`, async (t) => {
    const page = await visit(t, `view=${view}&epsilon=0.9&peaks=7&rank=2`);
    assert.equal(await page.locator("[name=preset] option").count(), presets.length + 1);
    for (const [k, [figure, number, equation]] of presets.entries()) {
      await page.selectOption("[name=preset]", String(k));
      await settled(page);
      assert.ok((await summary(page, figure)).includes(number), `${k}: ${await summary(page, figure)}`);
      assert.equal(await page.inputValue("[name=preset]"), String(k));
      assert.ok(
        await panel(page, figure).locator(".formula", { hasText: equation }).locator("math").count(),
        `${k} lacks a formula`,
      );
    }
  });
}

test("the tables follow the printed rounding on request", async (t) => {
  const page = await visit(t, "view=peaks&tab=tables&epsilon=0");
  const row = (table, k) =>
    panel(page, `peaks.table-${table}`).locator("tbody tr").nth(k).locator("td").allInnerTexts();
  assert.equal((await row(1, 4))[1], "1.676");
  await enter(page, "rounding", true);
  assert.equal((await row(1, 4))[1], "1.71");
  await enter(page, "epsilon", 0.4);
  assert.deepEqual((await row(2, 3)).slice(0, 4), ["10", "1.68", "1.48", "1.40"]);
  assert.deepEqual((await row(3, 4)).slice(0, 4), ["100", "2.15", "2.05", "2.00"]);
});

test("the asymptotic form leaves a gap, with the reason", async (t) => {
  const page = await visit(t, "view=peaks&show-asymptotic=1&epsilon=1");
  assert.match(await panel(page, "peaks.expected").locator(".warning").innerText(), /s·N > 1/);
  assert.doesNotMatch(await summary(page, "peaks.expected"), /Asymptotic/);
});

test("the inverse questions have their closed forms for Rayleigh peaks", async (t) => {
  // 40·e^(−2.25) = 4.22; (1 − e^(−2.25))⁴⁰ = 1.2%; √(−ln(1 − 0.9^(1/40))) = 2.44.
  const page = await visit(t, "view=peaks&tab=levels&epsilon=0&times=1");
  assert.match(await summary(page, "peaks.count"), /4\.22 are expected.*1\.2%/);
  assert.match(await summary(page, "peaks.level"), /2\.44 ā/);
});

test("independent peaks land on the order statistic, and an oscillator's on neither model", async (t) => {
  const page = await visit(t, "view=peaks&tab=experiment");
  await run(page, "peaks.ranks");
  const [independent, oscillator] = await everySummary(page);
  assertClose(Number(independent.match(/averages ([\d.]+)/)[1]), 1.6303, 0.006);
  assert.match(independent, /on the true order statistic, [\d.]+% below Amini/);
  assert.match(oscillator, /below the true order statistic, [\d.]+% below Amini/);

  // The same seed gives the same result on any number of workers.
  const prepare = (other) =>
    other.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 }));
  const other = await visit(t, "view=peaks&tab=experiment", { prepare, reducedMotion: "reduce" });
  await run(other, "peaks.ranks");
  assert.deepEqual(await everySummary(other), [independent, oscillator]);
});

test("a long experiment follows the sliders, and can be stopped", async (t) => {
  const page = await visit(t, "view=peaks&tab=experiment&trials=1000000&peaks=2000");
  await run(page, "peaks.ranks", "running");
  await page.locator("[name=rank]").press("Home");
  await panel(page, "peaks.independent")
    .getByText(/trials the largest of 2000/)
    .waitFor();
  await run(page, "peaks.ranks", "stopped");
  const stopped = await everySummary(page);
  await page.waitForTimeout(400);
  assert.deepEqual(await everySummary(page), stopped);
});

test("sampled ductilities match the theory, and have the Markov property", async (t) => {
  for (const [given, mean] of [
    ["maximum", 1.4453],
    ["yield", 2.8151],
  ]) {
    const page = await visit(t, `view=ductility&tab=experiment&given=${given}`, { reducedMotion: "reduce" });
    await run(page, "ductility.sample");
    const [, found, error] = (await summary(page, "ductility.sample"))
      .match(/averages ([\d.]+) ± ([\d.]+)/)
      .map(Number);
    assertClose(found, mean, 4 * error);
  }
  const page = await visit(t, "view=ductility&tab=markov", { reducedMotion: "reduce" });
  await run(page, "ductility.markov");
  assert.match(await summary(page, "ductility.markov"), /makes no difference.*next peak up, χ² = \d{3}/);
});

test("Pin keeps ghosts until it is pressed again", async (t) => {
  const page = await visit(t, "view=ductility&tab=distribution");
  await page.getByRole("button", { name: "Pin" }).click();
  await drag(page, "maximum", 0.45);
  const withGhosts = await picture(page, "ductility.density");
  assert.match(await panel(page, "ductility.density").locator(".legend").innerText(), /Pinned/);
  await page.getByRole("button", { name: "Unpin" }).click();
  await settled(page);
  assert.notEqual(await picture(page, "ductility.density"), withGhosts);
});
