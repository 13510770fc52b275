import assert from "node:assert/strict";
import { test } from "node:test";
import { DT, earthquake } from "../../bench/motions.js";
import {
  designSpectrum,
  intensityMeasures,
  readRecord,
  responseSpectrum,
  writeRecord,
  writeZip,
} from "../node/engine.js";
import {
  PHONE,
  assertClose,
  assertLegible,
  assertSound,
  downloaded,
  drop,
  enter,
  exported,
  fromMenu,
  panel,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

const G = 9.80665;
const TARGET = { kind: "eurocode8", type: 1, ground: "C", ag: 0.25 * G };
const PERIODS = Array.from({ length: 600 }, (_, k) => 0.2 * 10 ** (k / 599));

/** A different stretch of one long motion for each `k`. */
const motion = (k, samples = 3000) => earthquake(samples + 411 * k).slice(-samples - 200 * k, k ? -200 * k : undefined);
const at2 = (station, direction, acceleration, dt = DT) => ({
  name: `${station}-${direction}.AT2`,
  text: writeRecord({ acceleration, dt, format: "at2", name: `Test, 1/1/2000, ${station}, ${direction}` }).text,
});
const asFile = ({ name, text }) => ({ name, buffer: Buffer.from(text) });
const press = (page, name) =>
  page
    .getByRole("button", { name })
    .click()
    .then(() => settled(page));
const facts = (page, id) =>
  panel(page, id)
    .locator("dd")
    .allTextContents()
    .then((all) => all.map((text) => text.replace(/\s/g, " ")));
const column = (page, k) => page.locator(`.suite-table tbody td:nth-child(${k})`).allTextContents();
const psa = ({ acceleration, dt }, periods = PERIODS) =>
  responseSpectrum({ acceleration, dt, periods, damping: 0.05 }).psa;

async function open(page, ...files) {
  await drop(page, ...files);
  await page.getByText(/^Opened /).waitFor();
  await page.locator(".notice.progress").waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Dismiss" }).first().click();
  await settled(page);
}

/** Opens the export dialog with the button called `name`, fills it in and saves. */
async function save(page, name, { format = "at2", unit = "g", step = "" } = {}) {
  await page.getByRole("button", { name }).click();
  const dialog = page.locator("dialog");
  await dialog.getByLabel("Format").selectOption(format);
  await dialog.getByLabel("Unit").selectOption(unit);
  await dialog.getByLabel("Time step").fill(step);
  await assertLegible(page, "dialog");
  const [file, bytes] = await Promise.all([
    page.waitForEvent("download"),
    downloaded(page, () => dialog.getByRole("button", { name: "Save" }).click()),
  ]);
  return { name: file.suggestedFilename(), bytes };
}

function archive() {
  const files = ["Alpha", "Beta"].flatMap((station, k) =>
    ["000", "090", "UP"].map((direction, j) => at2(station, direction, motion(3 * k + j))),
  );
  return { name: "download.zip", buffer: writeZip({ files }) };
}

test("a dropped ZIP becomes a scaled suite, whose exported records meet the rule", async (t) => {
  const page = await visit(t, "view=record&tab=suite");
  await open(page, archive());
  assert.equal(await page.innerText(".suite-table h3"), "Records: 4 of 7 in the suite");
  assert.match(await panel(page, "suite.scaling").innerText(), /falls short/);
  await press(page, "Scale the suite");
  assert.match(await panel(page, "suite.scaling").innerText(), /meets the rule/);
  assert.equal(await page.getByRole("button", { name: "Scale the suite" }).count(), 0);
  await assertSound(page);

  const { bytes } = await save(page, "Export the suite…", { unit: "cm/s2" });
  const { channels } = readRecord({ bytes });
  assert.deepEqual(
    channels.map(({ member }) => member.match(/(Alpha|Beta).0\d0/)[0].replace(/\W|_/, " ")),
    ["Alpha 000", "Alpha 090", "Beta 000", "Beta 090"],
  );
  assert.ok(bytes.includes("factors.csv"));
  const [spectra, wanted] = [
    channels.map((channel) => psa(channel)),
    designSpectrum({ target: TARGET, periods: PERIODS }).psa,
  ];
  const lowest = Math.min(...wanted.map((target, k) => spectra.reduce((sum, own) => sum + own[k], 0) / 4 / target));
  assert.ok(lowest >= 0.9, String(lowest));
  assertClose(parseFloat((await facts(page, "suite.scaling"))[0]), 100 * lowest, 0.25);

  await page.locator(".suite-table tbody input[type=text]").nth(1).fill("0.1");
  await page.keyboard.press("Enter");
  await settled(page);
  assert.match(await panel(page, "suite.scaling").innerText(), /falls short[^]*below 1\/4/);
  await press(page, "Use it in Design");
  assert.equal(await panel(page, "question.suite").locator("tbody tr").count(), 4);
  assert.match(await panel(page, "question.suite").innerText(), /does not meet its rule/);
  await assertSound(page);
});

test("the table sorts and unticks, and ASCE 7 gives a pair one factor", async (t) => {
  const page = await visit(t, "view=record&tab=suite&suite-rule=asce7&suite-target=asce7");
  await open(page, archive());
  await press(page, "Scale the suite");
  const factors = await page
    .locator(".suite-table tbody input[type=text]")
    .evaluateAll((boxes) => boxes.map(({ value }) => value));
  assert.deepEqual([factors[1], factors[3], factors[4]], [factors[2], "1", factors[5]]);
  assert.notEqual(factors[1], factors[4]);
  await press(page, "PGV (cm/s)");
  const velocities = (await column(page, 5)).map(Number);
  assert.deepEqual(
    velocities,
    velocities.toSorted((a, b) => a - b),
  );
  await page.getByRole("checkbox", { name: /Beta.*090/ }).uncheck();
  await settled(page);
  assert.match(await panel(page, "suite.scaling").innerText(), /Beta.* has no partner in the suite/);
  await press(page, "Lower peaks");
  assert.match(await summary(page, "suite.ranks"), /8th largest peak averages 0\.\d\d of the largest over 3 records/);
});

test("two channels pair themselves, unequal steps are told of, and the pair can be corrected", async (t) => {
  const page = await visit(t, "view=record&tab=pairs", PHONE);
  await open(page, asFile(at2("Gamma", "000", motion(0))), asFile(at2("Gamma", "090", motion(1, 1000), 0.01)));
  assert.match(
    await panel(page, "record.rotated").innerText(),
    /RotD50 is[^]*resampled from 0\.01 s to 0\.005 s[^]*padded with/,
  );
  assert.match(await summary(page, "record.directions"), /on a bearing of \d+°/);
  await assertSound(page);
  await enter(page, "partner", "none");
  assert.match(await panel(page, "record.rotated").innerText(), /has no second component/);
  await enter(page, "partner", "0");
  assert.match(await summary(page, "record.rotated"), /Gamma-000\.AT2 and El Centro/);
});

test("a long record is exported whole, and reopens with the same spectrum and PGV", async (t) => {
  const page = await visit(t, "view=record");
  const original = { acceleration: earthquake(30_001), dt: DT };
  await open(page, asFile(at2("Long", "000", original.acceleration)));
  const periods = [0, 0.05, 0.3, 2];
  const files = [
    await save(page, "Export this record…"),
    await save(page, "Export this record…", { format: "csv", unit: "in/s2" }),
  ];
  assert.deepEqual(
    files.map(({ name }) => name),
    ["Long-000.AT2", "Long-000.csv"],
  );
  const bare = await save(page, "Export this record…", { format: "column", step: "0.0025" });
  assert.equal(bare.name, "Long-000_g_dt0.0025.txt");
  const given = [
    ...files.map(({ bytes }) => ({ bytes })),
    { bytes: await exported(page, "record.acceleration", "CSV") },
    { bytes: bare.bytes, unit: "g", dt: 0.0025 },
  ];
  for (const file of given) {
    const [{ acceleration, dt }] = readRecord(file).channels;
    psa({ acceleration, dt }, periods).forEach((value, k) => assertClose(value / psa(original, periods)[k], 1, 1e-5));
    assertClose(intensityMeasures({ acceleration, dt }).pgv / intensityMeasures(original).pgv, 1, 1e-5);
  }
});

test("artificial accelerograms reopen at a round step, end at rest and have the misfit that is shown", async (t) => {
  const page = await visit(t, "view=record&tab=artificial&artificial-count=3&suite-target=is1893");
  const { channels } = readRecord(await save(page, "Export the set…").then(({ bytes }) => ({ bytes })));
  assert.deepEqual(
    channels.map(({ dt }) => dt),
    [0.01, 0.01, 0.01],
  );
  for (const { acceleration, dt } of channels) {
    let [v, d] = [0, 0];
    for (const a of acceleration) d += dt * (v += dt * a);
    assertClose(Math.hypot(v, d), 0, 1e-5);
  }
  const periods = Array.from({ length: 900 }, (_, k) => 0.05 * 80 ** (k / 899.001));
  const [spectra, wanted] = [
    channels.map((own) => psa(own, periods)),
    designSpectrum({ target: { kind: "is1893", soil: "II", pga: 0.18 * G }, periods }).psa,
  ];
  const lowest = Math.min(...wanted.map((target, k) => (spectra[0][k] + spectra[1][k] + spectra[2][k]) / 3 / target));
  assertClose(parseFloat((await facts(page, "suite.artificial"))[1]), 100 * lowest, 0.5);
  await page.getByRole("button", { name: "Add them to the records" }).click();
  await page.getByText("now among the records").waitFor();
  await press(page, "Scaling");
  assert.equal(await page.innerText(".suite-table h3"), "Records: 3 of 4 in the suite");
});

test("processing shows before and after, typed periods take 0, and one choice of units reaches every view", async (t) => {
  const page = await visit(t, "view=record&record-unit=m/s2");
  await enter(page, "end-at-rest", true);
  assert.match(await panel(page, "record.displacement").innerText(), /Before processing[^]*After/);
  assert.match(await panel(page, "record.intensity").innerText(), /Before\s+After[^]*PGA \(m\/s²\)/);
  await fromMenu(page, "US units");
  await settled(page);
  assert.deepEqual((await facts(page, "record.measures")).slice(0, 2), ["0.319 g", "14.2 in/s"]);
  for (const [state, id, pattern] of [
    ["view=record&tab=spectrum&record-periods=0 0.5 1", "record.ordinates", /Sd \(in\)[^]*\n0\s+0\s+0\s+0\.3188/],
    ["view=overview", "overview.response", /\d\sin\b/],
    ["view=design", "question.behaviour", /\d\skip/],
  ]) {
    await page.evaluate((hash) => (location.hash = hash), `${state}&system=us`);
    await settled(page);
    assert.match(await panel(page, id).innerText(), pattern);
  }
});
