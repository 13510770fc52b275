import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  assertClose,
  assertSound,
  downloaded,
  drag,
  enter,
  fromMenu,
  linked,
  panel,
  picture,
  run,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

const STEADY = "view=design&design-motion=spectra&strength=level&psd-level=0.03&banded=0&envelope=step&duration=20";

const factText = (page, id, label) =>
  panel(page, id).locator(".facts > div", { hasText: label }).first().locator("dd").textContent();
const fact = async (page, id, label) => parseFloat(await factText(page, id, label));
const title = (page, id) => panel(page, id).locator("h3").textContent();

async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

async function example(page, label) {
  await page.getByLabel("Worked examples").selectOption({ label });
  await settled(page);
}

const cell = (page, name) => page.locator(`.frame-editor input[name="${name}"]`);

async function type(page, name, text) {
  await cell(page, name).fill(text);
  await cell(page, name).blur();
  await settled(page);
}

async function paste(page, name, text) {
  await cell(page, name).evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
  await settled(page);
}

test("the frame's example can be edited into another frame", async (t) => {
  const page = await visit(t, "view=design");
  await page.getByLabel("Worked examples").selectOption({ label: "A six-storey frame to Eurocode 8" });
  await settled(page);
  assert.match(await factText(page, "design.frame", "Governing limit"), /^Storey \d drift$/);
  await enter(page, "roof-limit", 0.9);
  assert.equal(await factText(page, "design.frame", "Governing limit"), "Roof");
  const firstMode = await picture(page, "design.drawing");
  await enter(page, "frame-mode", 2);
  assert.notEqual(await picture(page, "design.drawing"), firstMode);

  await enter(page, "storeys", 3);
  await enter(page, "bays", 2);
  await press(page, "Make all typical");
  await paste(page, "storey-height[2]", "3.3\t80\t150\t104\n3,3\t80\t155\t107\r\n4.2\t80\t160\t110\n");
  // OpenSees gives this frame periods of 0.66179 and 0.19142 s.
  assert.equal(await fact(page, "design.frame", "First period"), 0.662);
  assert.match(await panel(page, "design.drawing").locator("h3").textContent(), /Mode 2: 0\.191/);

  await enter(page, "yield-curvatures", "typed");
  const strong = await fact(page, "design.frame", "Highest curvature");
  await type(page, "beam-yield-curvature[0]", "1");
  assert.ok((await fact(page, "design.frame", "Highest curvature")) > 2 * strong);
  assert.match(await summary(page, "design.frame"), /beam in bay \d of floor 1/);

  await fromMenu(page, "US units");
  await settled(page);
  await type(page, "span[0]", "25");
  assertClose(Number((await linked(page))["span-list"]), 7.62, 1e-12);
  await press(page, "Calculation sheet");
  assert.match(await summary(page, "design.frame-inputs"), /3 storeys.*25\.0\sft, 19\.7\sft/);
});

test("a fault is shown at its own cell", async (t) => {
  const page = await visit(t, `${STEADY}&tab=frame`);
  const reason = (name) => cell(page, name).locator("+ .message").textContent();
  await type(page, "floor-mass[1]", "0");
  assert.match(await reason("floor-mass[1]"), /Floor mass is “0”, but must be/);
  await type(page, "floor-mass[1]", "");
  assert.equal(await reason("floor-mass[1]"), "");
  await paste(page, "beam-ei[0]", "1\n2");
  assert.match(await reason("beam-ei[0]"), /past the edge/);
  await type(page, "damping[1]", "0");
  assert.match(await reason("damping[1]"), /mode 2 is 0.*diverge/);
});

test("the tab opens on the true answer, and says where the theory parts from it", async (t) => {
  const page = await visit(t, "view=design&yield-curvatures=typed&beam-yield-curvature=3&column-yield-curvature=1");
  await press(page, "Frame");
  // A separate solver, which OpenSees confirms, puts this ground storey's rotation ductility at about 16.
  assertClose(await fact(page, "design.frame-truth", "Worst hinge"), 16, 1.5);
  assert.match(
    await summary(page, "design.frame-truth"),
    /100 random motions.*Storey 1 is soft.*column \d in storey 1/,
  );
  assert.match(
    await summary(page, "design.hinge-ductility"),
    /columns of storey 1 reach 1\d\.\d, where it gives 6\.\d/,
  );
  const chance = await fact(page, "design.frame-truth", "Chance of passing");
  await enter(page, "drift-limit", await fact(page, "design.frame-truth", "Largest drift"));
  assertClose(await fact(page, "design.frame-truth", "Chance of passing"), 50, 3);
  assert.ok(chance < 40);

  const still = await picture(page, "design.sway");
  await page.getByLabel("Moment shown").fill("300");
  await settled(page);
  assert.notEqual(await picture(page, "design.sway"), still);
});

