// Every menu, dialog and notice can be read, on a phone, on a desktop and at 200% zoom.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertLegible, DESKTOP, drop, fromMenu, PHONE, settled, useBrowser } from "./harness.js";

const visit = useBrowser();
/** Zooming a window of 1440 by 900 to 200% halves its size in CSS pixels. */
const ZOOMED = { viewport: { width: 720, height: 450 }, deviceScaleFactor: 2 };

for (const [size, options] of Object.entries({ DESKTOP, PHONE, ZOOMED })) {
  test(`${size}: menus, dialogs and notices can be read`, async (t) => {
    const page = await visit(t, "view=record&epsilon=7&nonsense=1", options);
    const dismiss = async (label) => {
      await assertLegible(page, ".notice", label);
      for (const close of (await page.getByRole("button", { name: "Dismiss" }).all()).reverse()) await close.click();
    };
    await dismiss("a bad link");

    for (const opener of await page.locator(".menu > button:visible").all()) {
      await opener.click();
      await assertLegible(page, ".menu-items", await opener.getAttribute("title"));
      await page.keyboard.press("Escape");
    }

    const lessons = () => page.getByRole("button", { name: "Lessons" }).click();
    for (const open of [
      lessons,
      ...["Glossary", "Stored data", "Licences"].map((name) => () => fromMenu(page, name)),
      () => page.getByRole("button", { name: "Paste…" }).click(),
      () => drop(page, { name: `${"a-long-name-".repeat(6)}.txt`, buffer: "1\n2\n-1\n" }),
    ]) {
      await open();
      await assertLegible(page, "dialog", String(open));
      await page.keyboard.press("Escape");
    }

    await drop(page, { name: "broken.json", buffer: '{"format":' }, { name: "empty.txt", buffer: "" });
    await page.getByText("empty.txt").waitFor();
    await settled(page);
    await dismiss("refused files");
  });
}

test("the check fails on a menu as narrow as its button", async (t) => {
  const page = await visit(t, "view=peaks");
  await page.getByRole("button", { name: "More" }).click();
  await page.locator("header .menu-items").evaluate((menu) => {
    menu.style.width = "28px";
    menu.style.whiteSpace = "nowrap";
  });
  await assert.rejects(assertLegible(page, ".menu-items"), /clipped/);
});
