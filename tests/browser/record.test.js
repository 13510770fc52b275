import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  assertClose,
  drag,
  drop,
  enter,
  exported,
  linked,
  panel,
  picture,
  settled,
  summary,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();

const file = (name, text) => ({ name, buffer: Buffer.from(text) });
const at2 = (values, title = "Test", quantity = "ACCELERATION TIME SERIES IN UNITS OF G") =>
  `PEER NGA STRONG MOTION DATABASE RECORD\n${title}\n${quantity}\nNPTS= ${values.length}, DT= .0100 SEC\n${values.join("\n")}\n`;
const steady = (value) => Array(101).fill(value);
const facts = (page) =>
  panel(page, "record.measures")
    .locator("dd")
    .allTextContents()
    .then((texts) => texts.map((text) => text.replace(/\s/g, " ")));
const chooser = (page) => page.locator('select[name="record"]');
const cells = (page, id) =>
  panel(page, id)
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

/** Does `action`, and waits until the chosen record is the one called `name`. */
async function opening(page, name, action) {
  await action();
  await page.waitForFunction(
    (name) => document.querySelector('[name="record"]').selectedOptions[0].text === name,
    name,
  );
  await settled(page);
}

test("a chosen AT2 file opens at once, shows what was understood, and feeds the overview", async (t) => {
  const page = await visit(t, "view=record&record-scale=3");
  await opening(page, "pulse.dat", async () => {
    const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Open…").click()]);
    await picker.setFiles({ ...file("pulse.dat", at2(steady(1))), mimeType: "text/plain" });
  });
  // 1 g for 1 s gives a velocity of g, and an Arias intensity of πg/2.
  assert.deepEqual(await facts(page), ["1.00 g", "981 cm/s", "15.40 m/s", "0.90 s"]);
  assert.match(await page.innerText(".understood"), /PEER AT2, read in g: 101 samples at 0\.01 s, peak 1 g/);
  await page.evaluate(() => (location.hash += "&record-unit=in/s2"));
  await settled(page);
  assert.deepEqual((await facts(page)).slice(0, 2), ["386 in/s²", "386 in/s"]);
  await enter(page, "record-scale", 2);
  await page.getByRole("button", { name: "Overview" }).click();
  await settled(page);
  // 2g/ω²·(1 + e^(−πh/√(1 − h²))) at T = 1 s and h = 0.05, in the inches that were chosen above.
  assert.match(await panel(page, "overview.response").innerText(), /pulse\.dat \(× 2\)[^]*largest peak is 36\.3\sin/);
});

test("a bare column is previewed, asks for unit and step, and can be corrected", async (t) => {
  const page = await visit(t, "view=record", PHONE);
  await drop(page, file("bare.txt", "0\n120,5\n-250\n30\n"));
  const [dialog, accept] = [page.locator("dialog"), page.getByRole("button", { name: "Use this record" })];
  assert.match(await dialog.innerText(), /120,5[^]*does not state its unit or time step/);
  assert.equal(await accept.isDisabled(), true);
  await dialog.getByLabel("Unit of the values").selectOption("m/s2");
  await dialog.getByLabel("Time step").fill("soon");
  await dialog.getByText(/"soon", but must be/).waitFor();
  await dialog.getByLabel("Time step").fill("0,02");
  await dialog.getByText("Is its unit really m/s²?").waitFor();
  assert.equal(await dialog.evaluate((element) => element.scrollWidth <= element.clientWidth), true);
  await opening(page, "bare.txt", () => accept.click());
  assert.equal((await facts(page))[0], "25.5 g");

  await page.getByRole("button", { name: "Correct…" }).click();
  await dialog.getByLabel("Unit of the values").selectOption("cm/s2");
  await dialog.getByLabel("Time step").press("Enter");
  await page.getByText("read in cm/s²: 4 samples at 0.02 s").waitFor();
  await settled(page);
  assert.equal((await facts(page))[0], "0.255 g");
  assert.equal(await chooser(page).locator("> option").count(), 2);
});

