import { assert, assertEquals, assertGreater } from "@std/assert";
import { projectPath, systemTest } from "./support/system.ts";

function sourcesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? sourcesIn(`${folder}/${name}`) : [`${folder}/${name}`]
  );
}

/** The project's modules that a file imports, for types or at run time. */
function importsOf(path: string) {
  return [...Deno.readTextFileSync(path).matchAll(/^(?! \*).*(?:from |import\()"(\.[^"]*\.ts)"/gm)]
    .map(([, relative]) => decodeURIComponent(new URL(relative, `file://${path}`).pathname));
}

/** The layers of lib/, from the bottom up, as the table in docs/architecture.md lists them. */
function documentedLayers() {
  const page = Deno.readTextFileSync(projectPath("docs/architecture.md"));
  return [...page.matchAll(/^\| `lib\/([\w.]+)\/?` /gm)].map(([, name]) => name).reverse();
}

function assertNoCycle(nodes: string[], next: (node: string) => string[]) {
  const finished = new Set<string>();
  const visit = (node: string, chain: string[]) => {
    assert(!chain.includes(node), [...chain, node].join(" -> "));
    if (finished.has(node)) return;
    for (const other of next(node)) visit(other, [...chain, node]);
    finished.add(node);
  };
  for (const node of nodes) visit(node, []);
}

systemTest("a layer imports only from those below it", () => {
  const layers = documentedLayers(), sources = sourcesIn(projectPath("lib"));
  const layerOf = (path: string) => path.slice(projectPath("lib/").length).split("/")[0];
  assertEquals(new Set(layers), new Set(sources.map(layerOf)));
  assertGreater(sources.flatMap(importsOf).length, sources.length);
  const upward = sources.flatMap((path) =>
    importsOf(path)
      .filter((imported) => layers.indexOf(layerOf(imported)) > layers.indexOf(layerOf(path)))
      .map((imported) => `${path} -> ${imported}`)
  );
  assertEquals(upward, []);
});

systemTest("neither the files nor the folders within a layer import each other in a circle", () => {
  const sources = sourcesIn(projectPath("lib"));
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/"));
  const folders = Map.groupBy(sources, folderOf);
  assertNoCycle(sources, importsOf);
  assertNoCycle(
    [...folders.keys()],
    (folder) => folders.get(folder)!.flatMap(importsOf).map(folderOf).filter((to) => to !== folder),
  );
});

// The builds have every permission, so this list is what keeps them from the network and from
// other processes.
const ALLOWED = {
  deno:
    `addSignalListener args build chmodSync chownSync consoleSize env errors exit FileInfo FsFile
    hostname lstatSync makeTempDirSync memoryUsage mkdirSync noColor open openSync permissions
    readDirSync readLinkSync readTextFileSync realPathSync removeSignalListener removeSync
    renameSync Signal statSync stderr stdin stdout systemMemoryInfo version`,
  process: 'constrainedMemory() getBuiltinModule("node:fs")',
  modules: "@std/cli/parse-args @std/csv @std/random node:crypto node:os node:stream node:zlib",
};

systemTest("the source uses no network or process API", () => {
  const code = [projectPath("main.ts"), ...sourcesIn(projectPath("lib"))]
    .map((path) => Deno.readTextFileSync(path)).join("\n")
    .replace(/\/\*\*.*?\*\//gs, "").replace(/(^|\s)\/\/ .*/gm, "");
  const beyond = (pattern: RegExp, allowed: string) =>
    [...code.matchAll(pattern)].map(([, name]) => name)
      .filter((name) => !allowed.split(/\s+/).includes(name));
  assertEquals(beyond(/\bDeno\b\.?(\w*)/g, ALLOWED.deno), []);
  assertEquals(beyond(/\bprocess(?:\.|\[)(\w*\([^)]*\)|\w*)/g, ALLOWED.process), []);
  assertEquals(beyond(/(?:\bfrom |\bimport ?\(?)"([^." ][^" ]*)"/g, ALLOWED.modules), []);
  assertEquals(beyond(/\bimport\((?!")(.)/g, ""), []);
  const others = /\b(fetch\(|WebSocket|WebTransport|EventSource|eval\b|globalThis|Function\b)/g;
  assertEquals(beyond(others, ""), []);
});

// The executable fixes the seed of V8, and so does the launcher under a ulimit.
systemTest("the source never calls Math.random, which may draw the same in every process", () => {
  const sources = [projectPath("main.ts"), ...sourcesIn(projectPath("lib"))];
  assertEquals(sources.filter((path) => Deno.readTextFileSync(path).includes("Math.random")), []);
});

systemTest("every export has an example, which `deno task test` runs", () => {
  const examples = sourcesIn(projectPath("lib"))
    .flatMap((path) => Deno.readTextFileSync(path).match(/```ts\n.*?```/gs) ?? [])
    .join("").replace(/import .*/g, "").split(/\W+/);
  const exported = [
    ...Deno.readTextFileSync(projectPath("lib/mod.ts")).matchAll(/^export .*?\}/gms),
  ]
    .flatMap(([statement]) => statement.match(/\b(?!export\b|type\b)\w+/g)!);
  assertGreater(exported.length, 30);
  assertEquals(exported.filter((name) => !examples.includes(name)), []);
});

systemTest("no search uses the cascade that checks its sets", () => {
  const searches = ["algorithms", "exact", "search", "model/evaluators"];
  const used = new Set(searches.flatMap((folder) => sourcesIn(projectPath(`lib/${folder}`))));
  for (const path of used) for (const imported of importsOf(path)) used.add(imported);
  assert(used.has(projectPath("lib/model/round_cascade.ts")));
  assert(!used.has(projectPath("lib/model/rounds.ts")));
  assert(!used.has(projectPath("lib/model/scenarios/scenario_cascade.ts")));
});

systemTest("the checker of certificates uses neither the search nor the exact solver", () => {
  const imported = sourcesIn(projectPath("lib/bound/checker")).flatMap(importsOf);
  assertEquals(imported.filter((path) => /\/lib\/(exact|bound\/search)\//.test(path)), []);
});
