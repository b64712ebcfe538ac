import { assert, assertEquals } from "@std/assert";
import { createMarginalGains } from "../../../../lib/algorithms/anneal/ascent/marginal_gains.ts";
import { ScenarioSampler } from "../../../../lib/algorithms/anneal/ascent/scenario_sampler.ts";
import { concatenated } from "../../../../lib/base/int_arrays.ts";
import { Random } from "../../../../lib/base/random.ts";
import type { UncertainProblem } from "../../../../lib/model/partial_problem.ts";
import { allowedVertices } from "../../../../lib/model/problem.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { createSample } from "../../../../lib/model/scenarios/sample.ts";
import { ScenarioCascade } from "../../../../lib/model/scenarios/scenario_cascade.ts";
import { SCENARIO_STREAMS } from "../../../../lib/model/scenarios/scenario_draws.ts";
import { uncertainInstance } from "../../../support/scenarios.ts";

Deno.test("a marginal gain is the difference of two plain cascades in the same scenario", () => {
  const random = new Random(1);
  let gainsAboveOne = 0;
  for (let seed = 0; seed < 500; seed++) {
    const instance = uncertainInstance(random, 20);
    const problem = allRewardProblemOf(instance) as UncertainProblem;
    const sampler = new ScenarioSampler(problem, seed);
    const gains = createMarginalGains(sampler.scenario, random);
    const plain = new ScenarioCascade(createSample(instance, [], {}).model, seed);
    const allowed = allowedVertices(problem);
    for (let scenario = 0; scenario < 3; scenario++) {
      sampler.select(SCENARIO_STREAMS.report, scenario);
      const set = allowed.filter(() => random.below(4) === 0);
      const reward = plain.run(set, scenario);
      assertEquals(gains.rewardOf(sampler.accepting(set)), reward);
      assertEquals(gains.reset(sampler.accepting(set)), reward);
      for (const vertex of allowed.filter((vertex) => sampler.accepts(vertex))) {
        const without = set.filter((other) => other !== vertex);
        const gain = plain.run(concatenated(without, [vertex]), scenario) -
          plain.run(without, scenario);
        // A search that is cut short must leave no trace.
        gains.gainOf(vertex, 1);
        assertEquals(gains.gainOf(vertex, Infinity), gain);
        gainsAboveOne += Number(gain > 1);
      }
    }
  }
  assert(gainsAboveOne > 500);
});
