// The package as Node sees it: ready on import, since Node cannot fetch the engine from a file.
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/peakscope.js";

initSync({ module: readFileSync(new URL("../../pkg/peakscope_bg.wasm", import.meta.url)) });

export * from "../../pkg/peakscope.js";
export { default } from "../../pkg/peakscope.js";
