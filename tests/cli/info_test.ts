import { assertEquals, assertStringIncludes } from "@std/assert";
import { gzipSync } from "node:zlib";
import { projectPath, systemTest, tss } from "../support/system.ts";

systemTest("info --json describes piped gzip, and what was dropped", async () => {
  const { code, stdout } = await tss(["info", "--json"], gzipSync("1 2\n2 1\n3 3\n2 4\n"));
  assertEquals([code, JSON.parse(stdout)], [0, {
    format: "edgelist",
    vertices: 4,
    edges: 2,
    degree: { min: 0, median: 1, mean: 1, max: 2 },
    isolatedVertices: 1,
    components: 2,
    largestComponent: 3,
    droppedLoops: 1,
    droppedRepeats: 1,
    columns: [],
    notes: ["unpacked gzip"],
  }]);
});

systemTest("info reads each fixture as the README of the fixtures counts it", async () => {
  const readme = await Deno.readTextFile(projectPath("fixtures/README.md"));
  const rows = [...readme.matchAll(/^\| `(\S+)` +\| +([\d,]+) \| +([\d,]+) \|/gm)];
  for (const { name } of Deno.readDirSync(projectPath("fixtures"))) {
    if (name !== "README.md") assertStringIncludes(readme, `\`${name}\``);
  }
  assertEquals(rows.length, 5);
  for (const [, file, vertices, edges] of rows) {
    const { stdout } = await tss(["info", projectPath(`fixtures/${file}`)]);
    assertStringIncludes(stdout, `vertices    ${vertices}\nedges       ${edges}\n`);
  }
});
