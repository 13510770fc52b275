// A folder imports only from those below it, and no files import each other in a loop.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const at = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8");
const sources = (folder, ending) =>
  readdirSync(at(folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(ending));

/** The paths in a `use` tree: `a::{b, c::d}` gives `a::b` and `a::c::d`. */
function expand(tree) {
  for (let inner; (inner = tree.match(/([\w:]*)\{([^{}]*)\}/));)
    tree = tree.replace(
      inner[0],
      inner[2]
        .split(",")
        .filter(Boolean)
        .map((item) => inner[1] + item)
        .join(),
    );
  return tree
    .split(",")
    .filter(Boolean)
    .map((path) => path.split("::"));
}

/** A Rust file's `use` items, outside its tests. A re-export is marked, and goes by its new name. */
const uses = (file) =>
  [
    ...read(file)
      .split("#[cfg(test)]")[0]
      .matchAll(/^(pub(?:\(\w+\))? )?use ([^;]+);/gm),
  ].flatMap(([, isPublic, tree]) =>
    expand(tree.replace(/ as (\w+)/g, "@$1").replace(/\s/g, "")).map((path) => {
      const [own, name = own] = path.pop().split("@");
      return { isPublic, name, path: [...path, own] };
    }),
  );

const folderOf = (file) => file.replace(/\/(mod|lib)\.rs$|\.rs$/, "");
const fileOf = (folder) =>
  [`${folder}.rs`, `${folder}/mod.rs`, `${folder}/lib.rs`].find((path) => existsSync(at(path)));

/** The file that defines what `path` names, as seen from `file`, or nothing if it is in another crate. */
function definer(file, [head, ...rest], root) {
  const next = (found) => (found && rest.length ? definer(found, rest, root) : found);
  if (head === "crate") return next(`${root}/lib.rs`);
  if (head === "super") return next(fileOf(posix.dirname(folderOf(file))));
  if (head === "self" || head === "*") return next(file);
  const child = readdirSync(at(posix.dirname(file))).some((name) => [head, `${head}.rs`].includes(name));
  if (child && /(mod|lib)\.rs$/.test(file)) return next(fileOf(`${folderOf(file)}/${head}`));
  const named = uses(file).find(({ name, path }) => name === head && path[0] !== head);
  if (named) return definer(file, [...named.path, ...rest], root);
  return new RegExp(`\\b(fn|struct|enum|const|static|type|trait|mod) ${head}\\b`).test(read(file)) ? file : undefined;
}

const rustImports = (root) => (file) =>
  uses(file)
    .filter(({ isPublic, path }) => !isPublic && (["crate", "super"].includes(path[0]) || file.endsWith("mod.rs")))
    .flatMap(({ path }) => definer(file, path, root) ?? []);

const scriptImports = (file) =>
  [...read(file).matchAll(/ from "(\.[^"]+)"/g)].map(([, path]) => posix.join(posix.dirname(file), path));

for (const [root, ending, importsOf, layers] of [
  [
    "src",
    ".rs",
    rustImports("src"),
    "error numerics peaks ductility excitation record oscillator spectra prediction formats yielding frame design",
  ],
  ["wasm/src", ".rs", rustImports("wasm/src"), "text units parameters figures plot bindings"],
  ["www", ".js", scriptImports, "delivery state compute ui features views shell main"],
]) {
  const files = sources(root, ending).filter((file) => !file.endsWith("lib.rs"));
  const graph = new Map(files.map((file) => [file, importsOf(file).filter((to) => to !== file && files.includes(to))]));

  test(`in ${root}, a folder imports only from those below it`, () => {
    const level = (file) => layers.split(" ").indexOf(file.slice(root.length + 1).split(/[/.]/)[0]);
    const edges = [...graph].flatMap(([from, all]) => all.map((to) => [from, to]));
    assert.ok(edges.length > files.length, "the imports were not understood");
    assert.deepEqual(
      edges.filter(([from, to]) => level(to) > level(from) || level(to) < 0),
      [],
    );
  });

  test(`in ${root}, no files import each other in a loop`, () => {
    const [done, loops] = [new Set(), []];
    const visit = (file, trail) => {
      if (trail.includes(file)) return loops.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
      if (done.has(file)) return;
      for (const to of new Set(graph.get(file))) visit(to, [...trail, file]);
      done.add(file);
    };
    for (const file of files) visit(file, []);
    assert.deepEqual(loops, []);
  });
}