test("a stated unit is questioned above 5 g, and one answer can serve several files", async (t) => {
  const page = await visit(t, "view=record");
  await drop(page, file("loud.at2", at2(steady(300))));
  await page.getByText("Is its unit really g?").waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await drop(page, file("a.txt", "1\n2\n"), file("b.txt", "3\n4\n"));
  await page.getByLabel("Unit of the values").selectOption("m/s2");
  await page.getByLabel("Time step").fill("0.01");
  await page.getByLabel("Use these answers").check();
  await opening(page, "a.txt", () => page.getByLabel("Time step").press("Enter"));
  assert.deepEqual(await chooser(page).locator("> option").allTextContents(), ["El Centro 1940 NS", "a.txt", "b.txt"]);
});

test("pasted channels are switched, overlaid and removed, and resampling is told", async (t) => {
  const page = await visit(t, "view=record");
  await page.evaluate(() => navigator.clipboard.writeText("t\tNS (g)\tEW (g)\n0\t0\t0\n0.01\t0.1\t-0.2\n0.04\t0\t0\n"));
  await opening(page, "Pasted record: NS (g)", () => page.keyboard.press("Control+V"));
  assert.match(await page.innerText(".understood"), /uneven.*resampled/);
  await page.getByRole("checkbox", { name: "EW (g)" }).check();
  await settled(page);
  assert.deepEqual((await cells(page, "record.intensity"))[0], ["PGA (g)", "0.100", "0.200"]);
  await opening(page, "Pasted record: EW (g)", () => page.getByRole("button", { name: "Remove", exact: true }).click());
  assert.equal((await facts(page))[0], "0.200 g");

  await page.getByRole("button", { name: "Paste…" }).click();
  await page.getByLabel("The record's text").fill(at2(steady(0.5)));
  await opening(page, "Pasted record", () => page.getByRole("button", { name: "Read", exact: true }).click());
  assert.equal((await facts(page))[0], "0.500 g");
});

test("each refused file is named with its cause, and the others still open", async (t) => {
  const page = await visit(t, "view=record");
  const velocity = file("v.at2", at2(steady(1), "Test", "VELOCITY TIME SERIES IN UNITS OF CM/S"));
  await opening(page, "good", () => drop(page, velocity, file("book.csv", "PK\x03\x04"), file("good", at2(steady(1)))));
  assert.match(await page.innerText(".notice.warning"), /v\.at2: Line 3.*velocity[^]*book\.csv.*workbook.*CSV/);
});

test("markup in a file's name or header stays text", async (t) => {
  const page = await visit(t, "view=record");
  const markup = "<img src=x onerror=alert(1)><b>bold</b>";
  await drop(page, file(markup, `${markup}\n1\n2\n`));
  assert.equal(await page.locator("dialog h2").textContent(), markup);
  assert.equal(await page.locator("img, b").count(), 0);
  await page.keyboard.press("Escape");
  await opening(page, markup, () => drop(page, file(markup, at2(steady(1), markup))));
  assert.equal(await page.textContent(".understood .channel"), markup);
  assert.ok((await panel(page, "record.measures").innerText()).includes(markup));
  assert.equal(await page.locator("img, b").count(), 0);
  await page.getByRole("button", { name: "Elastic spectra" }).click();
  await settled(page);
  assert.doesNotMatch(String(await exported(page, "record.spectrum", "SVG")), /<img|<b>/);
});

