import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS } from "../../www/features/lessons/lessons.js";
import {
  assertLegible,
  assertSound,
  downloaded,
  drop,
  enter,
  follow,
  linked,
  PHONE,
  settled,
  useBrowser,
} from "./harness.js";

const visit = useBrowser();
const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const press = (page, name) => page.getByRole("button", { name, exact: true }).filter({ visible: true }).last().click();

/** Fails unless the question, any answer, the whole plot and every slider can be seen at once, with no scrolling. */
async function assertInSight(page, label) {
  const hidden = await page.evaluate(() => {
    const parts = document.querySelectorAll(
      ".lesson .question, .lesson .answer, .lesson button, .presented canvas, .presented .legend, .player, .controls input[type=range]",
    );
    const isSeen = (part) => {
      const { left, top, right, bottom } = part.getBoundingClientRect();
      const corners = [top + 3, bottom - 3].map((y) => document.elementFromPoint((left + right) / 2, y));
      return left >= 0 && right <= innerWidth && corners.every((found) => part.contains(found));
    };
    const faults = [...parts]
      .filter((part) => part.checkVisibility() && part.offsetHeight > 6 && !isSeen(part))
      .map((part) => part.outerHTML.slice(0, 60));
    if (!(document.querySelector(".presented canvas")?.offsetHeight >= 140)) faults.push("no plot");
    return document.documentElement.scrollHeight > innerHeight ? [...faults, "the page scrolls"] : faults;
  });
  assert.deepEqual(hidden, [], label);
}

for (const [size, options] of Object.entries({ PHONE, PROJECTOR })) {
  test(`${size}: a clicker walks the whole course, with everything in sight and every answer true to the page`, async (t) => {
    const page = await visit(t, "epsilon=1&peaks=3&rank=1", { ...options, reducedMotion: "reduce" });
    await press(page, "Lessons");
    await press(page, LESSONS[0].title);
    const card = page.locator(".lesson");
    for (const lesson of LESSONS) {
      for (const [k, { question, answer, figure, controls, ask }] of lesson.steps.entries()) {
        const label = `${lesson.id}, step ${k + 1}`;
        await page.waitForFunction(() => !document.querySelector('[data-state="running"]'));
        await settled(page);
        assert.equal(await card.locator(".question").innerText(), question);
        assert.equal(await page.locator(".panel:visible").getAttribute("data-figure"), figure);
        const reads = (await page.getAttribute(".presented", "data-reads")).split(" ");
        assert.deepEqual(
          controls.filter((key) => !reads.includes(key)),
          [],
          `${label}: a slider does nothing`,
        );
        assert.equal(await page.locator(".controls input[type=range]").count(), controls.length);
        assert.ok(await card.locator(".answer").isHidden());
        await assertInSight(page, label);

        if (ask?.after) {
          const found = await page.evaluate(
            async ([id, after]) => (await import("./www/features/lessons/numbers.js")).numberAfter(id, after),
            [figure, ask.after],
          );
          assert.ok(Number.isFinite(found?.value), `${label}: the page has no number to check`);
        }
        await page.keyboard.press("PageDown");
        await settled(page);
        assert.ok((await card.locator(".answer").innerText()).includes(answer));
        await assertInSight(page, `${label}, answered`);
        const shown = await page.innerText(".figures");
        for (const number of answer.match(/\d+\.\d+%?|\d+%/g) ?? [])
          assert.ok(shown.includes(number), `${number} in ${label}: ${shown}`);
        assert.equal(await page.locator(".fault:visible").count(), 0);
        await assertSound(page, label);
        await page.keyboard.press(k % 2 ? "ArrowRight" : "PageDown");
      }
      assert.equal(await card.locator(".question").innerText(), lesson.recap);
      await page.keyboard.press("PageDown");
    }
    // A click too many leaves the last slide up.
    await press(page, "Finish");
    assert.ok(await card.isHidden());
    assert.equal((await linked(page)).epsilon, "1");
  });
}

