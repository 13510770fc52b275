// Serves the checkout under a sub-path, and opens it in Chromium. The tests and the benchmarks share this.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {import("playwright-core").BrowserContextOptions & { url?: string, prepare?: (page: Page) => unknown }} Options
 */

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @param {string} program */
export const onPath = (program) =>
  process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/**
 * Text is gzipped on the way, as public hosts do it.
 * @param {string} [root]
 */
export async function serve(root = ROOT) {
  const server = createServer(async ({ url = "" }, response) => {
    const path = normalize(url.replace(/\/$/, "/index.html").replace("/sub/path", ""));
    const body = await readFile(join(root, path)).catch(() => undefined);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const isPacked = body && type.startsWith("text/");
    response
      .writeHead(body ? 200 : 404, { "content-type": type, ...(isPacked && { "content-encoding": "gzip" }) })
      .end(isPacked ? gzipSync(body) : body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { base: `http://127.0.0.1:${port}/sub/path/`, stop: () => void server.close().closeAllConnections() };
}

export async function launch() {
  const { base, stop } = await serve();
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium") });

  /**
   * Opens the page at `#state`. Its `problems` collect every error, and any request to another host.
   * @param {string} [state]
   * @param {Options} [options]
   */
  async function open(state = "", { url = base, prepare, ...options } = {}) {
    const context = await browser.newContext({
      ...DESKTOP,
      // A film that plays by itself would make every picture differ from the last.
      reducedMotion: "reduce",
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const page = Object.assign(await context.newPage(), { problems: /** @type {string[]} */ ([]) });
    const isOwn = (/** @type {string} */ address) => /^(blob|data|file):/.test(address) || address.startsWith(base);
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
    page.on("pageerror", (error) => page.problems.push(error.stack || error.message));
    page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
    page.on("request", (request) => isOwn(request.url()) || page.problems.push(request.url()));
    await prepare?.(page);
    await page.goto(`${url}#${state}`);
    await page.waitForSelector("main").catch(async () => {
      throw new Error([await page.innerText("body"), ...page.problems].join("\n"));
    });
    await settled(page);
    return page;
  }

  return { base, browser, open, close: () => browser.close().then(stop) };
}

/**
 * Every tab of every view, with the state that opens it.
 * @param {Page} page
 * @returns {Promise<{ view: string, tab: string, state: string }[]>}
 */
export function allTabs(page) {
  return page.evaluate(`import("./www/views/index.js").then(({ VIEWS }) =>
    VIEWS.flatMap(({ id: view, tabs }) => tabs.map(({ id: tab }) => ({ view, tab, state: "view=" + view + "&tab=" + tab }))))`);
}

/**
 * Follows a link without loading the page again.
 * @param {Page} page
 * @param {string} state
 */
export async function follow(page, state) {
  await page.evaluate((hash) => (location.hash = hash), state);
  await settled(page);
}

/**
 * Waits until every figure is up to date and drawn.
 * @param {Page} page
 */
export async function settled(page) {
  // A canvas gets its size, and so its first drawing, a frame after its figure.
  await page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const deadline = performance.now() + 120_000;
        const check = (/** @type {number} */ quiet) => {
          if (quiet === 2) resolve(undefined);
          else if (performance.now() > deadline) reject(new Error("The page is still busy."));
          else requestAnimationFrame(() => check(document.body.dataset.busy ? 0 : quiet + 1));
        };
        check(0);
      }),
  );
}
