import { assert, assertEquals } from "@std/assert";
import { PARTIAL_PARAMETERS } from "../../../../lib/algorithms/anneal/partial/parameters.ts";
import { SoftRounds } from "../../../../lib/algorithms/anneal/partial/soft_rounds.ts";
import { Random } from "../../../../lib/base/random.ts";
import { totalCost } from "../../../../lib/model/problem.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import { arcsOf, verticesOf } from "../../../support/naive.ts";
import { maskOf, partialProblem, sumOver } from "../../../support/objectives.ts";

Deno.test("soft rounds keep their deficits, and their targets activate all that has a round", () => {
  const random = new Random(1);
  for (let i = 0; i < 600; i++) {
    const problem = partialProblem(random, 25), all = verticesOf(problem);
    const horizon = Math.min(problem.deadline ?? 6, 6),
      soft = new SoftRounds(problem, horizon, random, PARTIAL_PARAMETERS.softRounds);
    soft.reset(
      Int32Array.from(all.filter((v) => !problem.forbidden[v] && random.below(3) === 0)),
    );
    soft.multiplier = random.below(2) === 0 ? Infinity : 0.1;
    for (let sweep = 0; sweep < 4; sweep++) {
      soft.moveEach(0, problem.vertexCount);
      const { rounds } = soft, deficits = [...problem.thresholds], targets = soft.targets();
      for (const [tail, head, weight] of arcsOf(problem)) {
        if (rounds[tail] < rounds[head]) deficits[head] -= weight;
      }
      const missed = sumOver(maskOf(all.filter((v) => rounds[v] > horizon)), problem.rewards);
      assertEquals([[...soft.deficits], soft.missed], [deficits, missed]);
      assertEquals(soft.cost(), totalCost(problem, targets));
      assert(targets.every((v) => !problem.forbidden[v]));
      if (!problem.forbidden.includes(1)) {
        assert(solutionOf(problem, targets).missed <= missed);
      }
    }
  }
});
