import { assert, assertEquals, assertLess, assertLessOrEqual, assertRejects } from "@std/assert";
import { MMAS } from "../../lib/algorithms/mmas/mmas.ts";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { labelsOf } from "../../lib/graph/find_vertices.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { isPlain } from "../../lib/model/problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import type { Solution } from "../../lib/model/solution.ts";
import type { Search } from "../../lib/search/algorithm.ts";
import { ALGORITHM_NAMES } from "../../lib/solver/algorithms.ts";
import { generalInstance } from "../support/general.ts";
import { randomInstance } from "../support/graphs.ts";
import { campusGraph, socialGraph } from "../support/large_graphs.ts";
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

  Deno.test(`${algorithm} keeps to directions, weights and costs, or refuses them`, async () => {
    const random = new Random(10);
    for (let seed = 0; seed < 80; seed++) {
      const instance = generalInstance(random, seed % 10 ? 25 : 200), problem = problemOf(instance);
      const solving = solveHere(instance, { algorithm, seed, iterations: 3 });
      if (/^(mts|mmas)/.test(algorithm) && !isPlain(problem)) {
        await assertRejects(() => solving, InputError, algorithm.split("+")[0]);
      } else assert(isValid(problem, (await solving).targetSet.map(Number)));
    }
  });

  Deno.test(`${algorithm} ends no worse than the set that it starts from`, async () => {
    const instance = createInstance(socialGraph(300), { threshold: "fraction:0.6" });
    const start = (await solveHere(instance, { iterations: 30 })).targetSet;
    const result = await solveHere(instance, { algorithm, start, iterations: 1 });
    assertLessOrEqual(result.size, start.length);
  });
}

// The runtime itself offers the start, so only a set that is better than it shows that it was used.
Deno.test("each search builds on its start, and beats both that and its own run without", async () => {
  const instance = createInstance(campusGraph(1000, 30, 24));
  const good = (await solveHere(instance, { iterations: 1000 })).targetSet;
  const padding = labelsOf(instance.graph, verticesOf(instance.graph).slice(-4));
  const start = [...new Set([...good, ...padding])];
  for (const [algorithm, iterations] of [["anneal", 0], ["brkga", 0], ["fastbrkga", 0]] as const) {
    const without = await solveHere(instance, { algorithm, iterations });
    assertLess((await solveHere(instance, { algorithm, iterations, start })).size, start.length);
    assertLess(start.length, without.size);
  }
});

Deno.test("the ants of mmas are drawn to the start", async () => {
  const instance = createInstance(socialGraph(1500), { threshold: "fraction:0.6" });
  const good = (await solveHere(instance, { iterations: 1500 })).targetSet;
  const bestAnt = async (start?: string[]) => {
    let best = Infinity;
    const offer = ({ cost }: Solution) => best = Math.min(best, cost);
    const watched = { ...MMAS, run: (search: Search) => MMAS.run({ ...search, offer }) };
    await solveHere(instance, { algorithm: "mmas", iterations: 60, start }, watched);
    return best;
  };
  const poor = labelsOf(instance.graph, verticesOf(instance.graph));
  assertLess(await bestAnt(good), await bestAnt(poor));
});
