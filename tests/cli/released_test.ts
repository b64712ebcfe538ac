// The two promises: what a release stored still opens, and what it offered is still there.
import { assertEquals, assertStringIncludes } from "@std/assert";
import * as library from "../../lib/mod.ts";
import released from "../released/interface.json" with { type: "json" };
import { projectPath, systemTest, tss } from "../support/system.ts";

const stored = (name: string) => projectPath(`tests/released/${name}`);
const readJson = (name: string) => JSON.parse(Deno.readTextFileSync(stored(name)));
const KARATE = projectPath("fixtures/karate.txt");
const INSTANCES = {
  plain: [KARATE],
  constrained: [
    projectPath("fixtures/les_miserables.csv"),
    "--threshold=fraction:0.6",
    `--thresholds=${stored("thresholds.csv")}`,
    `--require=${stored("require.txt")}`,
    `--forbid=${stored("forbid.txt")}`,
  ],
};

function missing(wanted: string, offered: string[]) {
  return wanted.split(" ").filter((word) => !offered.includes(word));
}

/** Each leaf of a JSON value, as its path and what `describe` makes of it. */
function leaves(value: unknown, describe: (leaf: unknown) => string, path = ""): string[] {
  if (value === null || typeof value !== "object") return [`${path}:${describe(value)}`];
  return Object.entries(value).flatMap(([name, inner]) =>
    leaves(inner, describe, Array.isArray(value) ? `${path}[]` : path ? `${path}.${name}` : name)
  );
}

function run(command: string) {
  const operands: Record<string, string> = { GRAPH: KARATE, SET: "-", RESULTS: stored("") };
  return tss(command.split(" ").map((word) => operands[word] ?? word), "1\n34\n");
}

systemTest("released certificates and records still hold for their instances", async () => {
  for (const [name, instance] of Object.entries(INSTANCES)) {
    const [record, certificate] = [`${name}.run.json`, `${name}.certificate.json`];
    const { stdout } = await tss(
      ["verify", ...instance, stored(record), "--certificate", stored(certificate), "--json"],
    );
    const { valid, size, lowerBound } = JSON.parse(stdout);
    assertEquals([valid, size, lowerBound], [
      true,
      readJson(record).size,
      readJson(certificate).lowerBound,
    ]);
  }
});

systemTest(
  "released records give every figure of the released report, and their sets",
  async () => {
    const { stdout, stderr } = await run("report RESULTS --format json");
    const now = leaves(JSON.parse(stdout), String);
    assertEquals(leaves(readJson("report.json"), String).filter((leaf) => !now.includes(leaf)), []);
    assertEquals(stderr, "");
    assertEquals(
      (await run("report RESULTS --graph les_miserables --format set")).stdout,
      library.formatVertexSet(readJson("constrained.run.json").targetSet),
    );
  },
);

systemTest("every released command has its flags and choices", async () => {
  const help = async (command: string) => (await tss([command, "--help"])).stdout;
  for (const [command, flags] of Object.entries(released.flags)) {
    const offered = [...(await help(command)).matchAll(/^ {2}(--[\w-]+)( \S)?/gm)]
      .map(([, flag, value]) => value ? `${flag}=` : flag);
    assertEquals(missing(flags, offered), [], command);
  }
  const wordsOf = async (command: string) => (await help(command)).split(/[^\w+]+/);
  assertEquals(missing(`${released.algorithms} ${released.formats}`, await wordsOf("solve")), []);
  assertEquals(missing(released.reportFormats, await wordsOf("report")), []);
});

systemTest("every released JSON field has its type, and every CSV column its place", async () => {
  for (const [command, fields] of Object.entries(released.json)) {
    const output = JSON.parse((await run(command)).stdout);
    const offered = leaves(output, (leaf) => leaf === null ? "null" : typeof leaf);
    assertEquals(missing(fields, offered), [], command);
  }
  for (const [command, columns] of Object.entries(released.csv)) {
    const { stdout, stderr } = await run(command);
    assertStringIncludes(`\n${stdout}${stderr}`, `\n${columns}`);
  }
});

systemTest("every released export is there", () => {
  assertEquals(missing(released.exports, Object.keys(library)), []);
  const source = Deno.readTextFileSync(projectPath("lib/mod.ts"));
  assertEquals(missing(released.types, source.slice(source.indexOf("\nexport")).split(/\W+/)), []);
});
