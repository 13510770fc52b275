import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertClose,
  assertSound,
  drag,
  drop,
  enter,
  linked,
  panel,
  picture,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

const factText = (page, id, label) =>
  panel(page, id).locator(".facts > div", { hasText: label }).first().locator("dd").textContent();
const fact = async (page, id, label) => parseFloat(await factText(page, id, label));

async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

test("the Design view opens on what the structure will do, and a drag ends on the full answer", async (t) => {
  const page = await visit(t, "v=2&view=design");
  assert.ok((await page.locator(".tabs button").count()) <= 5);
  const before = await fact(page, "question.behaviour", "Mean ductility");
  await drag(page, "ag", 0.8);
  assert.ok((await fact(page, "question.behaviour", "Mean ductility")) > 1.5 * before);
  const text = await panel(page, "question.behaviour").innerText();
  for (const part of ["From 4096 random motions", "5% damping", "10 s of strong shaking", "3–11%"])
    assert.ok(text.includes(part), part);
  for (const id of ["question.period", "question.intensity"]) {
    assert.match(await panel(page, id).locator(".legend").innerText(), /Basu.*Equal displacement.*Annex B.*Nassar/s);
  }
});

test("a drift limit that no strength meets leads to a period that does, and on to a sheet", async (t) => {
  const page = await visit(t, "v=2&view=design");
  await press(page, "How strong must it be?");
  await enter(page, "drift-limit", 0.5);
  assert.match(await factText(page, "question.strength", "Yield strength needed"), /^None/);
  await page.getByRole("button", { name: /^Set the period/ }).click();
  await settled(page);
  const strength = await factText(page, "question.strength", "Yield strength needed");
  assert.ok(parseFloat(strength) > 0.2);

  await press(page, "Ground motion");
  await press(page, "Calculation sheet");
  assert.equal(await page.locator(".sheet-head h2").textContent(), "Strength needed by one structure");
  assert.equal(await factText(page, "question.strength", "Yield strength needed"), strength);
  assert.match(await page.locator(".sheet-checks").innerText(), /Prepared.*Checked.*Approved/s);
  await page.locator(".tabs button", { hasText: "Basu and Gupta" }).click();
  await press(page, "Calculation sheet");
  assert.equal((await linked(page)).sheet, "oscillator");
});

test("with no limit chosen, the last design stays under the reason", async (t) => {
  const page = await visit(t, "v=2&view=design&question=strength&limit-drift=0");
  await enter(page, "limit-ductility", false);
  assert.match(await panel(page, "question.strength").locator(".fault").textContent(), /at least one limit/);
  assert.equal(await factText(page, "question.strength", "Governed by"), "Ductility");
});

test("a record dropped on the Design view becomes its source", async (t) => {
  const page = await visit(t, "v=2&view=design&damping=0&strength-as=reduction&reduction=3&period=4");
  // So brief a kick obeys the rule of equal energy: µ = (R² + 1)/2.
  const rows = Array.from({ length: 200 }, (_, k) => `${k / 200},${k === 5 ? 1 : 0}`);
  await drop(page, { name: "kick.csv", buffer: Buffer.from(["Time (s),Acceleration (g)", ...rows].join("\n")) });
  await page.waitForFunction(() => document.querySelector("dialog[open]") || location.hash.includes("design-motion"));
  if (await page.locator("dialog[open]").count()) await page.locator("dialog[open] button.primary").click();
  await page.waitForFunction(() => location.hash.includes("design-motion=record"));
  await settled(page);
  assertClose(await fact(page, "question.behaviour", "Ductility"), 5, 0.03);
  await assertSound(page);
});

// Separate ensembles of that structure give mean ductilities of 1.12 and 1.14.
test("Basu and Gupta's numbers have the truth beside them", async (t) => {
  const page = await visit(t, "v=2&view=design&tab=oscillator");
  const [theory, truth] = (await factText(page, "design.answer", "Expected ductility")).split("\ntruly ").map(Number);
  assert.equal(theory, 1.66);
  assertClose(truth, 1.13, 0.025);
  await enter(page, "drift-limit", 0.5);
  assert.match(await factText(page, "design.answer", "Design force"), /no force meets d/);
});

test("the Ductility view sets the truth beside the theory, and an oscillator yields as it is played", async (t) => {
  const page = await visit(t, "v=2&view=ductility", { reducedMotion: "reduce" });
  const truth = await fact(page, "ductility.truth", "True mean");
  await enter(page, "excursions", 10);
  assert.ok((await fact(page, "ductility.truth", "True mean")) > truth);
  await enter(page, "yield", 8);
  assert.match(await summary(page, "ductility.truth"), /Too few motions/);

  await press(page, "Watch it yield");
  await enter(page, "period", 0.5);
  await enter(page, "reduction", 4);
  assert.match(await summary(page, "ductility.loop"), /ductility of 3\.1[01]/);
  const ids = ["sway", "loop", "trace", "energy"].map((name) => `ductility.${name}`);
  const whole = await Promise.all(ids.map((id) => picture(page, id)));
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.waitForTimeout(300);
  for (const [k, id] of ids.entries()) assert.notEqual(await picture(page, id), whole[k], id);
  for (const motion of ["random", "sine", "pulse"]) {
    await enter(page, "shaken-by", motion);
    assert.match(await summary(page, "ductility.sway"), new RegExp(motion));
    assert.match(await summary(page, "ductility.energy"), /within 0\.[012]/);
  }
});

test("the Record view gives El Centro's textbook ductility, and its inverse", async (t) => {
  const page = await visit(t, "v=2&view=record&tab=inelastic&period=0.5&target-ductility=7.36");
  assertClose(await fact(page, "record.yielding", "Reduction factor"), 8, 0.1);
  await press(page, "Constant strength, R");
  await enter(page, "reduction", 4);
  const ratio =
    (await fact(page, "record.yielding", "Peak disp")) / (await fact(page, "record.yielding", "Yield disp"));
  assertClose(ratio, 3.11, 0.03);
  await enter(page, "stability", 0.3);
  assert.equal(await factText(page, "record.yielding", "Ductility"), "Collapse");
  await assertSound(page);
});
