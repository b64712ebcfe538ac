import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import {
  batchGreedy,
  ProgressScores,
} from "../../../../lib/algorithms/anneal/starts/batch_greedy.ts";
import { START_PARAMETERS } from "../../../../lib/algorithms/anneal/starts/parameters.ts";
import { Random } from "../../../../lib/base/random.ts";
import { meanWeight, strength } from "../../../../lib/graph/graph.ts";
import { Cascade } from "../../../../lib/model/cascade.ts";
import { meetsObjective } from "../../../../lib/model/objective.ts";
import type { Problem } from "../../../../lib/model/problem.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import { generalProblem } from "../../../support/general.ts";
import { randomProblem } from "../../../support/graphs.ts";
import { isValid, verticesOf } from "../../../support/naive.ts";
import { partialProblem } from "../../../support/objectives.ts";

const PARAMETERS = START_PARAMETERS.batchGreedy;

function naiveScore(problem: Problem, missing: Int32Array, vertex: number) {
  const worth = (v: number) => Math.sqrt(strength(problem, v) / meanWeight(problem));
  let score = worth(vertex);
  for (let arc = problem.offsets[vertex]; arc < problem.offsets[vertex + 1]; arc++) {
    const head = problem.neighbours[arc], weight = problem.weights?.[arc] ?? 1;
    if (missing[head] > 0) score += worth(head) * Math.min(weight / missing[head], 1);
  }
  return score;
}

Deno.test("as a cascade grows, the updated scores are those of a fresh count", () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const problem = (round % 2 ? generalProblem : randomProblem)(random, 25);
    const cascade = new Cascade(problem);
    const progress = new ProgressScores(problem, { ...PARAMETERS, staleNeed: 1 });
    for (let step = 0; step < 4; step++) {
      progress.update(cascade.missing);
      for (const vertex of verticesOf(problem)) {
        assertAlmostEquals(
          progress.scores[vertex],
          naiveScore(problem, cascade.missing, vertex),
          1e-3,
        );
      }
      cascade.activate(random.below(problem.vertexCount));
    }
  }
});

Deno.test("the greedy in batches gives a valid set under every objective", () => {
  const random = new Random(2);
  for (let round = 0; round < 400; round++) {
    const full = generalProblem(random, 30), partial = partialProblem(random, 12);
    assert(isValid(full, batchGreedy(full, random.below(500), PARAMETERS, () => false)!));
    const targets = batchGreedy(partial, random.below(500), PARAMETERS, () => false)!;
    assert(meetsObjective(partial.objective, solutionOf(partial, targets)));
    assertEquals([...targets].filter((target) => partial.forbidden[target]), []);
  }
});
