// The files of the published site. Each is named after its content, and only index.html says which make up a release.

/** @typedef {"first" | "engine" | "worker" | "licences"} Part */

/** @param {Part} part */
export const fileOf = (part) => String(JSON.parse(document.getElementById("release")?.textContent ?? "{}")[part]);

/**
 * Where early.js leaves the engine that it has sent for.
 * @type {{ earlyEngine?: { part: Part, module: Promise<WebAssembly.Module> } }}
 */
export const handover = Object(globalThis);
