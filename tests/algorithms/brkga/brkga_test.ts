import { assertEquals, assertLess, assertLessOrEqual } from "@std/assert";
import { createInstance } from "../../../lib/model/instance.ts";
import { socialGraph } from "../../support/large_graphs.ts";
import { solveHere } from "../../support/solo.ts";

const instance = createInstance(socialGraph(400), { threshold: "fraction:0.6" });

Deno.test("brkga starts no worse than mdg, improves, and never decodes an elite again", async () => {
  const greedy = await solveHere(instance, { algorithm: "mdg" });
  const first = await solveHere(instance, { algorithm: "brkga", iterations: 0 });
  const later = await solveHere(instance, { algorithm: "brkga", iterations: 60 });
  assertLessOrEqual(first.size, greedy.size);
  assertLess(later.size, first.size);
  assertEquals([first.evaluations, later.evaluations], [46, 46 + 60 * (46 - 12)]);
});

Deno.test("+rev prunes the set of the same search once, or each decoding on request", async () => {
  const run = (algorithm: string, prune?: "each") =>
    solveHere(instance, { algorithm, prune, iterations: 5 });
  assertEquals((await run("fastbrkga+rev")).sizeBeforePrune, (await run("fastbrkga")).size);
  const each = await run("fastbrkga+rev", "each");
  assertEquals(each.sizeBeforePrune, each.size);
  assertLessOrEqual(each.size, (await solveHere(instance, { algorithm: "mdg+rev" })).size);
});
