// Stands in for assets.js in the single file, where the engine, the worker and the licences are inert blocks of the page.
import { compile, unpacked } from "./gzip.js";

export const OFFLINE_COPY = "";

/** @param {string} id */
const block = (id) => document.getElementById(id)?.textContent ?? "";

/** @param {string} id of a block in Base64 */
function packed(id) {
  const binary = atob(block(id));
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return new Response(bytes);
}

/** @type {string | undefined} */
let workerUrl;

export const compileFirstScreen = async () => undefined;

export const compileEngine = () => compile(packed("engine"));

/** A page opened from a disk may start a classic worker from a blob, but not a module. */
export function spawnWorker() {
  workerUrl ??= URL.createObjectURL(new Blob([block("worker")], { type: "text/javascript" }));
  return new Worker(workerUrl);
}

export const licences = () => unpacked(packed("licences"), "text/plain").text();

export function keepForOffline() {}
