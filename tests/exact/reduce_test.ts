import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import { mdg } from "../../lib/algorithms/mdg.ts";
import { Random } from "../../lib/base/random.ts";
import { reduce } from "../../lib/exact/reduce.ts";
import { liftSet, projectSet } from "../../lib/exact/reduction.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { graphOf, randomProblem } from "../support/graphs.ts";
import { bruteForceOptimum, isValid } from "../support/naive.ts";

Deno.test("the reductions keep the optimum, and sets carry over in both directions", () => {
  const random = new Random(2);
  for (let trial = 0; trial < 2000; trial++) {
    const problem = randomProblem(random, 12);
    const reduction = reduce(problem), { kernel, forced } = reduction;
    assertEquals(forced.length + bruteForceOptimum(kernel), bruteForceOptimum(problem));
    assert(isValid(problem, liftSet(reduction, mdg(kernel))));
    const projected = projectSet(reduction, mdg(problem));
    assert(isValid(kernel, projected));
    assertLessOrEqual(forced.length + projected.length, mdg(problem).length);
  }
});

Deno.test("a forest reduces to nothing", () => {
  const random = new Random(3);
  const tree = graphOf(5000, Array.from({ length: 4990 }, (_, v) => [v + 1, random.below(v + 1)]));
  for (const threshold of ["majority", "strict-majority", "random:1"]) {
    assertEquals(reduce(problemOf(createInstance(tree, { threshold }))).kernel.vertexCount, 0);
  }
});