test("a number or a choice is checked against what the page computes now", async (t) => {
  const page = await visit(t, "lesson=spectrum&step=2", PHONE);
  const verdict = () => page.innerText(".answer strong");
  const guess = async (text) => {
    await page.getByRole("textbox", { name: "Your answer" }).fill(text);
    await press(page, "Check");
    return verdict();
  };
  assert.ok(await page.locator(".presented .summary").isHidden());
  // El Centro's Sd at 2 s and 5% is 5.37 in, or 13.6 cm (Chopra, Dynamics of Structures).
  assert.match(await guess("13,5"), /Right: it is 13\.6/);
  await page.keyboard.press("PageUp");
  await press(page, "Next");
  await enter(page, "period", 1);
  assert.match(await guess("13.5"), /Not 13\.5: it is 11\.3/);

  // With R = 1 nothing yields, so damping takes all the energy.
  for (const [reduction, expected] of [
    [4, /Right/],
    [1, /Not quite: it is “Damping”/],
  ]) {
    await follow(page, "view=overview");
    await follow(page, "lesson=yielding&step=3");
    await enter(page, "reduction", reduction);
    await press(page, "Yielding");
    assert.match(await verdict(), expected);
  }
});

test("a link to a step from format 1 still opens on its plot", async (t) => {
  const page = await visit(t, "view=design&lesson=force&step=3&v=1");
  assert.equal(await page.getAttribute("body", "data-tab"), "oscillator");
  assert.ok(await page.locator(".lesson .question").isVisible());
  await assertSound(page);
});

test("a lecturer writes a lesson, reorders it, and it reopens from a link and from a file, as text", async (t) => {
  const page = await visit(t, "view=peaks&rank=5", { ...PHONE, reducedMotion: "reduce" });
  const markup = "<img src=x onerror=alert(1)> & <b>why</b>?";
  await press(page, "Lessons");
  await press(page, "Write your own…");
  await page.getByLabel("Title").fill("Mine");
  await press(page, "Add steps");

  await press(page, "Add this view…");
  await assertLegible(page, "dialog");
  await page.getByLabel("Question").fill("x".repeat(401));
  await press(page, "Add the step");
  assert.match(await page.innerText("dialog .message"), /401 characters, and the limit is 400/);
  await page.getByLabel("Question").fill(markup);
  await page.getByLabel("Students enter").selectOption("=peaks is expected at");
  await press(page, "Add the step");

  await page.getByRole("button", { name: "Overview" }).click();
  await settled(page);
  await press(page, "Add this view…");
  await page.getByLabel("Question").fill("Which way?");
  await page.getByLabel("Students enter").selectOption("choice");
  await page.getByLabel("Choices").fill("Left\n*Right");
  await press(page, "Add the step");

  await page.reload();
  await press(page, "Lessons");
  await press(page, "Edit your lesson…");
  await assertLegible(page, "dialog");
  await press(page, "Move up");
  const buffer = await downloaded(page, () => press(page, "Save to a file"));
  await press(page, "Lessons");
  await press(page, "Edit your lesson…");
  await press(page, "Copy link");
  await page.getByText("The link is copied").waitFor();
  const link = (await page.evaluate(() => navigator.clipboard.readText())).split("#")[1];

  const [linkedTo, opened] = [await visit(t, link, PHONE), await visit(t, "", PROJECTOR)];
  await drop(opened, { name: "lesson.json", buffer });
  for (const student of [linkedTo, opened]) {
    await student.getByText("Which way?").waitFor();
    await settled(student);
    await assertInSight(student);
    await press(student, "Right");
    assert.equal(await student.innerText(".answer strong"), "Right.");
    await press(student, "Next");
    await settled(student);
    assert.equal(await student.innerText(".question"), markup);
    assert.equal(await student.locator("img, b, .notice").count(), 0);
    assert.equal((await linked(student)).rank, "5");
    await student.getByRole("textbox", { name: "Your answer" }).fill("1.45");
    await press(student, "Check");
    assert.match(await student.innerText(".answer strong"), /^Right/);
  }
});

test("a lesson beyond a limit, or damaged, is refused with the cause", async (t) => {
  const page = await visit(t);
  const step = { question: "?", state: { view: "peaks" }, figure: "peaks.expected" };
  for (const [course, cause] of [
    [JSON.stringify({ steps: Array(31).fill(step) }), /31 steps, and the limit is 30/],
    [JSON.stringify({ steps: [step], title: "x".repeat(60_001) }), /limit is 60000/],
    [JSON.stringify({ steps: [{ ...step, question: {} }] }), /not text/],
    ['{"steps":[', /cut short/],
  ]) {
    await follow(page, String(new URLSearchParams({ lesson: "own", course, v: "2" })));
    assert.match(await page.innerText(".notice"), cause);
    assert.ok(await page.locator(".lesson").isHidden());
  }
});
