import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { checkCertificate } from "../../lib/bound/checker/certificate.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { lowerBound } from "../../lib/solver/lower_bound.ts";
import { outcomeOf, projectPath, spawnTss, systemTest, tss } from "../support/system.ts";

const KARATE = projectPath("fixtures/karate.txt");

/** A ring of overlapping groups with shortcuts, whose bound stays below its optimum. */
async function hardGraph(folder: string) {
  const random = new Random(1), path = `${folder}/graph.txt`;
  const rows = Array.from({ length: 2400 }, (_, i) => {
    const vertex = i % 600;
    return `${vertex} ${
      random.below(4) ? (vertex + 1 + random.below(5)) % 600 : random.below(600)
    }\n`;
  });
  await Deno.writeTextFile(path, rows.join(""));
  return { path, instance: createInstance(await readGraph(path)) };
}

systemTest("bound prints the number, and stops at a proved optimum", async () => {
  const { code, stdout, stderr } = await tss(
    ["bound", "--time", "1h"],
    await Deno.readFile(KARATE),
  );
  assertEquals([code, stdout], [0, "3\n"]);
  assertStringIncludes(stderr, "no set is smaller than 3; that is the optimum");
});

systemTest("bound repeats under --iterations, and its certificate checks", async (folder) => {
  const { path, instance } = await hardGraph(folder), file = `${folder}/proof.json`;
  const { stdout, stderr } = await tss(
    ["bound", path, "--iterations", "20", "--json", "--quiet", "--certificate", file],
  );
  const printed = JSON.parse(stdout), again = await lowerBound(instance, { iterations: 20 });
  assertEquals([printed.lowerBound, printed.stoppedBy, stderr], [
    again.lowerBound,
    "iterations",
    "",
  ]);
  assertEquals(await Deno.readTextFile(file), again.certificate());
  assertEquals(checkCertificate(instance, again.certificate()), printed.lowerBound);
});

systemTest("bound counts required vertices, and exits 1 when no set exists", async (folder) => {
  const file = `${folder}/list.txt`;
  await Deno.writeTextFile(file, "a\nb\n");
  assertEquals((await tss(["bound", "--require", file], "a b\nc d\n")).stdout, "3\n");
  assertEquals((await tss(["bound", "--forbid", file], "a b\nc d\n")).code, 1);
});

systemTest("bound refuses a certificate file that it cannot or must not write", async (folder) => {
  const { path } = await hardGraph(folder);
  for (const file of [path, "-", `${folder}/missing/proof.json`]) {
    const { code, stdout, stderr } = await tss(["bound", path, "--certificate", file]);
    assertEquals([code, stdout, stderr.trim().split("\n").length], [2, "", 1]);
  }
});

systemTest("an aborted bound is still proved by its certificate", async (folder) => {
  const { instance } = await hardGraph(folder), controller = new AbortController();
  const onProgress = () => controller.abort();
  const result = await lowerBound(instance, { time: 3600, signal: controller.signal, onProgress });
  assertEquals([result.stoppedBy, result.optimal], ["signal", false]);
  assertEquals(checkCertificate(instance, result.certificate()), result.lowerBound);
});

systemTest("SIGTERM prints the best bound so far", async (folder) => {
  const child = spawnTss(["bound", (await hardGraph(folder)).path, "--time", "1h"]);
  const reader = child.stderr.getReader();
  await reader.read();
  reader.releaseLock();
  await new Promise((resolve) => setTimeout(resolve, 700));
  child.kill("SIGTERM");
  const { code, stdout } = await outcomeOf(child);
  assertEquals(code, 143);
  assert(/^\d+\n$/.test(stdout));
});
