// Expected numbers are from scipy: quadrature of the papers' formulas, and `signal.lsim` for El Centro.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertSound,
  drag,
  drop,
  enter,
  follow,
  linked,
  panel,
  picture,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();
const FIGURES = ["expected", "mode", "maximum", "yield", "response", "ranks"];
const pictures = (page) => Promise.all(FIGURES.map((name) => picture(page, `overview.${name}`)));
const ranges = async (page, id) =>
  (await panel(page, id).locator("canvas").getAttribute("data-ranges")).split(" ").map(Number);

test("it opens on a plain sentence and a shaking building, with every slider and the four plots in sight", async (t) => {
  const page = await visit(t, "", { reducedMotion: "no-preference" });
  assert.match(await page.innerText(".lead"), /earthquake/);
  const first = await picture(page, "overview.response");
  await page.waitForFunction(() => parseFloat(document.querySelector(".player .reading").textContent) > 2.2);
  assert.notEqual(await picture(page, "overview.response"), first);
  assert.match(await summary(page, "overview.expected"), /The 3rd largest of 40 peaks is expected at 1\.63 ā/);
  const bottoms = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().bottom));
  assert.equal((await bottoms(".controls input[type=range]")).filter((bottom) => bottom <= 900).length, 8);
  assert.equal((await bottoms(".panel")).filter((bottom) => bottom <= 900).length, 5);
});

test("each slider redraws and highlights just its own plots, while it is still held", async (t) => {
  const page = await visit(t);
  for (const [key, end, value, affected, figure, text] of [
    ["epsilon", 1, "1", "expected mode maximum yield", "expected", "at 1.07 ā"],
    ["rank", 0, "1", "expected mode response ranks", "expected", "The largest of 40 peaks is expected at 2.03 ā"],
    ["peaks", 1, "1000000", "expected mode maximum", "expected", "at 3.58 ā"],
    ["maximum", 1, "10", "maximum", "maximum", "expected at 4.71"],
    ["yield", 1, "10", "yield response", "yield", "expected at 1.021"],
    ["excursions", 0, "1", "maximum yield", "yield", "expected at 2.00"],
    ["period", 1, "20", "response ranks", "response", "is 20.0\u00a0cm"],
    ["damping", 1, "0.3", "response ranks", "response", "is 3.93\u00a0cm"],
  ]) {
    await follow(page, "view=overview");
    const before = await pictures(page);
    await drag(page, key, end, async () => {
      const during = await pictures(page);
      assert.equal(FIGURES.filter((_, k) => during[k] !== before[k]).join(" "), affected, key);
      const lit = await page
        .locator(".panel.affected")
        .evaluateAll((all) => all.map(({ dataset }) => dataset.figure.split(".")[1]));
      assert.deepEqual(lit.sort(), affected.split(" ").sort(), key);
      assert.ok(
        (await summary(page, `overview.${figure}`)).includes(text),
        `${key}: ${await summary(page, `overview.${figure}`)}`,
      );
    });
    assert.equal((await linked(page))[key], value);
    assert.equal(await page.inputValue(`[name="${key}-box"]`), value);
  }
});

test("axes hold still during a drag, and fit again after it", async (t) => {
  const page = await visit(t);
  const [, widest] = await ranges(page, "overview.yield");
  await drag(page, "yield", 0.3, async () => assert.equal((await ranges(page, "overview.yield"))[1], widest));
  assert.ok((await ranges(page, "overview.yield"))[1] < widest / 2);
});

test("the pointer and the arrow keys read values", async (t) => {
  const page = await visit(t);
  const canvas = panel(page, "overview.yield").locator("canvas");
  const tip = panel(page, "overview.yield").locator(".probe-tip");
  await canvas.hover();
  assert.match(await tip.innerText(), /Ductility µ: \d\.\d+\s+Density f\(µ\): 0\.\d+/);
  await page.mouse.move(0, 0);
  await canvas.press("ArrowRight");
  const first = await tip.innerText();
  await canvas.press("ArrowRight");
  assert.notEqual(await tip.innerText(), first);
});

