// Drives the page as a user would.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before } from "node:test";
import { launch, settled } from "./site.js";

export * from "./site.js";

/** Starts a browser for one test file. Returns `visit(t, state, options)`, whose page must end the test with no problems. */
export function useBrowser() {
  let site;
  before(async () => (site = await launch()));
  after(() => site.close());
  const visit = async (t, state, options) => {
    const page = await site.open(state, options);
    t.after(async () => {
      await page.context().close();
      assert.deepEqual(page.problems, []);
    });
    return page;
  };
  return Object.assign(visit, { site: () => site });
}

export const panel = (page, id) => page.locator(`[data-figure="${id}"]`);
export const summary = (page, id) => panel(page, id).locator(".summary").textContent();
export const picture = (page, id) =>
  panel(page, id)
    .locator("canvas")
    .evaluate((canvas) => canvas.toDataURL());

/** The state in the address bar. */
export const linked = async (page) =>
  Object.fromEntries(new URLSearchParams(await page.evaluate(() => location.hash.slice(1))));

/** Types into a parameter's box, or picks its option. */
export async function enter(page, key, value) {
  const field = page
    .locator(`[data-key="${key}"] :is(input:not([type=range]), select, textarea)`)
    .filter({ visible: true })
    .first();
  const type = await field.evaluate((element) => element.type);
  if (type === "checkbox") await field.setChecked(Boolean(value));
  else if (type === "select-one") await field.selectOption(String(value));
  else await field.fill(String(value)).then(() => field.blur());
  await settled(page);
}

/** Drags a slider with the mouse to a fraction of its length. `during` runs before the button is released. */
export async function drag(page, key, fraction, during) {
  const slider = page.locator(`input[type=range][name="${key}"]`).filter({ visible: true }).first();
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  const at = (share) => [x + 9.5 + share * (width - 19), y + height / 2];
  await page.mouse.move(...at(await slider.evaluate(({ value, min, max }) => (value - min) / (max - min))));
  await page.mouse.down();
  await page.mouse.move(...at(fraction), { steps: 5 });
  if (during) await settled(page).then(during);
  await page.mouse.up();
  await settled(page);
}

/** Presses an experiment's button, and waits for it to reach `state`. */
export async function run(page, id, state = "done") {
  await page.locator(`[data-experiment="${id}"] button`).click();
  await page.waitForSelector(`[data-experiment="${id}"][data-state="${state}"]`);
  if (state !== "running") await settled(page);
}

/** The bytes of the file that `action` saves. */
export async function downloaded(page, action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await file.path());
}

/** Saves a figure from its menu as "PNG", "SVG" or "CSV". */
export async function exported(page, id, format) {
  await panel(page, id).getByRole("button", { name: "Data and export" }).click();
  return downloaded(page, () =>
    panel(page, id)
      .getByRole("button", { name: `Save ${format}` })
      .click(),
  );
}

/** Drops files, each `{ name, buffer }`, on the page. */
export async function drop(page, ...files) {
  await page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const { name, base64 } of files)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    files.map(({ name, buffer }) => ({ name, base64: Buffer.from(buffer).toString("base64") })),
  );
}

