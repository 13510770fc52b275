// The published site: its start on a small engine, its life without a network, and the change to a new release.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { assertSound, follow, ROOT, serve, settled, summary, useBrowser } from "./harness.js";

const visit = useBrowser();

/** A copy of the site on a server of its own, and a browser that has never been there. */
async function newcomer(t) {
  const folder = mkdtempSync(join(tmpdir(), "peakscope-"));
  cpSync(join(ROOT, "dist"), folder, { recursive: true });
  const server = await serve(folder);
  const context = await visit.site().browser.newContext({ reducedMotion: "reduce" });
  const page = Object.assign(await context.newPage(), { problems: [] });
  page.on("pageerror", (error) => page.problems.push(error.message));
  t.after(async () => {
    await context.close();
    server.stop();
    rmSync(folder, { recursive: true });
    assert.deepEqual(page.problems, []);
  });
  const load = async (state = "") => {
    await page.goto("about:blank");
    await page.goto(`${server.base}#${state}`);
    await page.waitForSelector("main");
  };
  const kept = () => page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  return { folder, server, page, load, kept };
}

test("the first screen works before the whole engine has come, and the rest follows with nothing lost", async (t) => {
  const { page, load } = await newcomer(t);
  let letThrough;
  const held = new Promise((resolve) => (letThrough = resolve));
  await page.route("**/engine-*", (route) => held.then(() => route.continue()));
  await load();
  await page.getByText("expected at 1.63 ā").waitFor();
  // With ε = 0 the largest of ten Rayleigh peaks has a mean of 1.68 ā by Amini and Trifunac's Eq. 8.
  for (const [key, value] of Object.entries({ rank: "1", epsilon: "0", peaks: "10" })) {
    await page.locator(`[data-key="${key}"] input[type=text]`).fill(value);
    await page.keyboard.press("Tab");
  }
  await page.getByText("expected at 1.68 ā").waitFor();
  assert.equal(await page.locator(".fault:visible").count(), 0);
  await page.getByRole("button", { name: "Design", exact: true }).click();
  await page.getByText("still loading").waitFor();
  letThrough();
  await page.waitForSelector("canvas[data-ranges]");
  await settled(page);
  await assertSound(page);
  await page.getByRole("button", { name: "Overview", exact: true }).click();
  await settled(page);
  assert.match(await summary(page, "overview.expected"), /1\.68 ā/);
  assert.match(await summary(page, "overview.ranks"), /The prediction is/);
});

test("if the whole engine never comes, the page says so", async (t) => {
  const { page, load } = await newcomer(t);
  await page.route("**/engine-*", (route) => route.fulfill({ status: 404 }));
  await load();
  await page.getByText("Only the first screen has loaded").waitFor();
  await page.getByText("expected at 1.63 ā").waitFor();
});

test("after one visit the site is an app that opens with the server stopped", async (t) => {
  const { server, page, load, kept } = await newcomer(t);
  await load();
  await kept();
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual([errors, JSON.parse(data).display], [[], "standalone"]);
  server.stop();
  await load("view=spectra");
  for (const view of ["spectra", "design", "overview"]) {
    await follow(page, `view=${view}`);
    await assertSound(page, view);
  }
});

test("a new release is taken whole or not at all", async (t) => {
  const { folder, server, page, load, kept } = await newcomer(t);
  await load();
  await kept();
  const read = (path) => readFileSync(join(folder, path), "utf8");
  const hash = (text) => createHash("sha256").update(text).digest("base64");
  const script = `files/${readdirSync(join(folder, "files")).find((name) => name.startsWith("page-"))}`;
  const [oldPage, oldScript, oldWorker] = ["index.html", script, "service-worker.js"].map(read);
  const [newPage, newScript] = [oldPage.replace(script, "files/page-next.js"), `window.isNext = true;${oldScript}`];
  const worker = oldWorker
    .replace(/"name":"\w+"/, '"name":"next"')
    .replace(script, "files/page-next.js")
    .replace(hash(oldPage), hash(newPage))
    .replace(hash(oldScript), hash(newScript));
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (!/activated|redundant/.test(installing.state)) await new Promise((resolve) => setTimeout(resolve, 50));
      return installing.state;
    });

  // The server is half-way through its update, and still has the old index.html.
  writeFileSync(join(folder, "service-worker.js"), worker);
  writeFileSync(join(folder, "files/page-next.js"), newScript);
  assert.equal(await update(), "redundant");
  writeFileSync(join(folder, "index.html"), newPage);
  assert.equal(await update(), "activated");

  server.stop();
  // The page of the old release is still open, and goes on with its own files.
  await follow(page, "view=design");
  await assertSound(page);
  assert.equal(await page.evaluate("window.isNext"), undefined);
  await load();
  assert.equal(await page.evaluate("window.isNext"), true);
  await settled(page);
  await assertSound(page);
});