test("a bad entry is named, and both it and the last good plot stay", async (t) => {
  const page = await visit(t);
  const before = await pictures(page);
  await enter(page, "epsilon", "1,2");
  assert.match(await page.innerText("[data-key=epsilon] .message"), /“1,2”.*from 0 to 1/);
  assert.equal(await page.inputValue("[name=epsilon-box]"), "1,2");
  await enter(page, "rank", 41);
  assert.match(await page.innerText("[data-key=rank]"), /n ≤ N[^]*at most 40/);
  assert.match(await panel(page, "overview.expected").locator(".fault").innerText(), /41.*40/);
  assert.equal((await pictures(page))[0], before[0]);
  await enter(page, "epsilon", "0,25");
  assert.equal((await linked(page)).epsilon, "0.25");
});

test("a bad link names each bad value, as text, and opens with the rest", async (t) => {
  const page = await visit(
    t,
    "view=nowhere&epsilon=7&rank=2&peaks=<img src=x>&__proto__=1&constructor=2&run=x&pin=rank%3D0&%E0%A4%A",
  );
  const notice = await page.innerText(".notice");
  for (const part of ["view=nowhere", "epsilon=7", "from 0 to 1", "<img src=x>", "run=x", "pin=rank=0"])
    assert.ok(notice.includes(part), part);
  assert.match(await summary(page, "overview.expected"), /2nd largest of 40/);
  await assertSound(page);
});

test("a dropped AT2 file replaces the record", async (t) => {
  // 0.1 g held for 10 s. A sudden load takes an undamped oscillator to twice its static displacement: 2·0.1·g/ω².
  const page = await visit(t, "damping=0");
  const head =
    "PEER NGA STRONG MOTION DATABASE RECORD\nStep\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1001, DT= .0100 SEC\n";
  await drop(page, { name: "step.AT2", buffer: head + " .1000000E+00\n".repeat(1001) });
  await panel(page, "overview.response").getByRole("heading", { name: /step/i }).waitFor();
  await settled(page);
  assert.match(await summary(page, "overview.response"), /largest peak is 4\.97\scm/);
});

test("Play sweeps a slider as one step of history", async (t) => {
  const page = await visit(t);
  const play = page.getByRole("button", { name: "Play Spectral width" });
  await play.click();
  await page.waitForFunction(() => document.querySelector("[name=epsilon-box]").value > 0.5);
  await play.click();
  await page.goBack();
  assert.equal(await page.inputValue("[name=epsilon-box]"), "0.4");
});

test("with a preference for less motion nothing moves until asked, and a film can be scrubbed", async (t) => {
  const page = await visit(t);
  const whole = await picture(page, "overview.response");
  await page.waitForTimeout(300);
  assert.equal(await picture(page, "overview.response"), whole);
  await page.getByLabel("Moment shown").fill("100");
  assert.equal(await page.innerText(".player .reading"), "3.1 s");
  assert.notEqual(await picture(page, "overview.response"), whole);
  await page.getByLabel("Moment shown").fill("1000");
  assert.equal(await picture(page, "overview.response"), whole);
});

test("one press takes ε, N and a from the response", async (t) => {
  // A resonant sine wave is smooth, and its peaks are little above √2 σ.
  const page = await visit(t, "record=901&damping=0.2");
  await page.getByRole("button", { name: /Use this sway/ }).click();
  const { epsilon, peaks, maximum } = await linked(page);
  assert.ok(
    epsilon < 0.15 && Math.abs(peaks - 44) <= 2 && maximum > 1.41 && maximum < 2,
    `${epsilon} ${peaks} ${maximum}`,
  );
});

test("the prediction comes nearer El Centro's first peak than steady shaking does", async (t) => {
  const page = await visit(t, "rank=1");
  const [record, steady, predicted, low, high] = (await summary(page, "overview.ranks"))
    .match(/[\d.]+(?=\scm)/g)
    .map(Number);
  assert.equal(record, 11.3);
  assert.ok(Math.abs(predicted - record) < Math.abs(steady - record) && low < record && record < high);
});

test("the row of buildings gives the spectrum", async (t) => {
  const page = await visit(t, "tab=spectrum&period=2&damping=0.02");
  assert.match(await summary(page, "overview.spectrum"), /largest sway is 19\.0\scm/);
});
