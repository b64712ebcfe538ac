import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { ReverseSampler } from "../../../../lib/algorithms/anneal/submodular/reverse_sampler.ts";
import {
  createTriggeringModel,
  isSubmodular,
} from "../../../../lib/algorithms/anneal/submodular/triggering_model.ts";
import { Random } from "../../../../lib/base/random.ts";
import { createInstance, type InstanceOptions } from "../../../../lib/model/instance.ts";
import type { UncertainProblem } from "../../../../lib/model/partial_problem.ts";
import { allowedVertices } from "../../../../lib/model/problem.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { statedReward } from "../../../../lib/model/rewards.ts";
import { isRandom } from "../../../../lib/model/uncertainty.ts";
import { cliques } from "../../../support/large_graphs.ts";
import { maskOf } from "../../../support/objectives.ts";
import { exactExpectation, submodularInstance } from "../../../support/scenarios.ts";

Deno.test("the share of the sets that some targets cover is their exact expected share", () => {
  const random = new Random(1);
  let sumOfErrors = 0;
  const trials = 2000;
  for (let trial = 0; trial < trials; trial++) {
    const instance = submodularInstance(random, 6);
    if (!isRandom(instance.uncertainty)) continue;
    const problem = allRewardProblemOf(instance) as UncertainProblem;
    assert(isSubmodular(problem));
    const sampler = new ReverseSampler(problem, createTriggeringModel(problem), random);
    const targets = allowedVertices(problem).filter(() => random.below(3) === 0);
    const sentinels = random.below(2) ? targets.subarray(0, 1) : targets.subarray(0, 0);
    sampler.reset(targets.subarray(sentinels.length), sentinels);
    let covered = 0;
    while (sampler.sets < 1500) {
      for (const size of sampler.sizes.subarray(0, sampler.drawBatch())) {
        covered += Number(size !== 0);
      }
    }
    const share = exactExpectation(instance)(maskOf(targets)) /
      statedReward(instance, instance.totalReward);
    const deviation = Math.sqrt(Math.max(share * (1 - share), 0) / sampler.sets);
    assertAlmostEquals(covered / sampler.sets, share, 4.5 * deviation + 0.002, `trial ${trial}`);
    sumOfErrors += covered / sampler.sets - share;
  }
  assertAlmostEquals(sumOfErrors / trials, 0, 0.001);
});

Deno.test("a problem is submodular just where each vertex needs one live arc", () => {
  const isSo = (options: InstanceOptions) =>
    isSubmodular(
      allRewardProblemOf(createInstance(cliques(1, 5), options)) as UncertainProblem,
    );
  const submodular = [{ threshold: "uniform:0,1" }, { threshold: "constant:1", acceptance: 0.5 }];
  const others = [{ threshold: "uniform:0,0.9" }, { acceptance: 0.5 }, { model: "lt", noise: 0.1 }];
  assertEquals([...submodular, ...others].map(isSo), [true, true, false, false, false]);
});
