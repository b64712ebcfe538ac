import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { labelsOf } from "../../lib/graph/find_vertices.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { ALGORITHM_NAMES } from "../../lib/solver/algorithms.ts";
import { randomInstance } from "../support/graphs.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { isValid, verticesOf } from "../support/naive.ts";
import { solveHere } from "../support/solo.ts";

for (const algorithm of ALGORITHM_NAMES) {
  Deno.test(`${algorithm} gives valid sets that keep both constraints`, async () => {
    const random = new Random(9);
    for (let seed = 0; seed < 120; seed++) {
      const instance = randomInstance(random, seed % 10 ? 25 : 300);
      const { graph, thresholds, required, forbidden } = instance;
      const start = seed % 3
        ? undefined
        : labelsOf(graph, verticesOf(graph).filter((v) => v % 4 === 0));
      const { targetSet } = await solveHere(instance, { algorithm, seed, start, iterations: 3 });
      const targets = targetSet.map(Number);
      assert(isValid({ ...graph, thresholds, forbidden }, targets));
      assertEquals([...required].filter((vertex) => !targets.includes(vertex)), []);
    }
  });

  Deno.test(`${algorithm} ends no worse than the set that it starts from`, async () => {
    const instance = createInstance(socialGraph(300), { threshold: "fraction:0.6" });
    const start = (await solveHere(instance, { iterations: 30 })).targetSet;
    const result = await solveHere(instance, { algorithm, start, iterations: 1 });
    assertLessOrEqual(result.size, start.length);
  });
}
