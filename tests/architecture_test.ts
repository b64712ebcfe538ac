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

systemTest("the imports have no cycle, and none leads from the library to the command", () => {
  const finished = new Set<string>();
  const visit = (path: string, chain: string[]) => {
    assert(!chain.includes(path), [...chain, path].join(" -> "));
    if (finished.has(path)) return;
    for (const imported of importsOf(path)) visit(imported, [...chain, path]);
    finished.add(path);
  };
  const isCommand = (path: string) => path.startsWith(projectPath("lib/cli/"));
  for (const path of sourcesIn(projectPath("lib"))) if (!isCommand(path)) visit(path, []);
  assertGreater(finished.size, 100);
  assertEquals([...finished].filter(isCommand), []);
  visit(projectPath("main.ts"), []);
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
