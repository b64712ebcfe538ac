import { assert, assertEquals, assertGreater, assertLess } from "@std/assert";
import { affordableOf } from "../../../../lib/algorithms/anneal/ascent/choices.ts";
import { Random } from "../../../../lib/base/random.ts";
import { byFallingDegree } from "../../../../lib/graph/degree_order.ts";
import { labelsOf } from "../../../../lib/graph/find_vertices.ts";
import {
  createInstance,
  type Instance,
  type InstanceOptions,
} from "../../../../lib/model/instance.ts";
import { verify } from "../../../../lib/model/outcomes/verify.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { statedReward } from "../../../../lib/model/rewards.ts";
import type { Overrides } from "../../../../lib/search/overrides.ts";
import { solve, type SolveOptions } from "../../../../lib/solver/solve.ts";
import { campusGraph, communityGraph } from "../../../support/large_graphs.ts";
import { verticesOf } from "../../../support/naive.ts";
import { maskOf } from "../../../support/objectives.ts";
import { allExpectations, uncertainInstance } from "../../../support/scenarios.ts";
import { solveHere } from "../../../support/solo.ts";
import { systemTest } from "../../../support/system.ts";

/** Whether a search's set is a best one, within 1.5% of all reward. It is undefined if none is valid. */
async function findsBest(
  instance: Instance,
  seed: number,
  overrides: Overrides,
  iterations: number,
) {
  const { budget, coverage = 0 } = instance;
  const whole = statedReward(instance, instance.totalReward);
  const error = 0.015 * whole;
  const sets = allExpectations(instance);
  const surelyValid = sets.filter(({ cost, reward }) =>
    budget === undefined ? reward >= coverage * whole + error : cost <= budget
  );
  if (surelyValid.length === 0) return undefined;
  const { targetSet } = await solveHere(instance, { seed, iterations, overrides });
  const { cost, reward } = sets.find(({ set }) => set === maskOf(targetSet))!;
  return budget === undefined
    ? reward >= coverage * whole - error / 3 && surelyValid.every((other) => other.cost >= cost)
    : cost <= budget && surelyValid.every((other) => other.reward <= reward + error);
}

async function tally(count: number, overrides: Overrides, iterations: number) {
  const random = new Random(1);
  const outcomes: (boolean | undefined)[] = [];
  for (let seed = 0; seed < count; seed++) {
    const objective = seed % 2 ? { budget: 1 + random.below(4) } : { coverage: random.fraction() };
    outcomes.push(
      await findsBest(uncertainInstance(random, 8, objective), seed, overrides, iterations),
    );
  }
  return [true, false].map((wanted) => outcomes.filter((outcome) => outcome === wanted).length);
}

Deno.test("on tiny instances with every mix of features, the search finds the best set", async () => {
  const [hits, misses] = await tally(72, { "comparison.enumeration.leastWork": 3e6 }, 0);
  assertEquals([hits > 55, misses], [true, 0]);
});

Deno.test("the ascents alone find nearly all of those", async () => {
  const overrides = { "comparison.enumeration.vertices": -1, "generations.fewestIterations": 2 };
  const [hits, misses] = await tally(60, overrides, 30);
  assert(hits > 45 && misses <= 3, `${hits} hits, ${misses} misses`);
});

const COMMUNITIES = communityGraph(800);

function expectedOf(instance: Instance, targetSet: string[]) {
  return verify(instance, targetSet, { scenarios: 300 }).reward;
}

const CASES: [name: string, InstanceOptions, factor: number, iterations?: number][] = [
  ["declining targets", { acceptance: 0.8 }, 1.1],
  ["noise and costs", { noise: 0.1, cost: "degree", budget: 500 }, 1.1],
  ["a deadline", { threshold: "uniform:0.3,0.6", deadline: 3 }, 1.05, 3000],
  ["failing edges", { transmission: 0.8 }, 1.1],
];

