import {
  assertEquals,
  assertGreater,
  assertGreaterOrEqual,
  assertStringIncludes,
} from "@std/assert";
import { socialEdgeList } from "./support/large_graphs.ts";
import { shellTest } from "./support/shell.ts";
import { projectPath, systemTest } from "./support/system.ts";

shellTest("tools/deno sets up where flock fails", async (run) => {
  const { stdout } = await run(`cp -R '${projectPath("tools")}' '${projectPath("deno.json")}' .
    printf '#!/bin/sh\\nexit 1' >.bin/flock; printf '#!/bin/sh\\necho deno 99.0.0' >.bin/deno
    chmod +x .bin/*; TSS_OFFLINE_STD= tools/deno --version`);
  assertEquals(stdout, "deno 99.0.0\n");
});

systemTest("the executable loads no code cache, and the actions run on Node 24", () => {
  const read = (path: string) => Deno.readTextFileSync(projectPath(path));
  assertStringIncludes(read("tools/compile").replace(/#.*/g, ""), "--no-code-cache");
  const firstOnNode24: Record<string, number> = {
    "actions/checkout": 5,
    "actions/upload-artifact": 6,
    "actions/download-artifact": 7,
    "denoland/setup-deno": 2,
  };
  for (const [, name, major] of read(".github/workflows/ci.yml").matchAll(/uses: (.*)@v(\d+)/g)) {
    assertGreaterOrEqual(Number(major), firstOnNode24[name], name);
  }
});

shellTest(
  "an ablation reaches the workers, and refuses an unknown parameter",
  async (run, folder) => {
    Deno.writeTextFileSync(`${folder}/graph.txt`, socialEdgeList(1000));
    const ablate = `'${Deno.execPath()}' run --allow-all --config '${projectPath("deno.json")}' \\
    '${projectPath("tools/ablate.ts")}' graph.txt --runs 1`;
    const { stdout, stderr } = await run(`${ablate} --iterations 0 --with pruning.leastWork=0
    ${ablate} --with pruning.leastwork=0`);
    const [usual, unpruned] = stdout.trim().split("\n").slice(1).map((row) => row.split(",")[2]);
    assertGreater(Number(unpruned), Number(usual));
    assertStringIncludes(stderr, 'unknown parameter "pruning.leastwork"');
  },
);
