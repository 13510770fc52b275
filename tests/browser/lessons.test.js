import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS } from "../../www/features/lessons/lessons.js";
import { assertSound, linked, settled, useBrowser } from "./harness.js";

const visit = useBrowser();

test("there are six lessons", () => assert.equal(LESSONS.length, 6));

for (const lesson of LESSONS) {
  test(`“${lesson.title}” sets up each step, and its answers quote what the page shows`, async (t) => {
    const page = await visit(t, "epsilon=1&peaks=3&rank=1", { reducedMotion: "reduce" });
    await page.getByRole("button", { name: "Lessons" }).click();
    await page.getByRole("button", { name: lesson.title, exact: true }).click();
    const card = page.locator(".lesson");
    for (const [k, { question, state, answer }] of lesson.steps.entries()) {
      await page.waitForFunction(() => !document.querySelector('[data-state="running"]'));
      await settled(page);
      assert.equal(await card.locator(".question").innerText(), question);
      assert.equal((await linked(page)).view, state.view);
      assert.ok(await card.getByText(answer).isHidden());
      await card.getByText("Show the answer").click();
      assert.ok(await card.getByText(answer).isVisible());

      const shown = await page.innerText(".figures");
      for (const number of answer.match(/\d+\.\d+%?|\d+%/g) ?? [])
        assert.ok(shown.includes(number), `${number} in step ${k + 1}: ${shown}`);
      assert.equal(await page.locator(".fault:visible").count(), 0);
      await assertSound(page);
      await card.getByRole("button", { name: k + 1 < lesson.steps.length ? "Next" : "Finish" }).click();
    }
    assert.ok(await card.isHidden());
  });
}
