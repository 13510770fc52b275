// The built engine, ready to call.
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/peakscope.js";

initSync({ module: readFileSync(new URL("../../pkg/peakscope_bg.wasm", import.meta.url)) });

export * from "../../pkg/peakscope.js";
