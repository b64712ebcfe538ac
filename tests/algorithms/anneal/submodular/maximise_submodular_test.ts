import { assert, assertEquals, assertGreater, assertLess } from "@std/assert";
import { affordableOf } from "../../../../lib/algorithms/anneal/ascent/choices.ts";
import { Random } from "../../../../lib/base/random.ts";
import { maximum } from "../../../../lib/base/statistics.ts";
import { byFallingDegree } from "../../../../lib/graph/degree_order.ts";
import { labelsOf } from "../../../../lib/graph/find_vertices.ts";
import { createInstance, type Instance } from "../../../../lib/model/instance.ts";
import { verify } from "../../../../lib/model/outcomes/verify.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { isRandom } from "../../../../lib/model/uncertainty.ts";
import { solve } from "../../../../lib/solver/solve.ts";
import { tradeoff } from "../../../../lib/solver/tradeoff.ts";
import {
  cliques,
  communityGraph,
  denseGraph,
  disjointUnion,
} from "../../../support/large_graphs.ts";
import { maskOf } from "../../../support/objectives.ts";
import { allExpectations, submodularInstance } from "../../../support/scenarios.ts";
import { solveHere } from "../../../support/solo.ts";
import { systemTest } from "../../../support/system.ts";

const NO_ENUMERATION = { "comparison.enumeration.vertices": -1, "rounds.shortest.work": 2e4 };

Deno.test("on tiny instances the bounds hold against exact enumeration, and the set is near the best", async () => {
  const random = new Random(1);
  const totals = { proved: 0, found: 0, count: 0 };
  for (let seed = 0; seed < 1000; seed++) {
    const instance = submodularInstance(random, 6, { budget: 3 + random.below(2) });
    if (!isRandom(instance.uncertainty)) continue;
    const sets = allExpectations(instance).filter(({ cost }) => cost <= instance.budget!);
    const best = maximum(sets.map(({ reward }) => reward));
    const result = await solveHere(instance, { seed, iterations: 3, overrides: NO_ENUMERATION });
    const { reward } = sets.find(({ set }) => set === maskOf(result.targetSet))!;
    assert(result.upperBound! >= best - 1e-9, `seed ${seed}: ${result.upperBound} < ${best}`);
    if (best === 0) continue;
    assert(result.approximation! <= reward / best + 1e-9, `seed ${seed}`);
    totals.proved += result.approximation!;
    totals.found += reward / best;
    totals.count++;
  }
  assert(
    totals.proved > 0.75 * totals.count && totals.found > 0.995 * totals.count,
    JSON.stringify(totals),
  );
});

const COMMUNITIES = communityGraph(1500);

function expectedOf(instance: Instance, targetSet: string[]) {
  return verify(instance, targetSet, { scenarios: 1000 }).reward;
}

for (
  const options of [{ model: "lt" }, { model: "ic", cost: "degree", budget: 200, acceptance: 0.8 }]
) {
  Deno.test(`under ${options.model} the set beats the highest degrees, and is proved near the best`, async () => {
    const instance = createInstance(COMMUNITIES, { budget: 20, ...options });
    const { targetSet, approximation, upperBound } = await solveHere(instance, { iterations: 500 });
    const byDegree = affordableOf(
      problemOf(instance),
      byFallingDegree(COMMUNITIES),
      instance.budget!,
    );
    const reward = expectedOf(instance, targetSet);
    assertGreater(reward, 1.05 * expectedOf(instance, labelsOf(COMMUNITIES, byDegree)));
    assert(approximation! > 0.8 && upperBound! > reward, `${approximation}`);
  });
}

Deno.test("a coverage is met, with few targets", async () => {
  const instance = createInstance(COMMUNITIES, { model: "ic", coverage: 0.4 });
  const { size, targetSet } = await solveHere(instance, { iterations: 500 });
  assertGreater(expectedOf(instance, targetSet), 598);
  assertLess(size, 125);
});

Deno.test("where one cascade is huge, the other targets go to the parts beyond it", async () => {
  const graph = disjointUnion(denseGraph(1000), disjointUnion(cliques(300, 2), cliques(9, 6)));
  const instance = createInstance(graph, { model: "ic", transmission: 0.9, budget: 10 });
  const { targetSet, evaluations } = await solveHere(instance, { iterations: 400 });
  assertGreater(expectedOf(instance, targetSet), 1045);
  // Without a sentinel, each set would take a sweep.
  assertGreater(evaluations, 2000);
});

Deno.test("a sample that fills its memory ends the search, with bounds that still hold", async () => {
  const instance = createInstance(COMMUNITIES, { model: "lt", budget: 20 });
  const overrides = { "sample.memory.mostBytes": 1e6 };
  const result = await solveHere(instance, { iterations: 100_000, overrides });
  assertEquals(result.stoppedBy, "finished");
  assert(
    result.approximation! > 0.5 && result.upperBound! > expectedOf(instance, result.targetSet),
  );
});

systemTest("a run is repeatable on several threads, and an abort keeps its proof", async () => {
  const instance = createInstance(COMMUNITIES, { model: "ic", budget: 20 });
  const run = () => solve(instance, { iterations: 200, threads: 2, scenarios: 100 });
  const [first, second] = [await run(), await run()];
  assertEquals([first.targetSet, first.upperBound], [second.targetSet, second.upperBound]);
  const controller = new AbortController();
  const aborted = await solve(instance, {
    time: 600,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  assert(aborted.stoppedBy === "signal" && aborted.upperBound! > first.reward);
});

systemTest("the trade-off is near the best set for a budget", async () => {
  const options = { iterations: 500, threads: 2, points: 60, scenarios: 200 };
  const { points } = await tradeoff(createInstance(COMMUNITIES, { model: "lt" }), options);
  const { cost, reward } = points.find(({ cost }) => cost >= 20)!;
  const best = await solveHere(createInstance(COMMUNITIES, { model: "lt", budget: cost }), {
    iterations: 500,
  });
  assertGreater(reward, 0.95 * best.trace.at(-1)!.reward);
  assertGreater(points.at(-1)!.share, 0.98);
});
