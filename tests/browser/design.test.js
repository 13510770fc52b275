import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertClose, enter, fromMenu, panel, picture, run, settled, summary, useBrowser } from "./harness.js";

const visit = useBrowser();

/** Kanai–Tajimi shaking for which tests/design has SciPy's answers. */
const STEADY = "view=design&design-motion=spectra&strength=level&psd-level=0.03&banded=0&envelope=step&duration=20";

const factText = (page, id, label) =>
  panel(page, id).locator(".facts > div", { hasText: label }).first().locator("dd").textContent();
const fact = async (page, id, label) => parseFloat(await factText(page, id, label));
const near = (got, expected, share = 0.01) => assertClose(got, expected, share * expected);
const message = (page, key) => page.locator(`[data-key="${key}"] .message`).filter({ visible: true }).textContent();

async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

test("the oscillator's example leads from a code spectrum to a calculation sheet", async (t) => {
  const page = await visit(t, "view=design&tab=oscillator");
  const answer = (label) => fact(page, "design.answer", label);
  // Eurocode 8, type 1, ground C, on the branch that falls as 1/T.
  const codePeak = (period) => (1000 * 0.25 * 9.80665 * 1.15 * 2.5 * 0.6 * period) / (2 * Math.PI) ** 2;
  near(await answer("Predicted elastic peak"), codePeak(1), 0.02);

  await enter(page, "period", 1.4);
  await enter(page, "drift-limit", 2);
  near(await answer("Predicted elastic peak"), codePeak(1.4), 0.02);
  const ductility = await answer("Expected ductility");
  const force = (500 * ((2 * Math.PI) / 1.4) ** 2 * 0.2) / (ductility * 1.5);
  near(await answer("Yield displacement"), 200 / ductility);
  near(await answer("Design force"), force);

  const before = await picture(page, "design.period");
  await press(page, "Design force");
  assert.notEqual(await picture(page, "design.period"), before);

  await fromMenu(page, "US units");
  await settled(page);
  near(await answer("Design force"), force / 4.448222);
  near(await answer("Allowed peak"), 200 / 25.4);

  await press(page, "Calculation sheet");
  await enter(page, "project", "<b>Pier 7</b>");
  await page.emulateMedia({ media: "print" });
  const sheet = await page.innerText("body");
  for (const part of [
    "<b>Pier 7</b>",
    "Natural period T = 1.4 s",
    "EN 1998-1:2004",
    "not a code check",
    "has converged",
    "Eq. 38",
  ]) {
    assert.ok(sheet.includes(part), part);
  }
  assert.match(sheet, /Peakscope \d+\.\d+\.\d+/);
  assert.doesNotMatch(sheet, /Copy link|Print or save/);
  const restored = await visit(t, (await page.locator(".sheet-foot a").getAttribute("href")).split("#")[1]);
  assert.equal(await summary(restored, "design.answer"), await summary(page, "design.answer"));
});

test("the Spectra view's motion gives SciPy's answers, and each fault is shown at its field", async (t) => {
  const page = await visit(t, `${STEADY}&tab=oscillator&known=allowed&allowed-displacement=80`);
  assert.equal(await fact(page, "design.answer", "Expected ductility"), 1.36);
  await enter(page, "allowed-displacement", 20);
  assert.match(await message(page, "allowed-displacement"), /0\.711 times the rms/);
  await enter(page, "known", "yield");
  await enter(page, "yield-displacement", 50);
  assert.equal(await fact(page, "design.answer", "Ductility demand"), 1.5);
  assert.match(await summary(page, "design.answer"), /8\.3 peaks.*98%.*4\.2%/);
  const warnings = () => panel(page, "design.answer").locator(".warnings").textContent();
  assert.doesNotMatch(await warnings(), /unsafe side/);
  await enter(page, "yield-displacement", 2);
  await enter(page, "period", 0.2);
  assert.match(await warnings(), /unsafe side/);
  await enter(page, "psd", "white");
  assert.match(await message(page, "banded"), /m₄ diverges/);
});

test("a pasted spectrum that cannot be met is not called converged", async (t) => {
  const page = await visit(t, "view=design&tab=ground&design-motion=table");
  assert.match(await summary(page, "design.fit"), /has converged/);
  await enter(page, "design-spectrum", "2 0.25\n0.5 1\n0.3 0.05\n0.1 0.05");
  assert.match(await summary(page, "design.fit"), /has not converged: from 0\.1 to 2 s/);
  await enter(page, "design-spectrum", "0.1 1\n0.5 one");
  assert.match(await message(page, "design-spectrum"), /Line 2/);
});

test("the check says where the theory and a yielding oscillator part ways", async (t) => {
  const page = await visit(
    t,
    `${STEADY}&tab=check&known=yield&period=2&yield-displacement=45&motions=600&count-shown=12`,
  );
  const peak = await fact(page, "design.loop", "Peak displacement");
  near(await fact(page, "design.history", "True ductility"), peak / 45);
  await run(page, "design.yielding");
  assert.match(await summary(page, "design.by-count"), /In 600 motions/);
  assert.match(await summary(page, "design.histogram"), /the true mean is/);
  assert.match(await panel(page, "design.by-count").locator(".warning").textContent(), /They part ways/);
  await enter(page, "checked-on", "record");
  assert.match(await summary(page, "design.history"), /El Centro/);
});

test("no tab is wider than a phone", async (t) => {
  const page = await visit(t, `${STEADY}&sheet=frame&yield-curvatures=typed`, PHONE);
  for (const tab of await page.locator(".tabs button").all()) {
    await tab.click();
    await settled(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
    assert.equal(await page.locator(".fault:visible").count(), 0);
  }
});
