// Stands in for assets.js in the single file, where the engine and the worker are inert blocks of the page.
import { unpack } from "./lzma.js";

export const OFFLINE_COPY = "";

/** @param {string} id */
const block = (id) => document.getElementById(id)?.textContent ?? "";

/** @type {string | undefined} */
let workerUrl;

export function compileEngine() {
  const binary = atob(block("engine"));
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return WebAssembly.compile(unpack(bytes));
}

/** A page opened from a disk may start a classic worker from a blob, but not a module. */
export function spawnWorker() {
  workerUrl ??= URL.createObjectURL(new Blob([block("worker")], { type: "text/javascript" }));
  return new Worker(workerUrl);
}

export const licences = async () => block("licences");
