import assert from "node:assert/strict";
import { test } from "node:test";
import { writeZip } from "../node/engine.js";
import { PHONE, assertLegible, drop, enter, exported, linked, panel, settled, useBrowser } from "./harness.js";

const visit = useBrowser();

const file = (name, text) => ({ name, buffer: Buffer.from(text) });
const wave = (k) => (0.2 * Math.sin(0.3 * k)).toFixed(4);
const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join("\n");
const at2 = (title, quantity = "ACCELERATION TIME SERIES IN UNITS OF G") =>
  `PEER NGA STRONG MOTION DATABASE RECORD\n${title}\n${quantity}\nNPTS= 200, DT= .0100 SEC\n${lines(200, wave)}\n`;
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Waits until the chosen record's name matches. */
async function chosen(page, pattern) {
  const isChosen = (source) =>
    new RegExp(source).test(document.querySelector('[name="record"]').selectedOptions[0].text);
  await page.waitForFunction(isChosen, pattern.source);
  await settled(page);
}

test("numbers that can be read in two ways are plotted both ways, and the user chooses", async (t) => {
  const page = await visit(t, "view=record", PHONE);
  const noise = (k) => ((Math.abs(Math.sin(k * 12.9898) * 43758.5453) % 1) - 0.5).toFixed(4);
  await drop(
    page,
    file("noise.txt", `g; dt=0.01\n${lines(100, (k) => [1, 2, 3].map((c) => noise(3 * k + c)).join(" "))}`),
  );
  await page.getByText("Which is right?").waitFor();
  assert.equal(await page.locator(".import-choices .sparkline").count(), 2);
  assert.equal(await button(page, "Use this record").isDisabled(), true);
  await assertLegible(page, ".import-choices", "the choice of readings");
  await page.getByLabel("A channel in each column").check();
  await button(page, "Use this record").click();
  await chosen(page, /noise\.txt: Column 1/);
  assert.match(await page.innerText(".understood"), /100 samples at 0\.01 s/);
});

test("the judgement that a file is not acceleration can be overruled", async (t) => {
  const page = await visit(t, "view=record");
  await drop(page, file("typo.csv", `Time (s),NS (cm/s)\n${lines(50, (k) => `${k / 100},${wave(k)}`)}`));
  await page.getByText(/holds velocity/).waitFor();
  await page.getByLabel("Read it as acceleration anyway").check();
  await page.getByLabel("Unit of the values").selectOption("g");
  await button(page, "Use this record").click();
  await chosen(page, /typo\.csv/);
  assert.match(await page.innerText(".understood"), /peak 0\.2 g\. Azimuth 0°/);
});

test("an archive opens on a horizontal channel, and lists what it skips", async (t) => {
  const page = await visit(t, "view=record");
  const files = [
    { name: "up.AT2", text: at2("Test, 1/1/2000, Dam, UP") },
    { name: "east.AT2", text: at2("Test, 1/1/2000, Dam, 90") },
    { name: "east.VT2", text: at2("Test, 1/1/2000, Dam, 90", "VELOCITY TIME SERIES IN UNITS OF CM/S") },
  ];
  await drop(page, file("dam.zip", writeZip({ files })));
  await chosen(page, /dam\.zip: east\.AT2/);
  assert.match(
    await page.innerText(".notice.warning"),
    /Opened 2 channels[^]*Azimuth 90°[^]*Skipped east\.VT2.*velocity/,
  );
});

test("an uncorrected record is offered the filter", async (t) => {
  const page = await visit(t, "view=record", PHONE);
  await drop(page, file("raw.txt", `Uncorrected acceleration in g\ndt = 0.01\n${lines(2000, wave)}`));
  await chosen(page, /raw\.txt/);
  await assertLegible(page, ".notice.offer", "the offer");
  await button(page, "Filter it").click();
  await settled(page);
  assert.equal((await linked(page))["high-pass"], "1");
});

test("a plot's CSV opens again: a trace as a record, and a spectrum as the design spectrum", async (t) => {
  const page = await visit(t, "view=record");
  await drop(page, file("trace.csv", await exported(page, "record.acceleration", "CSV")));
  await chosen(page, /trace\.csv/);
  // El Centro's count, step and peak.
  assert.match(await page.innerText(".understood"), /1,560 samples at 0\.02 s, peak 0\.319 g/);
  await drop(page, file("velocity.csv", await exported(page, "record.velocity", "CSV")));
  await page.getByText(/holds velocity/).waitFor();
  await button(page, "Cancel").click();

  await page
    .getByRole("button", { name: /spectra/ })
    .first()
    .click();
  await panel(page, "record.spectrum").waitFor();
  await settled(page);
  await drop(page, file("spectrum.csv", await exported(page, "record.spectrum", "CSV")));
  await button(page, "Use as design spectrum").click();
  await page.getByText(/“h = 0\.05: .*” was used/).waitFor();
  await settled(page);
  const state = await linked(page);
  assert.deepEqual([state.view, state["design-motion"]], ["design", "table"]);
});

test("a design spectrum says how it was read, and can come from a file", async (t) => {
  const page = await visit(t, "view=design&design-motion=table");
  const understood = page.locator(".spectrum-table .understood");
  assert.match(await understood.innerText(), /in g \(assumed\) against period in s \(assumed\)/);
  await enter(page, "design-spectrum", "Frequency (Hz), Sa (m/s2)\n0.25, 0.5\n2, 4.903\n20, 3");
  assert.match(
    await understood.innerText(),
    /m\/s² against frequency in Hz\. 3 periods from 0\.05 to 4\ss, peaking at 0\.5\sg/,
  );

  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.locator(".spectrum-table").getByText("Open…").click(),
  ]);
  // 4π²·0.1 m/s² is 0.403 g.
  await picker.setFiles({ ...file("site.csv", "T (s);Sd (m)\n0,05;0,0002\n1;0,1\n4;0,3"), mimeType: "text/csv" });
  await understood.getByText(/peaking at 0\.403\sg/).waitFor();
  assert.match(await page.innerText(".notices"), /displacement in m against period in s/);
});
