// Phones, keyboards, screen readers and projectors.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  allTabs,
  assertLegible,
  assertSound,
  brokenWords,
  enter,
  DESKTOP,
  follow,
  fromMenu,
  linked,
  panel,
  PHONE,
  picture,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

async function assertAccessible(page, label) {
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
  );
  assert.equal(found.length, 0, `${label}: ${found.join("\n")}`);
}

for (const [name, options] of [
  ["a desktop in the light theme", DESKTOP],
  ["a phone in the dark theme", { ...PHONE, colorScheme: "dark" }],
]) {
  test(`on ${name}, every tab fits and axe-core finds nothing`, async (t) => {
    // The page's policy would report the inline styles that axe-core copies.
    const page = await visit(t, "", { ...options, reducedMotion: "reduce", bypassCSP: true });
    await page.evaluate(axe.source);
    const states = [
      ...(await allTabs(page)).map(({ state }) => state),
      "lesson=period&step=2",
      "lesson=spectrum&step=2",
      "view=design&pin=view%3Ddesign%26period%3D2%26v%3D2",
      "epsilon=9&rank=50",
    ];
    for (const state of states) {
      await follow(page, state);
      await assertSound(page, state);
      await assertAccessible(page, state);
      assert.deepEqual(await brokenWords(page), [], state);
      const captions = await page
        .locator(":is(.summary, .note, .intro, caption, .warnings p):visible")
        .allTextContents();
      assert.doesNotMatch(captions.join(" "), /, but must be|\b[a-z]+_[a-z]+\b/, state);
      assert.ok((await page.locator(".tabs button").count()) <= 5, state);
    }
    await fromMenu(page, "Glossary");
    await assertAccessible(page, "the glossary");
    await page.keyboard.press("Escape");
    for (const name of ["Lessons", "Write your own…", "Add steps", "Add this view…"]) {
      await page.getByRole("button", { name }).click();
      await assertAccessible(page, name);
    }
  });
}

test("on a phone, an affected plot is in sight while a slider moves under a finger", async (t) => {
  const page = await visit(t, "", { ...PHONE, reducedMotion: "reduce" });
  const slider = page.locator("[name=damping]");
  await slider.scrollIntoViewIfNeeded();
  await slider.tap();
  await settled(page);
  assert.notEqual((await linked(page)).damping, undefined);
  const [plot, dock] = await Promise.all([
    panel(page, "overview.response").locator("canvas").boundingBox(),
    page.locator(".controls").boundingBox(),
  ]);
  assert.ok(plot.y >= 0 && plot.y + plot.height <= dock.y);
  await panel(page, "overview.response").locator("canvas").tap();
  assert.match(await page.locator(".probe-tip:visible").innerText(), /Time: /);
});

test("a canvas has a pixel for each of the screen's", async (t) => {
  const page = await visit(t, "", { deviceScaleFactor: 2.5 });
  const [pixels, width] = await page
    .locator("canvas")
    .first()
    .evaluate((canvas) => [canvas.width, canvas.getBoundingClientRect().width]);
  assert.equal(pixels, Math.round(2.5 * width));
});

test("the keyboard reaches help, a slider and a plot's data, with the focus in sight", async (t) => {
  const page = await visit(t);
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.locator(`${selector}:focus`).count()); presses++) {
      assert.ok(presses < 80, selector);
      await page.keyboard.press("Tab");
      assert.equal(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle), "solid");
    }
  };
  await tabTo(".help");
  await page.keyboard.press("Enter");
  assert.match(await page.innerText("[data-key=period] .help-card p"), /^How long the building takes/);
  assert.ok(await page.locator("[data-key=period] .sketch").isVisible());
  await tabTo("[name=rank]");
  await page.keyboard.press("ArrowRight");
  await settled(page);
  assert.match(await panel(page, "overview.expected").locator("canvas").getAttribute("aria-label"), /4th largest/);
  await tabTo('[data-figure="overview.expected"] [aria-label="Data and export"]');
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  assert.match(await panel(page, "overview.expected").locator("thead").innerText(), /Number of peaks N/);
});

test("presenter mode shows one large plot, and the theme repaints it", async (t) => {
  const page = await visit(t);
  await panel(page, "overview.yield").getByRole("button", { name: "Present this figure" }).click();
  await settled(page);
  assert.equal(await page.locator(".panel:visible").count(), 1);
  const sliders = await page.locator("input[type=range]:visible").evaluateAll((all) => all.map(({ name }) => name));
  assert.deepEqual(sliders.sort(), ["epsilon", "excursions", "yield"]);
  const { width, height } = await page.locator("canvas:visible").boundingBox();
  assert.ok(width > 900 && height > 500);
  const light = await picture(page, "overview.yield");
  await fromMenu(page, "Dark theme");
  assert.notEqual(await picture(page, "overview.yield"), light);
  await page.keyboard.press("Escape");
  await settled(page);
  assert.equal(await page.locator(".panel:visible").count(), 6);
  assert.match(await summary(page, "overview.expected"), /1\.63 ā/);
});

test("a skip link reaches the plots, and tabs take arrow keys", async (t) => {
  const page = await visit(t, "view=peaks");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => document.activeElement.className), "figures");
  await page.locator(".tabs [aria-current=true]").press("ArrowRight");
  assert.equal((await linked(page)).tab, "one");
  await page.keyboard.press("End");
  assert.equal(await page.innerText(".tabs :focus"), "The paper");
});

test("a plot explains its own symbols, on a phone too", async (t) => {
  const page = await visit(t, "", PHONE);
  await panel(page, "overview.expected").getByRole("button", { name: "Explain the symbols" }).click();
  const titles = (await page.locator("dialog h4").allTextContents()).join();
  for (const name of ["Typical peak", "Expected n-th peak", "Number of peaks"])
    assert.ok(titles.includes(name), titles);
  assert.doesNotMatch(titles, /Ductility|Damping/);
  await assertLegible(page, "dialog");
});

test("every piece of help opens with words and no formula", async (t) => {
  const page = await visit(t);
  const openings = await page.evaluate(async () => {
    const [{ Explorer }, { termOf }] = await Promise.all([
      import("./pkg/peakscope.js"),
      import("./www/ui/help/cards.js"),
    ]);
    return Explorer.catalogue()
      .parameters.filter(({ about }) => about)
      .map((parameter) => termOf(parameter).plain);
  });
  assert.deepEqual(
    openings.filter((text) => /[=√∫²|]|_\{|Eqs?\. \d/.test(text)),
    [],
  );
});

test("Pin says what it pinned, shows the numbers before and after, and stays in its view", async (t) => {
  const page = await visit(t, "view=record");
  await page.getByRole("button", { name: "Pin", exact: true }).click();
  await enter(page, "record-scale", 2);
  assert.match(await page.innerText(".pin-bar"), /Scale factor = 1\b/);
  assert.match(await panel(page, "record.measures").innerText(), /0\.638\sg\s+pinned: 0\.319\sg/);
  await page.getByRole("button", { name: "Overview" }).click();
  await settled(page);
  assert.doesNotMatch(await page.innerText(".content"), /Pinned/);
});
