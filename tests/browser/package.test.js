// The npm package, as it comes from `npm pack` into an empty folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { assertClose, ROOT, useBrowser } from "./harness.js";

const visit = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "peakscope-"));
const call = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", shell: program === "npm" && process.platform === "win32" });

// The mean of a Rayleigh peak over its rms is √π/2.
const RAYLEIGH = 'peakStatistics({ model: "order", epsilon: 0, peaks: 1, rank: 1 }).expected';

before(() => {
  // Packing a copy without its `prepare` script keeps npm from rebuilding pkg/ under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json")));
  assert.equal(scripts.prepare, "cargo xtask build");
  for (const name of [".gitignore", "pkg", "www"])
    cpSync(join(ROOT, name), join(folder, "source", name), { recursive: true });
  writeFileSync(join(folder, "source/package.json"), JSON.stringify(manifest));
  const tarball = call(join(folder, "source"), "npm", "pack", "--silent").trim();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  call(folder, "npm", "install", "--offline", "--silent", "--no-audit", `./source/${tarball}`);
});
after(() => rmSync(folder, { recursive: true }));

test("it is ready on import in Node", () => {
  writeFileSync(
    join(folder, "use.js"),
    `import init, { peakStatistics } from "peakscope"; ${RAYLEIGH}; await init(); console.log(${RAYLEIGH});`,
  );
  assertClose(Number(call(folder, process.execPath, "use.js")), Math.sqrt(Math.PI) / 2, 1e-10);
});

test("it runs in a page", async () => {
  const page = await visit.site().browser.newPage();
  const { base } = visit.site();
  await page.route(`${base}node_modules/**`, (route) =>
    route.fulfill({ path: join(folder, route.request().url().slice(base.length)) }),
  );
  await page.route(base, (route) => route.fulfill({ contentType: "text/html", body: "<title>Empty</title>" }));
  await page.goto(base);
  const mean = await page.evaluate(
    `import("${base}node_modules/peakscope/pkg/peakscope.js").then(async ({ default: init, peakStatistics }) => (await init(), ${RAYLEIGH}))`,
  );
  assertClose(mean, Math.sqrt(Math.PI) / 2, 1e-10);
  await page.close();
});

test("its types catch mistakes, and none is `any`", () => {
  const types = readFileSync(join(folder, "node_modules/peakscope/pkg/peakscope.d.ts"), "utf8");
  assert.doesNotMatch(types.replace(/\/\*[^]*?\*\//g, ""), /\bany\b/);
  writeFileSync(
    join(folder, "use.ts"),
    `import { peakStatistics } from "peakscope";
    export const mean: number = ${RAYLEIGH};
    // @ts-expect-error: there is no such model
    ${RAYLEIGH.replace("order", "other")};`,
  );
  assert.equal(
    call(
      folder,
      process.execPath,
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    ),
    "",
  );
});
