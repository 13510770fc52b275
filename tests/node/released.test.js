// Programs, links and files depend on what has been released. `tests/released/` records that, and is only ever added to.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import * as engine from "./engine.js";

const { Explorer } = engine;
const here = (path) => new URL(path, import.meta.url);
const filesIn = (folder) => readdirSync(here(folder)).map((name) => here(folder + name));

const parameters = Object.assign({}, ...filesIn("../released/parameters/").map((url) => JSON.parse(readFileSync(url))));
const present = new Map(Explorer.catalogue().parameters.map((parameter) => [parameter.key, parameter]));
const modules = await Promise.all(filesIn("../released/calls/").map((url) => import(url)));
const calls = modules.flatMap((module) => Object.entries(module.default));

test("every released parameter keeps its default and unit, and takes every value that it took", () => {
  for (const [key, { default: value, unit = "", range = [], choices = [] }] of Object.entries(parameters)) {
    assert.deepEqual([present.get(key)?.default, present.get(key)?.unit], [value, unit], key);
    for (const end of range) assert.equal(Number(Explorer.check(key, String(end), false)), end, key);
    for (const choice of choices) assert.equal(Explorer.check(key, choice, false), choice, key);
  }
});

test("every parameter is on record", () => {
  assert.deepEqual(
    [...present.keys()].filter((key) => !Object.hasOwn(parameters, key)),
    [],
  );
});

test("the public functions are exactly those on record", () => {
  const types = readFileSync(here("../../pkg/peakscope.d.ts"), "utf8");
  const isInternal = (name) => new RegExp(`@internal\\s+\\*/\\s+export (function|class) ${name}\\b`).test(types);
  const loaders = ["initSync", "__wbg_instantiate", "__wbg_reset_state"];
  const exported = Object.keys(engine).filter((name) => !loaders.includes(name) && !isInternal(name));
  assert.deepEqual(exported.sort(), [...new Set(calls.map(([name]) => name))].sort());
});

/** A value as TypeScript source. Lists are cut short, since their type shows in their first items. */
function source(value) {
  assert.ok(!Number.isNaN(value), "a result holds NaN");
  if (ArrayBuffer.isView(value)) {
    assert.ok(!value.some(Number.isNaN), "a result holds NaN");
    return `new ${value.constructor.name}()`;
  }
  if (Array.isArray(value)) return `[${value.map(source).slice(0, 4).join()}]`;
  if (typeof value !== "object" || !value) return typeof value === "string" ? JSON.stringify(value) : String(value);
  return `{${Object.entries(value).map(([key, item]) => `${key}: ${source(item)}`)}}`;
}

test("each function takes its released arguments, and returns its released fields as its type declares", () => {
  const lines = calls.map(([name, { args, returns }]) => {
    const result = engine[name](args);
    for (const field of returns.split(" ")) assert.ok(field in result, `${name} lacks ${field}`);
    return `api.${name}(${source(args)}); (${source(result)}) satisfies ReturnType<typeof api.${name}>;`;
  });
  const path = fileURLToPath(here("./calls.ts")).replaceAll("\\", "/");
  const options = { strict: true, noEmit: true, types: [], target: "es2022", module: "nodenext" };
  const settings = ts.convertCompilerOptionsFromJson(options, ".").options;
  const host = ts.createCompilerHost(settings);
  const text = ['import * as api from "../../pkg/peakscope.js";', ...lines].join("\n");
  const { readFile } = host;
  host.readFile = (file) => (file === path ? text : readFile(file));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([path], settings, host));
  assert.equal(ts.formatDiagnostics(faults, host), "");
});
