// Writes the site and the single offline file into dist/, from www/, pkg/ and the engine of the first screen.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { encode } from "../www/delivery/base85.js";

const FIRST_SCREEN = "target/first-screen";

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
    format: "iife",
    define: { "import.meta.url": "undefined" },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * The page's script, with another module in the place of www/delivery/assets.js.
 * @param {string} assets
 */
function pageScript(assets) {
  const path = resolve("www/delivery", assets);
  return bundle("www/main.js", {
    plugins: [{ name: assets, setup: (b) => b.onResolve({ filter: /\/delivery\/assets\.js$/ }, () => ({ path })) }],
  });
}

/** @type {(content: string | Buffer, encoding: "hex" | "base64") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);
const allowed = (/** @type {string[]} */ texts) => texts.map((text) => `'sha256-${digest(text, "base64")}'`).join(" ");
const packed = (/** @type {Buffer} */ bytes) => gzipSync(bytes, { level: 9, memLevel: 9 });

/** The engine of the first screen. It runs on the glue of the whole one, which must offer the same under each name. */
function firstEngine() {
  const imports = (/** @type {string} */ folder) =>
    readFileSync(`${folder}/peakscope.js`, "utf8").match(/^ {8}__wb\w+: function[^]*?^ {8}\}/gm) ?? [];
  const [needed, offered] = [imports(FIRST_SCREEN), new Set(imports("pkg"))];
  const missing = needed.find((code) => !offered.has(code));
  if (missing || !needed.length) throw new Error(`The two engines need different glue:\n${missing}`);
  return readFileSync(`${FIRST_SCREEN}/peakscope_bg.wasm`);
}

const source = readFileSync("index.html", "utf8").replace(/\s*<script[^>]* src=[^>]*><\/script>/g, "");
const style = await bundle("www/css/main.css");
const support = await bundle("www/support.js", { target: "es5" });
const worker = await bundle("www/compute/worker.js");
const licences = readFileSync("pkg/licences.txt");
const engine = packed(readFileSync("pkg/peakscope_bg.wasm"));

/**
 * index.html with its style sheet inside it, and a policy that names each inner script and the style by its hash.
 * @param {{ policy: string, icon: string, head?: string[], foot: string[] }} parts
 */
function page({ policy, icon, head = [], foot }) {
  const common = `default-src 'none'; style-src ${allowed([style])}; base-uri 'none'; form-action 'none'`;
  return source
    .replace(/default-src[^"]*/, `${common}; ${policy}`)
    .replace("www/icon.svg", icon)
    .replace(/<link rel="stylesheet"[^>]*>/, () => [...head, `<style>${style}</style>`].join("\n"))
    .replace("</body>", () => [`<script>${support}</script>`, ...foot, "</body>"].join("\n"));
}

/** The page with everything inside it. Its policy allows no request. */
async function singleFile() {
  const script = await pageScript("file-assets.js");
  const blocks = { engine: encode(engine), licences: encode(packed(licences)), worker };
  return page({
    policy: `script-src ${allowed([support, script])} 'wasm-unsafe-eval'; worker-src blob:; img-src data:`,
    icon: `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`,
    foot: [
      ...Object.entries(blocks).map(([id, text]) => `<script type="text/plain" id="${id}">${text}</script>`),
      `<script>${script}</script>`,
    ],
  });
}

/** The site's files by their paths. Those under files/ are named after their content, so no two releases can mix. */
async function site() {
  /** @type {Record<string, string | Buffer>} */
  const files = {};
  /** @type {(name: string, content: string | Buffer) => string} */
  const add = (name, content) => {
    const path = `files/${name.replace(".", `-${digest(content, "hex").slice(0, 12)}.`)}`;
    files[path] = content;
    return path;
  };
  const release = {
    first: add("first.bin", packed(firstEngine())),
    engine: add("engine.bin", engine),
    worker: add("worker.js", worker),
    licences: add("licences.txt", licences),
  };
  const [svg, png] = ["icon.svg", "icon.png"].map((name) => add(name, readFileSync(`www/${name}`)));
  const early = await bundle("www/delivery/early.js");
  const html = page({
    policy: `script-src 'self' ${allowed([support, early])} 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'; manifest-src 'self'; img-src 'self' data:`,
    icon: svg,
    head: [
      `<script type="application/json" id="release">${JSON.stringify(release)}</script>`,
      `<script>${early}</script>`,
      `<script defer src="${add("page.js", await pageScript("site-assets.js"))}"></script>`,
      `<link rel="manifest" href="manifest.json" />`,
      `<link rel="apple-touch-icon" href="${png}" />`,
    ],
    foot: [],
  });
  const kept = Object.entries({ "./": html, ...files }).map(([path, file]) => [
    path,
    `sha256-${digest(file, "base64")}`,
  ]);
  const about = { name: digest(html, "hex").slice(0, 12), files: Object.fromEntries(kept) };
  const manifest = {
    name: "Peakscope",
    description: source.match(/name="description"\s+content="([^"]*)"/)?.[1],
    start_url: "./",
    display: "standalone",
    background_color: "#f3f5f8",
    theme_color: "#ffffff",
    icons: [
      { src: svg, sizes: "any", type: "image/svg+xml" },
      { src: png, sizes: "512x512", type: "image/png", purpose: "any maskable" },
    ],
  };
  return {
    ...files,
    "index.html": html,
    "licences.txt": files[release.licences],
    "manifest.json": JSON.stringify(manifest),
    "service-worker.js": `self.RELEASE=${JSON.stringify(about)};\n${await bundle("www/delivery/service-worker.js")}`,
  };
}

const written = { ...(await site()), "peakscope.html": await singleFile() };
rmSync("dist", { recursive: true, force: true });
for (const [path, content] of Object.entries(written)) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, content);
}
const kB = Math.ceil(Buffer.byteLength(written["peakscope.html"]) / 1000);
console.log(`dist/ holds the site, and peakscope.html of ${kB} kB.`);
