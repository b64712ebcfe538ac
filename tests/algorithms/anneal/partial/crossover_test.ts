import { assertEquals } from "@std/assert";
import { Crossover } from "../../../../lib/algorithms/anneal/partial/crossover.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { cliques, disjointUnion } from "../../../support/large_graphs.ts";

Deno.test("a crossover takes the parts of a parent that pay off, and none that the base has", () => {
  // One target activates a triangle, and three activate a clique of six.
  const graph = disjointUnion(cliques(2, 3), cliques(1, 6));
  const crossover = new Crossover(
    allRewardProblemOf(createInstance(graph)),
    Int32Array.of(0),
  );
  const partsAt = (price: number) => crossover.profitableParts(Int32Array.of(1, 3, 6, 7, 8), price);
  assertEquals(partsAt(1), { targets: Int32Array.of(3, 6, 7, 8), surplus: 5 });
  assertEquals(partsAt(2.5), { targets: Int32Array.of(3), surplus: 0.5 });
  assertEquals(partsAt(4), { targets: Int32Array.of(), surplus: 0 });
});
