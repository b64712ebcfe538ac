import { assert, assertEquals, assertGreater, assertLess, assertLessOrEqual } from "@std/assert";
import { ANNEAL } from "../../../../lib/algorithms/anneal/anneal.ts";
import { WorkClock } from "../../../../lib/algorithms/anneal/core/clock.ts";
import { LowerBoundProver } from "../../../../lib/algorithms/anneal/full/lower_bound_prover.ts";
import { FULL_PARAMETERS } from "../../../../lib/algorithms/anneal/full/parameters.ts";
import { mdg } from "../../../../lib/algorithms/mdg.ts";
import { Random } from "../../../../lib/base/random.ts";
import { identityReduction } from "../../../../lib/exact/reduction.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import { totalCost } from "../../../../lib/model/problem.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import type { Search } from "../../../../lib/search/algorithm.ts";
import { planSolveJob } from "../../../../lib/solver/plan_job.ts";
import { RunLog } from "../../../../lib/solver/run_log.ts";
import { runWorkers } from "../../../../lib/solver/run_workers.ts";
import { generalInstance, statedOptimum } from "../../../support/general.ts";
import { randomInstance } from "../../../support/graphs.ts";
import { denseGraph, socialGraph } from "../../../support/large_graphs.ts";
import { bruteForceOptimum, isValid } from "../../../support/naive.ts";
import { solveHere } from "../../../support/solo.ts";
import { systemTest } from "../../../support/system.ts";

const UNREDUCED = { "kernel.isReduced": false };

Deno.test("exact solving gives anneal the optimum of small instances, and its proof", async () => {
  const random = new Random(14);
  for (let seed = 0; seed < 500; seed++) {
    const instance = randomInstance(random, 14);
    const optimum = bruteForceOptimum(problemOf(instance)) + instance.required.length;
    const { size, lowerBound, optimal, stoppedBy } = await solveHere(instance, { seed });
    assertEquals([size, lowerBound, optimal, stoppedBy], [optimum, optimum, true, "optimal"]);
  }
});

Deno.test("without reductions or exact solving, anneal's moves reach the brute-force optimum", async () => {
  const random = new Random(16);
  let searched = 0;
  for (let seed = 0; searched < 50; seed++) {
    const instance = randomInstance(random, 16), { required } = instance;
    const target = bruteForceOptimum(problemOf(instance)) + required.length;
    const result = await solveHere(instance, {
      seed,
      target,
      iterations: 20_000,
      overrides: UNREDUCED,
    });
    assertEquals(result.size, target);
    if (result.evaluations > 0) searched++;
  }
});

Deno.test("anneal prunes its start in no iterations, and beats mdg+rev given some", async () => {
  for (const threshold of ["majority", "strict-majority", "fraction:0.7", "random:1"]) {
    const instance = createInstance(socialGraph(1000), { threshold });
    const greedy = await solveHere(instance, { algorithm: "mdg+rev" });
    assertLessOrEqual((await solveHere(instance, { iterations: 0 })).size, 1.02 * greedy.size);
    const result = await solveHere(instance, { iterations: 400 });
    assertLess(result.size, greedy.size);
    assertGreater(result.evaluations, 0);
    assert(result.lowerBound !== null && result.lowerBound <= result.size);
  }
});

systemTest(
  "on a plain problem, the set depends on the work in all, and not on who does it",
  async () => {
    // The first is for swaps, and the second for soft orders.
    for (const graph of [socialGraph(1500), denseGraph(600)]) {
      const instance = createInstance(graph),
        { targetSet } = await solveHere(instance, { iterations: 768 });
      for (const [threads, workers] of [[2, 2], [32, 3]]) {
        const job = { ...planSolveJob(instance, { iterations: 768 / threads, threads }), workers };
        const log = new RunLog(instance, job);
        await runWorkers(job, {
          onReport: (report) => log.record(report),
          onTick() {},
          isOverdue: () => false,
        });
        assertEquals(log.result(false).targetSet, targetSet);
      }
    }
  },
);

Deno.test("under directions, weights and costs, anneal finds the optimum with and without exact solving", async () => {
  const random = new Random(17);
  let searched = 0;
  for (let seed = 0; seed < 3000; seed++) {
    const instance = generalInstance(random, 12), target = statedOptimum(instance);
    const exact = await solveHere(instance, { seed });
    assertEquals([exact.cost, exact.lowerBound, exact.optimal], [target, target, true]);
    // The Lagrangian start would take most of the time, and solves many of these without a move.
    const overrides = {
      ...UNREDUCED,
      ...seed % 10 > 0 && { "lowerBound.lagrangianStart.share": 0 },
    };
    const result = await solveHere(instance, { seed, target, iterations: 3000, overrides });
    assertEquals(result.cost, target, `seed ${seed}`);
    assertLessOrEqual(result.lowerBound ?? 0, target);
    if (result.evaluations > 0) searched++;
  }
  assertGreater(searched, 100);
});

Deno.test("the set that the multipliers of the cycles suggest is valid, and cheaper than the greedy one", async () => {
  const costs = Array.from({ length: 500 }, (_, v) => [`${v}`, 1 + (v * 37) % 50] as const);
  const instance = createInstance(socialGraph(500), { threshold: "fraction:0.8", costs });
  const problem = problemOf(instance);
  let suggested: Int32Array | undefined;
  const run = (search: Search) => {
    const clock = new WorkClock(problem, search.stopRule);
    suggested = new LowerBoundProver(
      search,
      clock,
      identityReduction(problem),
      FULL_PARAMETERS.lowerBound,
    )
      .lagrangianSet();
    search.offer(solutionOf(problem, mdg(problem)));
    return Promise.resolve("finished" as const);
  };
  const greedy = await solveHere(instance, { iterations: 10_000 }, { ...ANNEAL, run });
  assert(isValid(problem, suggested!));
  assertLess(totalCost(problem, suggested!), 0.95 * greedy.cost);
});
