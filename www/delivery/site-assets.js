// Stands in for assets.js in the published site.
import { compile } from "./gzip.js";
import { fileOf, handover } from "./release.js";

const early = handover.earlyEngine;

export const OFFLINE_COPY = "peakscope.html";

export const compileFirstScreen = async () => (early?.part === "first" ? early.module : undefined);

export const compileEngine = () => (early?.part === "engine" ? early.module : fetch(fileOf("engine")).then(compile));

export const spawnWorker = () => new Worker(fileOf("worker"));

export async function licences() {
  const response = await fetch(fileOf("licences"));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

/** A browser that refuses, as all do over plain HTTP, still has a page that works while it is online. */
export function keepForOffline() {
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
