// Stands in for assets.js in the published site, where the engine is packed. Paths start from www/main.js.
import { unpack } from "./lzma.js";

export function spawnWorker() {
  return new Worker(new URL("compute/worker.js", import.meta.url), { type: "module" });
}

export const OFFLINE_COPY = "peakscope.html";

export async function compileEngine() {
  const response = await fetch(new URL("engine.lzma", import.meta.url));
  if (!response.ok) throw new Error(`its engine did not load (HTTP ${response.status})`);
  return WebAssembly.compile(unpack(new Uint8Array(await response.arrayBuffer())));
}

/** Peakscope's licence, and those of the code compiled into it. */
export async function licences() {
  const response = await fetch(new URL("../licences.txt", import.meta.url));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}
