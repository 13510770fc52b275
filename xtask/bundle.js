// Writes the site and the single offline file into dist/, from www/, pkg/ and the packed engine.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const ENGINE = "www/engine.lzma";

/**
 * One entry with all that it imports, minified.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    charset: "utf8",
    format: "esm",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * @param {string} path within dist/
 * @param {string | Buffer} content
 */
function write(path, content) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, content);
}

/**
 * Puts another module in the place of www/delivery/assets.js.
 * @param {string} file
 * @returns {import("esbuild").Plugin[]}
 */
function withAssets(file) {
  const path = resolve("www/delivery", file);
  return [{ name: file, setup: (b) => b.onResolve({ filter: /\/delivery\/assets\.js$/ }, () => ({ path })) }];
}

/**
 * The page with everything inside it. Its policy names each script and style sheet by its hash, and allows no request.
 * @param {Record<string, string | Buffer>} site
 */
async function singleFile(site) {
  /** @type {import("esbuild").BuildOptions} */
  const classic = { format: "iife", define: { "import.meta.url": "undefined" } };
  const scripts = [
    String(site["www/support.js"]),
    await bundle("www/main.js", { ...classic, plugins: withAssets("file-assets.js") }),
  ];
  const style = String(site["www/css/main.css"]);
  const hash = (/** @type {string} */ text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = `default-src 'none'; script-src ${scripts.map(hash).join(" ")} 'wasm-unsafe-eval'; style-src ${hash(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`;
  const blocks = [
    `<script type="text/plain" id="engine">${site[ENGINE].toString("base64")}</script>`,
    `<script type="text/plain" id="licences">${String(site["licences.txt"]).replaceAll("</", "< /")}</script>`,
    `<script type="text/plain" id="worker">${await bundle("www/compute/worker.js", classic)}</script>`,
    ...scripts.map((script) => `<script>${script}</script>`),
  ];
  return String(site["index.html"])
    .replace(/default-src[^"]*/, policy)
    .replace("www/icon.svg", `data:image/svg+xml;base64,${site["www/icon.svg"].toString("base64")}`)
    .replace(/\s*<script[^>]* src=[^>]*><\/script>/g, "")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
    .replace("</body>", () => `${blocks.join("\n")}\n</body>`);
}

/** The site keeps the source's layout, so that index.html serves both. @type {Record<string, string | Buffer>} */
const site = {
  "index.html": readFileSync("index.html"),
  "licences.txt": readFileSync("pkg/licences.txt"),
  "www/icon.svg": readFileSync("www/icon.svg"),
  "www/css/main.css": await bundle("www/css/main.css"),
  "www/support.js": await bundle("www/support.js", { format: "iife", target: "es5" }),
  "www/main.js": await bundle("www/main.js", { plugins: withAssets("site-assets.js") }),
  "www/compute/worker.js": await bundle("www/compute/worker.js"),
  [ENGINE]: readFileSync("target/engine.lzma"),
};
rmSync("dist", { recursive: true, force: true });
for (const [path, content] of Object.entries(site)) write(path, content);
const single = await singleFile(site);
write("peakscope.html", single);

const weight = Object.values(site).reduce((sum, content) => sum + gzipSync(content).length, 0);
const kB = (/** @type {number} */ bytes) => `${Math.ceil(bytes / 1000)} kB`;
console.log(
  `dist/: the site is ${kB(weight)} gzipped, and peakscope.html is ${kB(Buffer.byteLength(single))} on disk.`,
);
