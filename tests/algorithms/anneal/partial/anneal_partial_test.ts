import { assert, assertEquals, assertRejects } from "@std/assert";
import { InfeasibleError, InputError } from "../../../../lib/base/errors.ts";
import { Random } from "../../../../lib/base/random.ts";
import { createInstance, type Instance } from "../../../../lib/model/instance.ts";
import { verify } from "../../../../lib/model/outcomes/verify.ts";
import type { SolveResult } from "../../../../lib/solver/result.ts";
import { solve } from "../../../../lib/solver/solve.ts";
import { graphOf } from "../../../support/graphs.ts";
import { communityGraph } from "../../../support/large_graphs.ts";
import { verticesOf } from "../../../support/naive.ts";
import { bruteForceBest, partialInstance } from "../../../support/objectives.ts";
import { solveHere } from "../../../support/solo.ts";
import { systemTest } from "../../../support/system.ts";

/** The default solver without its trying of all sets. */
const HEURISTIC = { "enumeration.mostWork": 0 };

/** Whether a result is optimal. It must not claim more than holds. */
function isOptimal(
  instance: Instance,
  result: SolveResult,
  best: { cost: number; reward: number },
) {
  const hasBudget = instance.budget !== undefined;
  const isBest = result.cost === best.cost && (!hasBudget || result.reward === best.reward);
  assert(isBest || !result.optimal);
  assert(result.lowerBound === null || (!hasBudget && result.lowerBound <= best.cost));
  return isBest;
}

Deno.test("every objective gets its optimum on small instances, or is found infeasible", async () => {
  const random = new Random(1);
  for (let i = 0; i < 2000; i++) {
    const instance = partialInstance(random, 12), best = bruteForceBest(instance);
    const solving = solveHere(instance, { iterations: 20, seed: i });
    if (!best) await assertRejects(() => solving, InfeasibleError, "can be reached");
    else assert(isOptimal(instance, await solving, best), `instance ${i}`);
  }
});

Deno.test("the local search alone finds nearly all of those optima", async () => {
  const random = new Random(2);
  let misses = 0;
  for (let i = 0; i < 500; i++) {
    const instance = partialInstance(random, 12), best = bruteForceBest(instance);
    if (!best) continue;
    const result = await solveHere(instance, { iterations: 10, seed: i, overrides: HEURISTIC });
    misses += Number(!isOptimal(instance, result, best));
  }
  assert(misses <= 3, `${misses} misses`);
});

Deno.test("the baselines meet every objective, and pruning never harms", async () => {
  const random = new Random(3);
  for (let i = 0; i < 400; i++) {
    const instance = partialInstance(random, 10), best = bruteForceBest(instance);
    if (!best) continue;
    const results = [];
    for (const algorithm of ["mdg", "mdg+rev", "brkga", "fastbrkga+rev"]) {
      const result = await solveHere(instance, { algorithm, iterations: 2 });
      assert(verify(instance, result.targetSet).valid);
      isOptimal(instance, result, best);
      results.push(result);
    }
    const [greedy, pruned] = results;
    assert(
      pruned.cost <= greedy.cost &&
        (instance.budget === undefined || pruned.reward === greedy.reward),
    );
  }
});

Deno.test("a valid start is never made worse, and any other is made valid", async () => {
  const random = new Random(4);
  for (let i = 0; i < 400; i++) {
    const instance = partialInstance(random, 12), { graph, required, budget } = instance;
    if (!bruteForceBest(instance)) continue;
    const start = [...required, ...verticesOf(graph).filter(() => random.below(3) === 0)].map(
      String,
    );
    const before = verify(instance, start);
    for (const algorithm of ["anneal", "mdg", "brkga"]) {
      const result = await solveHere(instance, {
        algorithm,
        iterations: 1,
        start,
        overrides: HEURISTIC,
      });
      assert(verify(instance, result.targetSet).valid);
      if (before.valid) {
        assert(budget === undefined ? result.cost <= before.cost : result.reward >= before.reward);
      }
    }
  }
});

/** A star of 8 leaves, whose hub has the highest degree, and 90 triangles in a row that 2 targets tip. */
function starAndStrip(options: object) {
  const star = verticesOf({ vertexCount: 8 }).map((leaf) => [0, 1 + leaf]);
  const strip = verticesOf({ vertexCount: 90 }).flatMap((i) => [[9 + i, 10 + i], [9 + i, 11 + i]]);
  return createInstance(graphOf(101, [...star, ...strip]), { threshold: "constant:2", ...options });
}

Deno.test("the search finds the tipping point that the highest degree misses", async () => {
  const instance = starAndStrip({ budget: 2 });
  assert((await solveHere(instance, { algorithm: "mdg" })).reward < 15);
  assertEquals((await solveHere(instance, { iterations: 30, overrides: HEURISTIC })).reward, 92);
});

Deno.test("a coverage stops at a target cost, and a budget refuses one", async () => {
  const result = await solveHere(
    starAndStrip({ coverage: 0.9 }),
    { time: 60, target: 2, overrides: HEURISTIC },
  );
  assertEquals([result.cost, result.stoppedBy], [2, "target"]);
  await assertRejects(
    () => solveHere(starAndStrip({ budget: 2 }), { target: 2 }),
    InputError,
    "budget",
  );
  for (const algorithm of ["mts", "mmas+rev"]) {
    await assertRejects(
      () => solveHere(starAndStrip({ deadline: 2 }), { algorithm }),
      InputError,
      "takes no",
    );
  }
});

systemTest("a target cost ends the search, whichever thread reaches it", async () => {
  const instance = createInstance(communityGraph(600), { coverage: 0.6, deadline: 5 });
  for (let seed = 1; seed <= 2; seed++) {
    const options = { seed, threads: 2, iterations: 100 };
    const { cost } = await solve(instance, options);
    assertEquals((await solve(instance, { ...options, target: cost })).stoppedBy, "target");
  }
});
