// Inputs beyond what a Set or a Map of V8 holds. They take a while, so they run only on a build.
import { assertEquals } from "@std/assert";
import { isBuilt, shellTest } from "../support/shell.ts";

shellTest("a set of more than 2^24 targets is found and printed", async (run) => {
  const { stdout, stderr } = await run(`echo p edge ${2 ** 24 + 1} 0 |
    tss solve --threshold bootstrap:1 --algorithm mdg | wc -l`);
  assertEquals(stdout, `${2 ** 24 + 1}\n`, stderr);
}, isBuilt);

shellTest("the bound on K(2, 2^23) is its optimum", async (run) => {
  const { stdout } = await run(`seq 3 ${2 ** 23 + 2} | sed 's/.*/1 &\\n2 &/' | tss bound`);
  assertEquals(stdout, "1\n");
}, isBuilt);
