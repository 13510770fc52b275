// Keeps one whole release of the site, so that it opens without a network.

/** Written by the build: the release's name, and the integrity hash of each of its files. */
const { name, files } = /** @type {{ name: string, files: Record<string, string> }} */ (Object(globalThis).RELEASE);
/** Milliseconds for which a slow network may hold up a page that is already kept. */
const PATIENCE = 2500;

/**
 * @typedef {{ request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} Event
 * @type {{ registration: { scope: string }, clients: { claim(): Promise<void> }, skipWaiting(): Promise<void>,
 *   addEventListener(type: string, listener: (event: Event) => void): void }}
 */
const worker = Object(globalThis);
const { scope } = worker.registration;
/** Other sites on this host share the list of caches. */
const PREFIX = `Peakscope ${scope} `;

/** Keeps every file or none. The hashes refuse a file of another release, as a server that is being updated may send. */
async function install() {
  const requests = Object.entries(files).map(
    ([path, integrity]) => new Request(path, { integrity, cache: path === "./" ? "no-cache" : "default" }),
  );
  await (await caches.open(PREFIX + name)).addAll(requests);
  await worker.skipWaiting();
}

/** Drops older releases but the last, whose worker a page that is still open may yet ask for. */
async function activate() {
  const others = (await caches.keys()).filter((key) => key.startsWith(PREFIX) && key !== PREFIX + name);
  /** @type {string[]} */
  const filled = [];
  for (const key of others) if (await caches.match("./", { cacheName: key })) filled.push(key);
  await Promise.all(others.filter((key) => key !== filled.at(-1)).map((key) => caches.delete(key)));
  await worker.clients.claim();
}

/**
 * The newest page if the network gives it in time, and otherwise the one that is kept.
 * @param {Request} request
 */
async function page(request) {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh.catch(() => undefined), late]);
  if (answer instanceof Response && answer.status < 400) return answer;
  return (await caches.match("./", { cacheName: PREFIX + name })) ?? fresh;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (path.startsWith("files/")) event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
});
