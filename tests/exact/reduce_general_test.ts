import { assert, assertEquals, assertGreater } from "@std/assert";
import { mdg } from "../../lib/algorithms/mdg.ts";
import { Random } from "../../lib/base/random.ts";
import { cheapestSet } from "../../lib/exact/cheapest_set.ts";
import { reduceGeneral } from "../../lib/exact/reduce_general.ts";
import { identityReduction, liftSet, projectSet } from "../../lib/exact/reduction.ts";
import { totalCost } from "../../lib/model/problem.ts";
import { generalProblem } from "../support/general.ts";
import { bruteForceOptimum, isValid } from "../support/naive.ts";

Deno.test("no pass of the general reductions changes the optimum, and sets carry over", () => {
  const random = new Random(4);
  let shrunk = 0;
  for (let trial = 0; trial < 5000; trial++) {
    const problem = generalProblem(random, 12);
    let passes = trial % 2 ? Infinity : 1 + random.below(4);
    const reduction = reduceGeneral(identityReduction(problem), () => passes-- > 0);
    const { kernel, forced } = reduction;
    assertEquals(
      totalCost(problem, forced) + bruteForceOptimum(kernel),
      bruteForceOptimum(problem),
    );
    const lifted = liftSet(reduction, mdg(kernel, projectSet(reduction, mdg(problem))));
    assert(isValid(problem, lifted));
    if (kernel.vertexCount > 0 && kernel.vertexCount < problem.vertexCount) shrunk++;
  }
  assertGreater(shrunk, 1000);
});

Deno.test("branching finds a cheapest set, or says that the work did not suffice", () => {
  const random = new Random(5);
  for (let trial = 0; trial < 2000; trial++) {
    const problem = generalProblem(random, 12), { targets, work } = cheapestSet(problem, Infinity);
    assert(isValid(problem, targets!));
    assertEquals(totalCost(problem, targets!), bruteForceOptimum(problem));
    if (work > 0) assertEquals(cheapestSet(problem, work / 2).targets, undefined);
  }
});
