// Stands in for assets.js in the single file, where the engine, the worker and the licences are inert blocks of the page.
import { decode } from "./base85.js";
import { compile, unpacked } from "./gzip.js";

export const OFFLINE_COPY = "";

/** @param {string} id */
const block = (id) => document.getElementById(id)?.textContent ?? "";

const packed = (/** @type {string} */ id) => new Response(decode(block(id)));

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