export function assertClose(actual, expected, tolerance, message = "") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${message} ${actual} is not within ${tolerance} of ${expected}`);
}

/** Chooses an item from the menu in the header. */
export async function fromMenu(page, name) {
  await page.getByRole("button", { name: "More" }).click();
  await page.locator("header .menu-items").getByRole("button", { name }).click();
}

/** What every figure on the page says. */
export const everySummary = (page) => page.locator(".panel:visible .summary").allTextContents();

/** Fails if the page shows a non-number, scrolls sideways, or has a plot that is blank with no reason given. */
export async function assertSound(page, label) {
  const faults = await page.evaluate(() => {
    const isBlank = (canvas) =>
      !canvas.width ||
      !new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).some(
        Boolean,
      );
    const isEmpty = (panel) => {
      const canvas = panel.querySelector(".chart:not([hidden]) canvas");
      return canvas
        ? isBlank(canvas) && panel.querySelector(".fault").hidden
        : panel.innerText.trim() === panel.querySelector("h3").innerText;
    };
    return [
      document.body.innerText.match(
        /.{0,40}(\b(NaN|undefined|null|inf|Infinity)\b|\[object|has restarted|worker failed).{0,40}/,
      )?.[0],
      // A number that is not finite prints as a dash.
      ...[...document.querySelectorAll(".panel:not([hidden]) :is(.summary, .facts dd, .warning)")].map(
        ({ textContent }) => /(^|\s)–(\s|%|\.|,|$)/.test(textContent) && textContent,
      ),
      document.documentElement.scrollWidth > document.documentElement.clientWidth && "scrolls sideways",
      ...[...document.querySelectorAll(".panel[data-figure]:not([hidden])")]
        .filter(isEmpty)
        .map(({ dataset }) => `${dataset.figure} is blank`),
    ].filter(Boolean);
  });
  assert.equal(
    [...faults, ...page.problems].join("; "),
    "",
    `${label ?? ""}: ${[...faults, ...page.problems].join("; ")}`,
  );
}

/** Fails unless every word in the elements that `selector` picks can be read: on screen, unclipped and uncovered. */
export async function assertLegible(page, selector, label) {
  const roots = page.locator(selector).filter({ visible: true });
  await roots.first().waitFor();
  const faults = await roots.evaluateAll((roots) =>
    roots.flatMap((root) => {
      const found = [];
      const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const [text, holder] = [texts.currentNode, texts.currentNode.parentElement];
        // A table or an excerpt may scroll sideways, in a box that the keyboard can reach.
        if (
          !text.data.trim() ||
          !holder.checkVisibility() ||
          holder.closest(".scroller, pre, textarea, select, .unseen, .formula, svg")
        )
          continue;
        const range = new Range();
        range.selectNode(text);
        const inside = root.getBoundingClientRect();
        if (
          root.scrollHeight > root.clientHeight + 1 ||
          range.getBoundingClientRect().bottom > inside.bottom ||
          range.getBoundingClientRect().top < inside.top ||
          holder.closest(".glossary")
        )
          holder.scrollIntoView({ block: "start", inline: "nearest", behavior: "instant" });
        const [box, lines] = [root.getBoundingClientRect(), [...range.getClientRects()]];
        const [left, right] = [
          Math.max(0, box.left) - 1,
          Math.min(document.documentElement.clientWidth, box.right) + 1,
        ];
        const own = holder.closest("button")?.getBoundingClientRect() ?? box;
        const first = lines[0];
        if (!first) continue;
        const seen = document.elementFromPoint(first.left + first.width / 2, first.top + first.height / 2);
        if (lines.some((line) => line.left < left || line.right > Math.min(right, own.right + 1)))
          found.push(`“${text.data.slice(0, 40)}” is clipped`);
        else if (first.top < 0 || first.bottom > innerHeight) found.push(`“${text.data.slice(0, 40)}” is off screen`);
        else if (!root.contains(seen)) found.push(`“${text.data.slice(0, 40)}” is covered`);
      }
      return found;
    }),
  );
  assert.deepEqual(faults, [], label);
}

/** The labels, buttons and headings on the page in which a word is split across two lines. */
export function brokenWords(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("label, button, summary, th, dt, h3, legend")].flatMap((holder) => {
      const [texts, found] = [document.createTreeWalker(holder, NodeFilter.SHOW_TEXT), []];
      while (holder.checkVisibility() && texts.nextNode()) {
        for (const { 0: word, index } of texts.currentNode.data.matchAll(/[A-Za-z]{2,}/g)) {
          const range = new Range();
          range.setStart(texts.currentNode, index);
          range.setEnd(texts.currentNode, index + word.length);
          if (new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1) found.push(word);
        }
      }
      return found;
    }),
  );
}
