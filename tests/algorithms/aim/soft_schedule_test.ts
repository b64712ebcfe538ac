import { assert, assertEquals } from "@std/assert";
import { SoftSchedule } from "../../../lib/algorithms/aim/soft_schedule.ts";
import { Random } from "../../../lib/base/random.ts";
import { Goal } from "../../../lib/model/goal.ts";
import { totalCost } from "../../../lib/model/problem.ts";
import { aimedProblem, maskOf, sumOver } from "../../support/aims.ts";
import { arcsOf, verticesOf } from "../../support/naive.ts";

Deno.test("a soft schedule keeps its deficits, and its targets reach what it calls active", () => {
  const random = new Random(1);
  for (let i = 0; i < 600; i++) {
    const problem = aimedProblem(random, 25), all = verticesOf(problem);
    const horizon = Math.min(problem.aim.deadline, 6),
      schedule = new SoftSchedule(problem, horizon, random);
    schedule.reset(
      Int32Array.from(all.filter((v) => !problem.forbidden[v] && random.below(3) === 0)),
    );
    schedule.base = random.below(2) === 0 ? Infinity : 0.1;
    for (let sweep = 0; sweep < 4; sweep++) {
      schedule.sweep(0, problem.vertexCount);
      const { rounds } = schedule, deficits = [...problem.thresholds], targets = schedule.targets();
      for (const [tail, head, weight] of arcsOf(problem)) {
        if (rounds[tail] < rounds[head]) deficits[head] -= weight;
      }
      const missed = sumOver(maskOf(all.filter((v) => rounds[v] > horizon)), problem.aim.rewards);
      assertEquals([[...schedule.deficits], schedule.missed], [deficits, missed]);
      assertEquals(schedule.cost(), totalCost(problem, targets));
      assert(targets.every((v) => !problem.forbidden[v]));
      if (!problem.forbidden.includes(1)) {
        assert(new Goal(problem).solutionOf(targets).missed <= missed);
      }
    }
  }
});
