// Links, saved files, history and exports.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertClose,
  downloaded,
  drag,
  drop,
  enter,
  everySummary,
  exported,
  fromMenu,
  linked,
  panel,
  picture,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();
const released = (name) => readFileSync(new URL(`../released/${name}`, import.meta.url));
const NAME = '=1+1 <b>&"Ω.AT2';
const STEP = {
  name: NAME,
  buffer: `PEER\n${NAME}\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1001, DT= .0100 SEC\n${" .1000000E+00\n".repeat(1001)}`,
};

async function copyLink(page) {
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("The link is copied").waitFor();
  return (await page.evaluate(() => navigator.clipboard.readText())).split("#")[1];
}

async function withRecord(t, state) {
  const page = await visit(t, state);
  await drop(page, STEP);
  await page.waitForFunction(() => /record=[1-9]/.test(location.hash));
  await settled(page);
  return page;
}

test("a copied link restores a view to the pixel, ghosts included", async (t) => {
  const page = await visit(t, "view=ductility&tab=mean");
  await page.getByRole("button", { name: "Pin" }).click();
  await enter(page, "family", "epsilon");
  await drag(page, "peaks", 0.4);
  const copy = await visit(t, await copyLink(page));
  assert.equal(await picture(copy, "ductility.mean"), await picture(page, "ductility.mean"));
  assert.deepEqual(await everySummary(copy), await everySummary(page));
});

test("a link says that a loaded record is not in it, and a saved file brings it along", async (t) => {
  const page = await withRecord(t, "damping=0.013");
  const link = await copyLink(page);
  assert.match(await page.innerText(".notices"), /record is not included/);
  const other = await visit(t, link);
  assert.match(await other.innerText(".notices"), /a link does not hold/);

  const buffer = await downloaded(page, () => fromMenu(page, "Save to a file"));
  const [chooser] = await Promise.all([
    other.waitForEvent("filechooser"),
    fromMenu(other, "Open a record or saved file"),
  ]);
  await chooser.setFiles({ name: "anything.dat", mimeType: "text/plain", buffer });
  await panel(other, "overview.response").getByRole("heading", { name: "<b>" }).waitFor();
  await settled(other);
  assert.equal(await picture(other, "overview.response"), await picture(page, "overview.response"));
  assert.deepEqual(JSON.parse(await downloaded(other, () => fromMenu(other, "Save to a file"))), JSON.parse(buffer));
});

test("a file and a link of format 1 open whole", async (t) => {
  const page = await visit(t, released("link-1.txt").toString().trim());
  assert.match(await summary(page, "ductility.density"), /6 excursions, the ductility is expected at 1\.76/);
  assert.match(await panel(page, "ductility.density").locator(".legend").innerText(), /Pinned/);
  // A sudden 1 m/s² takes an undamped oscillator of 1 s to 2/ω² = 5.07 cm.
  const text = released("file-1.json").toString();
  for (const buffer of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    await page.getByRole("button", { name: "Peaks", exact: true }).click();
    await drop(page, { name: "saved.json", buffer });
    await panel(page, "overview.response").getByText("largest peak is 5.07\u00a0cm").waitFor();
  }
  assert.equal(await page.locator(".notice").count(), 0);
});

test("a bad saved file is refused with the cause, and nothing is lost", async (t) => {
  const page = await withRecord(t, "epsilon=0.7");
  const [before, good] = [await everySummary(page), JSON.parse(released("file-1.json"))];
  const withField = (field) => JSON.stringify({ ...good, records: [{ ...good.records[0], ...field }] });
  for (const [buffer, cause] of [
    [JSON.stringify(good).slice(0, 90), "cut short"],
    ['{"type":"Feature"}', "did not save it"],
    [JSON.stringify({ ...good, version: 3 }), "version 3"],
    [withField({ acceleration: [1, null] }), "not a list of numbers"],
    [withField({ dt: -1 }), "-1"],
    [Buffer.from(withField({ name: "Düzce" }), "latin1"), "as UTF-8"],
  ]) {
    await drop(page, { name: "bad.json", buffer });
    await page.locator(".notice", { hasText: cause }).waitFor();
    await settled(page);
    assert.deepEqual(await everySummary(page), before);
  }
});

test("Back and Forward undo whole drags, and Reset", async (t) => {
  const page = await visit(t, "view=overview");
  const box = () => page.inputValue("[name=epsilon-box]");
  await drag(page, "epsilon", 1);
  await drag(page, "epsilon", 0);
  await page.getByRole("button", { name: "Reset" }).click();
  assert.equal(await box(), "0.4");
  for (const [move, value] of [
    ["goBack", "0"],
    ["goBack", "1"],
    ["goBack", "0.4"],
    ["goForward", "1"],
  ]) {
    await page[move]();
    assert.equal(await box(), value);
    assert.equal(await page.inputValue("[name=epsilon]"), value);
  }
  assert.equal((await linked(page)).epsilon, "1");
});

test("CSV holds every digit with its unit", async (t) => {
  const page = await visit(t, "view=peaks&tab=one&epsilon=0");
  const [head, ...rows] = (await exported(page, "peaks.density", "CSV")).toString().trim().split("\r\n");
  assert.match(head, /^"Height of a maximum η \(σ\)","Rayleigh/);
  assert.equal(rows.length, 201);
  for (const [eta, density] of rows.map((row) => row.split(",").map(Number))) {
    assertClose(density, Math.max(0, eta) * Math.exp(-0.5 * eta * eta), 1e-15);
  }
});

test("pictures carry the title, legend and parameters, and a user's text stays text", async (t) => {
  const page = await withRecord(t, "period=0.7");
  const svg = (await exported(page, "overview.response", "SVG")).toString();
  const parsed = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      tags: [...new Set([...picture.querySelectorAll("*")].map(({ tagName }) => tagName))].sort(),
      text: picture.documentElement.textContent.replace(/\s+/g, " "),
    };
  }, svg);
  assert.deepEqual(parsed.tags, ["circle", "polygon", "polyline", "svg", "text"]);
  for (const part of ["Sway in", '<b>&"Ω', "largest peak", "Natural period T = 0.7 s", "Sway (cm)"])
    assert.ok(parsed.text.includes(part), part);

  const png = await exported(page, "overview.response", "PNG");
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 1800]);
  assert.ok(png.length > 30_000, "the picture is nearly empty");

  await page.getByRole("button", { name: "Record", exact: true }).click();
  await settled(page);
  for (const figure of ["record.acceleration", "record.measures"]) {
    const csv = (await exported(page, figure, "CSV")).toString();
    assert.doesNotMatch(csv, /(^|[,;\n\ufeff])"[=+@-]/, figure);
  }
});