for (const [name, errors, factor, iterations = 600] of CASES) {
  Deno.test(`under ${name}, the set beats the highest degrees and the exact model's`, async () => {
    const { acceptance: _a, noise: _n, transmission: _t, threshold: _r, ...rest } = errors;
    const instance = createInstance(COMMUNITIES, { budget: 60, ...errors });
    const exact = createInstance(COMMUNITIES, { budget: 60, ...rest });
    const byDegree = affordableOf(problemOf(exact), byFallingDegree(COMMUNITIES), exact.budget!);
    const rivals = [
      labelsOf(COMMUNITIES, byDegree),
      (await solveHere(exact, { iterations: 200 })).targetSet,
    ];
    const { targetSet } = await solveHere(instance, { iterations });
    const best = Math.max(...rivals.map((set) => expectedOf(instance, set)));
    assertGreater(expectedOf(instance, targetSet), factor * best);
  });
}

Deno.test("a coverage is met on average, with far fewer targets than the highest degrees need", async () => {
  const instance = createInstance(COMMUNITIES, { coverage: 0.6, acceptance: 0.8 });
  const { size, targetSet } = await solveHere(instance, { iterations: 1000 });
  assertGreater(expectedOf(instance, targetSet), 0.595 * 800);
  const byDegree = labelsOf(COMMUNITIES, byFallingDegree(COMMUNITIES).slice(0, 1.2 * size));
  assertLess(expectedOf(instance, byDegree), 0.6 * 800);
});

Deno.test("where errors are rare, the set is as good as that of the exact model", async () => {
  const instance = createInstance(campusGraph(600, 10, 30), { budget: 100, acceptance: 0.9999 });
  const { targetSet } = await solveHere(instance, { iterations: 2000 });
  assertGreater(expectedOf(instance, targetSet), 590);
});

systemTest("a run is repeatable on several threads, and its figures on any number", async () => {
  const instance = createInstance(COMMUNITIES, { budget: 40, acceptance: 0.9, noise: 0.05 });
  const options = { iterations: 200, threads: 2, seed: 3, scenarios: 5000 };
  const [first, second] = [await solve(instance, options), await solve(instance, options)];
  assertEquals([first.targetSet, first.optimal], [second.targetSet, false]);
  assertEquals(
    first.expected,
    verify(instance, first.targetSet, { seed: 3, scenarios: 5000 }).expected,
  );
});

systemTest("an abort still gives a valid set, with a figure from a few scenarios", async () => {
  for (const objective of [{ budget: 40 }, { coverage: 0.5 }]) {
    const instance = createInstance(COMMUNITIES, { ...objective, noise: 0.05 });
    for (const signal of [AbortSignal.abort(), AbortSignal.timeout(400)]) {
      const { targetSet, stoppedBy, expected } = await solve(instance, {
        time: 600,
        signal,
        scenarios: 200,
      });
      assertEquals([stoppedBy, expected!.scenarios >= 2], ["signal", true]);
      assert(verify(instance, targetSet, { scenarios: 200 }).valid);
    }
  }
});

systemTest("however short the search, its set meets the coverage", async () => {
  const graph = campusGraph(300, 5, 20);
  const few = { forbid: verticesOf(graph).slice(10).map(String), coverage: 0.01, acceptance: 0.5 };
  const cases: [InstanceOptions, SolveOptions][] = [
    [{ coverage: 1, noise: 0.05 }, { iterations: 0 }],
    [{ coverage: 0.9, acceptance: 0.8 }, { start: ["1"], signal: AbortSignal.abort() }],
    [{ coverage: 0.99, model: "lt" }, { iterations: 200 }],
    [{ ...few, model: "ic" }, { time: 0.001 }],
  ];
  for (const [options, search] of cases) {
    const instance = createInstance(graph, options);
    const { targetSet, size } = await solve(instance, { ...search, threads: 1, scenarios: 300 });
    assertEquals([verify(instance, targetSet, { scenarios: 300 }).valid, size], [
      true,
      targetSet.length,
    ]);
  }
});
