import { assert, assertEquals } from "@std/assert";
import { greedyCurve } from "../../../../lib/algorithms/anneal/tradeoff/greedy_curve.ts";
import {
  ParetoArchive,
  undominated,
} from "../../../../lib/algorithms/anneal/partial/pareto_archive.ts";
import { Random } from "../../../../lib/base/random.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import type { Score } from "../../../../lib/model/objective.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import { socialGraph } from "../../../support/large_graphs.ts";

const point = (cost: number, missed: number) => ({ cost, missed, targets: new Int32Array(0) });

Deno.test("the undominated sets are those that no other beats", () => {
  const random = new Random(1);
  for (let i = 0; i < 300; i++) {
    const all = Array.from({ length: 15 }, () => point(random.below(9), random.below(9)));
    const best = all.filter((a) =>
      !all.some((b) =>
        b.cost <= a.cost && b.missed <= a.missed && b.cost + b.missed < a.cost + a.missed
      )
    );
    const name = ({ cost, missed }: Score) => `${cost} ${missed}`;
    assertEquals(undominated(all).map(name), [...new Set(best.map(name))].sort());
  }
});

Deno.test("the chosen points have both ends, and gather at a tipping point", () => {
  const reward = (cost: number) => cost + Math.min(900, Math.max(0, 90 * (cost - 60)));
  const archive = new ParetoArchive(point(0, 1000), point(100, 0));
  archive.merge(Array.from({ length: 100 }, (_, cost) => point(cost, 1000 - reward(cost))));
  const costs = archive.select(12).map(({ cost }) => cost);
  assertEquals([costs.length, costs[0], costs.at(-1)], [12, 0, 100]);
  assert(costs.includes(60) && costs.includes(70), `${costs}`);
  assert(costs.filter((cost) => cost >= 60 && cost <= 70).length >= 6, `${costs}`);
});

Deno.test("the greedy curve keeps its sets in one array, and scores each rightly", () => {
  const problem = allRewardProblemOf(createInstance(socialGraph(400)));
  const points = greedyCurve(problem).points();
  assert(points.length > 10);
  assertEquals(new Set(points.slice(1).map(({ targets }) => targets.buffer)).size, 1);
  assertEquals(points, points.map(({ targets }) => solutionOf(problem, targets)));
});