test("a longer run can be stopped, and sharpens the answer", async (t) => {
  const page = await visit(
    t,
    `${STEADY}&tab=hinges&storeys=2&bays=1&yield-curvatures=coefficient&frame-motions=100000`,
  );
  await run(page, "design.frame-ensemble", "running");
  await page.waitForFunction(() => document.querySelector(".runner progress").value > 0.002);
  await run(page, "design.frame-ensemble", "stopped");
  assert.ok(parseInt((await summary(page, "design.frame-truth")).replace(/^From |,/g, "")) > 200);
  await page.locator("summary", { hasText: "Random motions" }).click();
  await enter(page, "frame-motions", 150);
  await run(page, "design.frame-ensemble");
  assert.match(await summary(page, "design.frame-truth"), /^From 150 random motions/);
});

test("the ratio's slider moves the frame between a beam mechanism and a soft storey", async (t) => {
  const page = await visit(t, "view=design&tab=pushover");
  await press(page, "Try weaker or stronger columns");
  await drag(page, "strength-ratio", 0.9);
  assert.equal(await title(page, "design.mechanism"), "A beam mechanism");
  assert.match(await summary(page, "design.capacity"), /median demand at .* which is \d(\.\d|\d)% (above|below)/);
  await drag(page, "strength-ratio", 0);
  assert.equal(await title(page, "design.mechanism"), "A soft storey");
  await assertSound(page);
});

test("each worked example shows what it promises, on a phone too", async (t) => {
  const page = await visit(t, "view=design&tab=hinges", PHONE);
  await example(page, "A frame with strong columns");
  assert.match(await summary(page, "design.frame-truth"), /share the drift.*end of the beam/);
  await example(page, "A frame with a soft ground storey");
  assert.match(await summary(page, "design.frame-truth"), /Storey 1 is soft/);
  await example(page, "A tall frame where P–Δ matters");
  assert.ok((await fact(page, "design.frame-truth", "Chance of collapse")) > 10);
  await assertSound(page);
  await enter(page, "beam-ei", 0.5);
  assert.match(await page.locator('[data-key="p-delta"] .message').textContent(), /unstable under its own weight/);
});

test("a control says which parts of the frame ignore it, and can take them back", async (t) => {
  const page = await visit(t, `${STEADY}&tab=frame&damping-list=-+0.02&beam-ei-list=-+-+-+-+-+-+80`);
  const note = (key) => page.locator(`[data-overrides="${key}"]`);
  assert.match(await note("column-ei").innerText(), /^Storeys 1 and 2 keep their own values/);
  assert.match(await note("damping").textContent(), /^Mode 2 keeps its own value/);
  assert.ok(await note("beam-ei").isHidden());
  await enter(page, "storeys", 7);
  assert.match(await note("beam-ei").innerText(), /^Floor 7 keeps/);
  await press(page, "Apply to all: Column EI");
  assert.ok(await note("column-ei").isHidden());
  assert.equal(await cell(page, "column-ei[0]").inputValue(), "");
});

test("the script holds the frame on the page, and the record's own motion", async (t) => {
  const page = await visit(t, "view=design&tab=hinges&design-motion=record&storeys=2&yield-curvatures=moments");
  await type(page, "column-moment[1]", "-5");
  assert.match(await cell(page, "column-moment[1]").locator("+ .message").textContent(), /Column yield moment is “-5”/);
  await type(page, "column-moment[1]", "123");
  const script = String(
    await downloaded(page, () => page.getByRole("button", { name: "Save OpenSeesPy script" }).click()),
  );
  assert.match(script, /\nNAME = "El Centro 1940 NS"\nHEIGHTS = \[4\.2, 3\.3\]\n/);
  assert.match(script, /COLUMN_MOMENTS = \[\s+\[500000\.0, .*\s+\[123000\.0, /);
});
