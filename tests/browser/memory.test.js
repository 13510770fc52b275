// Nothing is lost: not by a reload, another tab, Back, a saved file or a lesson.
import assert from "node:assert/strict";
import { test } from "node:test";
import { downloaded, drop, enter, fromMenu, linked, panel, settled, useBrowser } from "./harness.js";

const visit = useBrowser();

/** A record of 1 s, whose peak in g tells it from the others. */
const record = (name, peak) => ({
  name,
  buffer: `PEER\n${name}\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 101, DT= .0100 SEC\n${Array.from({ length: 101 }, (_, k) => peak * Math.cos(k / 5)).join("\n")}\n`,
});
const [A, B, C] = [record("A", 0.1), record("B", 0.2), record("C", 0.3)];
const chooser = (page) => page.locator('select[name="record"]');
const loaded = async (page) =>
  (await chooser(page).locator("option").allTextContents()).filter((name) => name.length < 3).join();
const peak = async (page) =>
  parseFloat(await settled(page).then(() => panel(page, "record.measures").locator("dd").first().textContent()));
const choose = (page, label) => chooser(page).selectOption({ label });
const remove = (page) => page.getByRole("button", { name: "Remove", exact: true }).click();

async function load(page, ...files) {
  await drop(page, ...files);
  await chooser(page)
    .locator("option", { hasText: new RegExp(`^${files.at(-1).name}$`) })
    .waitFor({ state: "attached" });
  await settled(page);
}

/** Waits until the browser's storage holds so many records. */
async function stored(page, count) {
  const held = () => page.evaluate(async () => (await (await import("./www/state/shelf.js")).storedRecords()).length);
  for (let tries = 0; tries < 100 && (await held()) !== count; tries++) await page.waitForTimeout(50);
  assert.equal(await held(), count);
}

async function ready(page) {
  await page.waitForSelector("main");
  await settled(page);
  return page;
}

async function newTab(page, hash = "") {
  const tab = await page.context().newPage();
  await tab.goto(visit.site().base + hash);
  return ready(tab);
}

test("a reload and a closed tab keep the records, their processing and the settings, until they are cleared", async (t) => {
  const page = await visit(t, "view=record");
  await load(page, A, B);
  await enter(page, "record-scale", 3);
  await choose(page, "B");
  await stored(page, 2);
  await page.reload().then(() => ready(page));
  assert.deepEqual([await loaded(page), await peak(page)], ["A,B", 0.2]);

  const later = await newTab(page);
  await page.close();
  assert.equal(await peak(later), 0.2);
  await choose(later, "A");
  assert.equal(await peak(later), 0.3);

  await fromMenu(later, "Stored data");
  assert.match(await later.innerText("dialog"), /2 records/);
  await later.getByRole("button", { name: "Clear stored data" }).click();
  await stored(later, 0);
  const fresh = await newTab(later);
  assert.equal(await fresh.getAttribute("body", "data-view"), "overview");
  assert.equal(await loaded(fresh), "");
});

test("one tab's removals and additions leave another's work alone", async (t) => {
  const first = await visit(t, "view=record");
  await load(first, A, B);
  await stored(first, 2);
  const second = await newTab(first);
  await load(second, C);
  await remove(first);
  await first.waitForTimeout(300);
  await stored(second, 3);
  for (const tab of [first, second])
    await tab
      .bringToFront()
      .then(() => tab.reload())
      .then(() => ready(tab));
  assert.deepEqual([await loaded(first), await loaded(second)], ["B", "A,B,C"]);
});

for (const [name, cause, breakIt] of [
  ["refused", /refuses storage/, () => Object.defineProperty(window, "indexedDB", { get: () => undefined })],
  [
    "full",
    /storage is full/,
    () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException("", "QuotaExceededError");
      }),
  ],
]) {
  test(`when storage is ${name}, the page says so and goes on`, async (t) => {
    const page = await visit(t, "view=record", { prepare: (page) => page.addInitScript(breakIt) });
    await load(page, A);
    await page.locator(".notice.warning", { hasText: cause }).waitFor();
    assert.equal(await peak(page), 0.1);
  });
}

test("Back and a pin never show another record in the place of one that was removed", async (t) => {
  const page = await visit(t, "view=record");
  await load(page, A, B, C);
  await choose(page, "B");
  await page.getByRole("button", { name: "Pin", exact: true }).click();
  const { record: pinned } = await linked(page);
  await choose(page, "A");
  await remove(page);
  assert.equal(new URLSearchParams((await linked(page)).pin).get("record"), pinned);
  await page.goBack();
  assert.deepEqual([await loaded(page), await peak(page)], ["B,C", 0.2]);
});

test("processing stays with its record, overlaid or not", async (t) => {
  const page = await visit(t, "view=record");
  await load(page, A);
  await enter(page, "record-scale", 5);
  await load(page, B);
  assert.equal(await peak(page), 0.2);
  await page.getByRole("checkbox", { name: "A", exact: true }).check();
  await settled(page);
  assert.match(
    await panel(page, "record.intensity").locator("table").innerText(),
    /B\s+A \(× 5\)\s+PGA \(g\)\s+0\.2000?\s+0\.500/,
  );
  await choose(page, "A");
  assert.equal(await peak(page), 0.5);
});

test("a saved file joins the loaded records, and one of format 1 finds its own by their places", async (t) => {
  const other = await visit(t, "view=record");
  await load(other, A, B);
  const saved = await downloaded(other, () => fromMenu(other, "Save to a file"));

  const page = await visit(t, "view=record");
  await load(page, C, B);
  await enter(page, "record-scale", 2);
  await load(page, { name: "A", buffer: saved });
  assert.deepEqual([await loaded(page), await peak(page)], ["C,B,A", 0.1]);
  await choose(page, "C");
  assert.equal(await peak(page), 0.6);

  const pulse = (name, g) => ({ name, dt: 0.1, acceleration: [0, 9.80665 * g, 0] });
  const state = { view: "record", record: "2", overlay: "1", "record-scale": "2", pin: "record=1&v=1" };
  const old = { format: "peakscope", version: 1, state, records: [pulse("D", 0.4), pulse("E", 0.45)] };
  await load(page, { name: "E", buffer: JSON.stringify(old) });
  assert.match(
    await panel(page, "record.intensity").locator("table").innerText(),
    /E \(× 2\)\s+D \(× 2\)\s+PGA \(g\)\s+0\.9000?\s+0\.800/,
  );
  const { pin, overlay } = await linked(page);
  assert.equal(new URLSearchParams(pin).get("record"), overlay);
});

test("leaving a lesson brings the user's inputs back, even after a reload", async (t) => {
  const page = await visit(t, "view=peaks&epsilon=0.77");
  await page.getByRole("button", { name: "Lessons" }).click();
  await page.locator(".lesson-list button").first().click();
  await page.reload().then(() => ready(page));
  await page.getByRole("button", { name: "Leave the lesson" }).click();
  const { view, epsilon, lesson } = await linked(page);
  assert.deepEqual([view, epsilon, lesson], ["peaks", "0.77", undefined]);
});

test("the file picker's input is in the document", async (t) => {
  const page = await visit(t, "view=record");
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Open…").click()]);
  assert.ok(await picker.element().evaluate((input) => input.isConnected));
});