test("a drag zooms the traces, and the zoom can become a trim", async (t) => {
  const page = await visit(t, "view=record");
  const { x, y, width, height } = await panel(page, "record.acceleration").locator("canvas").boundingBox();
  await page.mouse.move(x + 0.3 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  const [from, to] = (await panel(page, "record.velocity").locator("canvas").getAttribute("data-ranges"))
    .split(" ")
    .map(Number);
  assert.ok(from > 6 && to < 20, `${from} to ${to}`);
  await page.getByRole("button", { name: "Trim to this view" }).click();
  await settled(page);
  assertClose(Number((await summary(page, "record.measures")).match(/lasting ([\d.]+)/)[1]), to - from, 0.05);
  await enter(page, "cut-start", 100);
  assert.match(await page.innerText('[data-key="cut-start"] .message'), /leaves too little/);
});

test("the spectrum of El Centro has the ordinates of an independent solution, on every kind of axes", async (t) => {
  const page = await visit(t, "view=record&tab=spectrum&period=2&damping=0.02&record-unit=m/s2");
  // From scipy.signal.lsim at steps of 0.0005 s.
  const [, ...ordinates] = (await cells(page, "record.ordinates"))[0].map(Number);
  [0.18964, 0.59578, 1.8717, 0.81242, 1.8729].forEach((value, k) => assertClose(ordinates[k], value, 1e-3 * value));
  const pictures = new Set();
  for (const axes of ["linear", "log", "tripartite", "log-period"]) {
    await enter(page, "record-axes", axes);
    pictures.add(await picture(page, "record.spectrum"));
  }
  assert.equal(pictures.size, 4);
  await enter(page, "period", 0.1);
  assert.match(await panel(page, "record.ordinates").innerText(), /under ten time steps/);
});

test("a click on the ranked spectra picks the period whose peaks are listed", async (t) => {
  const page = await visit(t, "view=record&tab=ranked&rank=20&excursion-level=0.5");
  const canvas = panel(page, "record.ranked").locator("canvas");
  await canvas.click({ position: { x: (await canvas.boundingBox()).width * 0.55, y: 100 } });
  await settled(page);
  await page.waitForFunction(() => location.hash.includes("period="));
  const { period } = await linked(page);
  assert.ok(period > 0.25 && period < 0.6, period);
  const rows = await cells(page, "record.peaks");
  const above = rows.filter((row) => Number(row[4]) > 0.5).length;
  assert.ok(rows.length === 20 && above > 0 && above < 20, `${above}`);
  assert.match(await summary(page, "record.excursions"), new RegExp(`T = ${period} s.* in ${above} half cycles`));
});

test("the theory is compared under both definitions and both windows", async (t) => {
  const page = await visit(t, "view=record&tab=theory&period=2.5");
  const counts = async () => (await cells(page, "record.misfit")).map((row) => Number(row[1]));
  const halfCycles = await counts();
  // About 2·duration/T = 25.
  assert.ok(halfCycles.length === 5 && halfCycles.every((count) => Math.abs(count - 25) <= 3), `${halfCycles}`);
  await enter(page, "peak-definition", "maxima");
  const maxima = await counts();
  assert.ok(maxima.every((count, k) => count > halfCycles[k]));
  await enter(page, "peak-window", "strong");
  assert.ok((await counts()).every((count, k) => count < maxima[k]));
});

test("with 200,000 samples, spectra are computed off the page's thread and the last damping wins", async (t) => {
  const page = await visit(t, "view=record&tab=spectrum");
  const resonant = Array.from({ length: 200_000 }, (_, k) => (0.1 * Math.sin(2 * Math.PI * 0.01 * k)).toFixed(5));
  await opening(page, "long.at2", () => drop(page, file("long.at2", at2(resonant))));
  // A figure that is computed on this thread now fails the test.
  await page.evaluate(async () => {
    const { Explorer } = await import("./pkg/peakscope.js");
    Explorer.prototype.figure = () => console.error("computed on the page's thread");
  });
  for (const fraction of [0.9, 0.1, 0.6]) await drag(page, "damping", fraction);
  const h = Number(await page.inputValue('[name="damping-box"]'));
  const [, shown, psa] = (await summary(page, "record.spectrum")).match(/h = ([\d.]+), PSA is ([\d.]+)\sg/).map(Number);
  assert.equal(shown, h);
  // At resonance the amplitude is the ground's over 2h.
  assertClose(psa, 0.1 / (2 * h), 0.002);
});
