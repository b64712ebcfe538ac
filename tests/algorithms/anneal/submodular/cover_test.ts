import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { leastShare, mostShare } from "../../../../lib/algorithms/anneal/submodular/confidence.ts";
import { Cover } from "../../../../lib/algorithms/anneal/submodular/cover.ts";
import { coverBound } from "../../../../lib/algorithms/anneal/submodular/cover_bound.ts";
import { CoverProblem } from "../../../../lib/algorithms/anneal/submodular/cover_problem.ts";
import {
  extendGreedily,
  improveBySwaps,
} from "../../../../lib/algorithms/anneal/submodular/greedy_cover.ts";
import { SUBMODULAR_PARAMETERS } from "../../../../lib/algorithms/anneal/submodular/parameters.ts";
import { Random } from "../../../../lib/base/random.ts";
import { maximum } from "../../../../lib/base/statistics.ts";
import { costOf, type Problem } from "../../../../lib/model/problem.ts";
import { verticesOf } from "../../../support/naive.ts";
import { maskOf, sumOver } from "../../../support/objectives.ts";

/** Random sets of up to ten vertices. Those from `candidateCount` on are only counted. */
function randomCoverProblem(random: Random, vertexCount: number, candidateCount: number) {
  const vertices = verticesOf({ vertexCount });
  const density = 0.1 + 0.3 * random.fraction();
  const sets = Array.from({ length: 60 }, () => vertices.filter(() => random.fraction() < density));
  const ownCounts = new Float64Array(vertexCount);
  const stored = sets.map((set) => set.filter((v) => v < candidateCount)).filter((set) =>
    set.length > 1
  );
  for (const set of sets) {
    const isAlone = set.filter((v) => v < candidateCount).length === 1;
    for (const v of set) ownCounts[v] += Number(v >= candidateCount || isAlone);
  }
  const entries = Int32Array.from(stored.flatMap((set) => [set.length, ...set]));
  const costs = random.coin() ? Float64Array.from(vertices, () => 1 + random.below(3)) : undefined;
  const problem = { vertexCount, costs } as Problem;
  const tally = {
    sets: 60,
    covered: 0,
    stored: stored.length,
    length: entries.length,
    visited: 0,
    isFull: false,
  };
  const candidates = Int32Array.from(vertices.slice(0, candidateCount));
  const coveredBy = (mask: number) => sets.filter((set) => maskOf(set) & mask).length;
  return {
    problem,
    coveredBy,
    sample: new CoverProblem(problem, candidates, [{ entries, ownCounts }], [tally]),
  };
}

Deno.test("swaps bring the greedy cover near the best one, and the bound lies just above that", () => {
  const random = new Random(1);
  const totals = { greedy: 0, swapped: 0, best: 0, bound: 0 };
  for (let trial = 0; trial < 400; trial++) {
    const hasOthers = trial % 4 === 0;
    const { problem, coveredBy, sample } = randomCoverProblem(random, 9, hasOthers ? 6 : 9);
    const mostCost = 3 + random.below(3);
    const masks = verticesOf({ vertexCount: 2 ** 9 });
    const best = maximum(
      masks.filter((mask) => sumOver(mask, problem.costs) <= mostCost).map(coveredBy),
    );
    const cover = new Cover(sample);
    extendGreedily(cover, { mostCost });
    const greedy = cover.covered;
    improveBySwaps(cover, mostCost, () => true);
    assertEquals(cover.covered, coveredBy(maskOf(cover.chosen)));
    assert(cover.covered >= greedy && sumOver(maskOf(cover.chosen), problem.costs) <= mostCost);
    const allowed = { problem, vertices: Int32Array.from(verticesOf(problem)) };
    const { subgradient } = SUBMODULAR_PARAMETERS.cover;
    const bound = coverBound(cover, allowed, { mostCost, lastRatio: 3 }, subgradient, () => true);
    assert(bound >= best - 1e-6, `trial ${trial}: ${bound} < ${best}`);
    if (hasOthers) continue;
    totals.greedy += greedy;
    totals.swapped += cover.covered;
    totals.best += best;
    totals.bound += bound;
  }
  const { greedy, swapped, best, bound } = totals;
  assert(swapped > greedy && swapped > 0.985 * best && bound < 1.13 * best, JSON.stringify(totals));
});

Deno.test("each greedy step takes the most gain for its cost", () => {
  const random = new Random(2);
  for (let trial = 0; trial < 200; trial++) {
    const { problem, coveredBy, sample } = randomCoverProblem(random, 20, 20);
    let chosen = 0;
    for (const { candidate, gain } of extendGreedily(new Cover(sample), {})) {
      const ratioOf = (v: number) =>
        (coveredBy(chosen | 1 << v) - coveredBy(chosen)) / costOf(problem, v);
      assertAlmostEquals(
        gain / costOf(problem, candidate),
        maximum(verticesOf(problem).map(ratioOf)),
      );
      chosen |= 1 << candidate;
    }
    assertEquals(coveredBy(chosen), coveredBy(-1));
  }
});

Deno.test("the confidence bounds hold at every size of a growing sample, and close in", () => {
  const random = new Random(3);
  for (const share of [0.002, 0.1, 0.7]) {
    for (let run = 0; run < 30; run++) {
      let covered = 0;
      for (let sets = 1; sets <= 5000; sets++) {
        covered += Number(random.fraction() < share);
        assert(leastShare(covered, sets) <= share && share <= mostShare(covered, sets));
      }
    }
  }
  assert(leastShare(1e6, 1e7) / mostShare(1e6, 1e7) > 0.98);
});
