import { assertAlmostEquals, assertEquals } from "@std/assert";
import { FairEvaluator } from "../../../../lib/algorithms/anneal/fair/fair_evaluator.ts";
import { createRemovingEvaluator } from "../../../../lib/algorithms/anneal/partial/penalty_search.ts";
import { Random } from "../../../../lib/base/random.ts";
import { sum } from "../../../../lib/base/statistics.ts";
import type { FairProblem } from "../../../../lib/model/partial_problem.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { allFairSets, randomGroups } from "../../../support/fairness.ts";
import { generalInstance } from "../../../support/general.ts";

Deno.test("the margins follow additions, removals and rollbacks", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const instance = generalInstance(random, 9, (vertexCount) => ({
      ...{ fair: true, budget: 1, require: [], forbid: [] },
      groups: randomGroups(random, vertexCount),
      deadline: random.coin() ? random.below(3) : undefined,
    }));
    const problem = problemOf(instance) as FairProblem, sets = allFairSets(instance);
    const evaluator = new FairEvaluator(problem, createRemovingEvaluator(problem, random));
    const { margins } = evaluator;
    margins.width = 0.1;
    evaluator.reset();
    for (let step = 0, set = 0; step < 30; step++) {
      const vertex = random.below(problem.vertexCount);
      evaluator.checkpoint();
      if ((set >> vertex) & 1) evaluator.remove(vertex, Infinity);
      else evaluator.add(vertex);
      if (random.coin()) evaluator.rollBack();
      else {
        evaluator.commit();
        set ^= 1 << vertex;
      }
      const { least, shares } = sets[set];
      assertEquals(margins.least, least);
      assertAlmostEquals(
        margins.softLeast,
        -0.1 * Math.log(sum(shares.map((share) => Math.exp(-share / 0.1)))),
      );
    }
  }
});
