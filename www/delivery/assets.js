// Where the engine and the worker come from. The site and the single file each put a module in the place of this one.

/** The address of the single file, if there is one to offer. @type {string} */
export const OFFLINE_COPY = "";

/**
 * The small engine that draws only the first screen, if the page is to start on it.
 * @returns {Promise<WebAssembly.Module | undefined>}
 */
export const compileFirstScreen = async () => undefined;

/** @returns {Promise<WebAssembly.Module>} */
export async function compileEngine() {
  const response = await fetch(new URL("../../pkg/peakscope_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`its engine did not load (HTTP ${response.status})`);
  // Not every static server sends the media type that streaming demands.
  const isTyped = response.headers.get("content-type") === "application/wasm";
  return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

export function spawnWorker() {
  return new Worker(new URL("../compute/worker.js", import.meta.url), { type: "module" });
}

/** Peakscope's licence, and those of the code compiled into it. */
export async function licences() {
  const response = await fetch(new URL("../../pkg/licences.txt", import.meta.url));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

/** Has the browser keep the site for use without a network. A checkout changes too often for that. */
export function keepForOffline() {}
