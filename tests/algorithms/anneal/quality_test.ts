// How good the default solver's sets are, for each objective and each method. Every limit lies
// between what the solver reaches with the method and without it.
import { assertGreaterOrEqual, assertLessOrEqual } from "@std/assert";
import { sum } from "../../../lib/base/statistics.ts";
import type { Graph } from "../../../lib/graph/graph.ts";
import { createInstance, type InstanceOptions } from "../../../lib/model/instance.ts";
import type { Overrides } from "../../../lib/search/overrides.ts";
import { tradeoff } from "../../../lib/solver/tradeoff.ts";
import {
  campusGraph,
  cliques,
  communityGraph,
  disjointUnion,
  randomDigraph,
  socialGraph,
} from "../../support/large_graphs.ts";
import { solveHere } from "../../support/solo.ts";
import { systemTest } from "../../support/system.ts";

const CAMPUS = campusGraph(1000, 30, 24);
const SOCIAL = socialGraph(5000);
const COMMUNITIES = communityGraph(1500);
/** The cliques have the highest degrees, but some 130 targets activate the 1,000 other vertices. */
const HIDDEN_CASCADE = disjointUnion(cliques(4, 50), campusGraph(1000, 1, 8));

/** The limit is the least reward under a budget, and otherwise the highest cost. */
async function assertQuality(
  graph: Graph,
  options: InstanceOptions,
  search: { iterations: number; overrides?: Overrides },
  limit: number,
) {
  const { cost, reward } = await solveHere(createInstance(graph, options), search);
  if (options.budget) assertGreaterOrEqual(reward, limit);
  else assertLessOrEqual(cost, limit);
}

const CASES: [name: string, Graph, InstanceOptions, iterations: number, limit: number][] = [
  ["swaps shrink a set on a sparse graph", CAMPUS, {}, 2000, 130],
  ["soft orders beat swaps on a dense graph", campusGraph(1000, 16, 50), {}, 1000, 152],
  ["insertions beat swaps on cycles", randomDigraph(400, 4000), { threshold: "core:1" }, 1500, 203],
  ["the greedy in batches gives a good start", CAMPUS, {}, 0, 140],
  ["deprecation gives a good start where hubs are dear", SOCIAL, { cost: "degree" }, 0, 6100],
  ["a budget that pays for all reaches all", CAMPUS, { budget: 265, deadline: 3 }, 1000, 1000],
  ["a budget goes to the best communities", COMMUNITIES, { budget: 80 }, 600, 500],
  ["a budget finds a cascade that MDG misses", HIDDEN_CASCADE, { budget: 150 }, 500, 1000],
  ["a coverage takes the cheapest communities", COMMUNITIES, { coverage: 0.6 }, 600, 124],
  ["a budget is spent well under a deadline", COMMUNITIES, { budget: 80, deadline: 4 }, 600, 350],
  ["soft rounds meet a short deadline", CAMPUS, { deadline: 3 }, 1000, 263],
  ["a long deadline costs little", CAMPUS, { deadline: 60 }, 600, 168],
];

for (const [name, graph, options, iterations, limit] of CASES) {
  Deno.test(name, () => assertQuality(graph, options, { iterations }, limit));
}

Deno.test("ascents alone find the cascade that MDG misses", () => {
  const overrides = {
    "cycles.allRewardSetShare": 0,
    "cycles.nearlyAffordable.factor": 0,
    "cycles.longRestarts.strategies": ["fromAscent"],
    "cycles.shortRestarts.strategies": ["fromAscent"],
  };
  return assertQuality(HIDDEN_CASCADE, { budget: 150 }, { iterations: 400, overrides }, 1000);
});

Deno.test("the adaptive price alone shrinks a larger set to a good one", async () => {
  const overrides = {
    "cycles.longRestarts.strategies": ["byShrinking"],
    "cycles.shortRestarts.mostCount": 0,
    "cycles.reoptimising.share": 0,
    "cycles.reoptimising.leastShare": 0,
  };
  const instance = createInstance(COMMUNITIES, { budget: 80 });
  // Single runs vary too much, so the limit is for four together.
  let total = 0;
  for (const seed of [1, 2, 3, 4]) {
    total += (await solveHere(instance, { iterations: 600, seed, overrides })).reward;
  }
  assertGreaterOrEqual(total, 2180);
});

Deno.test("where hubs are dear, the default solver beats the pruned greedy of 2015", async () => {
  const options = { cost: "degree" };
  const { cost } = await solveHere(createInstance(COMMUNITIES, options), { algorithm: "wtss+rev" });
  await assertQuality(COMMUNITIES, options, { iterations: 3000 }, 0.97 * cost);
});

Deno.test("re-optimising alone makes the region of a pruned set cheaper", () => {
  const overrides = {
    "cycles.allRewardSetShare": 0,
    "cycles.firstPolishShare": 0,
    "cycles.longRestarts.share.most": 0,
    "cycles.shortRestarts.mostCount": 0,
    "cycles.reoptimising.leastShare": 1,
    // Polishing can then only remove targets.
    "penalty.addingShare": 0,
    "moves.singleRepairs": 0,
    "moves.mostRepairTargets": 0,
  };
  return assertQuality(CAMPUS, { coverage: 0.9 }, { iterations: 1000, overrides }, 140);
});

systemTest("crossovers lift the trade-off above what its restarts find", async () => {
  const options = { iterations: 2500, threads: 1, points: 200 };
  const { points } = await tradeoff(createInstance(COMMUNITIES), options);
  const rewardFor = (budget: number) => points.findLast(({ cost }) => cost <= budget)!.reward;
  const rewards = Array.from({ length: 17 }, (_, i) => rewardFor(10 * (i + 1)));
  assertGreaterOrEqual(sum(rewards), 11_000);
  assertLessOrEqual(points.at(-1)!.cost, 181);
});
