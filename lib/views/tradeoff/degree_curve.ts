import { ScenarioSampler, visitPrefixes } from "../../algorithms/anneal/ascent/scenario_sampler.ts";
import { degree } from "../../graph/graph.ts";
import { statedCost } from "../../model/costs.ts";
import { createEvaluator } from "../../model/evaluators/create_evaluator.ts";
import type { Instance } from "../../model/instance.ts";
import { isUncertain } from "../../model/partial_problem.ts";
import { allowedVertices, costOf, totalCost } from "../../model/problem.ts";
import { allRewardProblemOf } from "../../model/problem_of.ts";
import { statedReward } from "../../model/rewards.ts";
import { DEFAULT_SEED } from "../../model/scenarios/sample.ts";
import { SCENARIO_STREAMS } from "../../model/scenarios/scenario_draws.ts";
import { CERTAINTY } from "../../model/uncertainty.ts";

/** Under uncertainty the curve is a mean of this many scenarios, or of fewer if they take this work. */
const SCENARIOS = { most: 300, work: 1e8 };

/**
 * What the required vertices reach, and then those with the allowed ones of the 1, 2, 3, ... highest
 * degrees, up to the first that cost more than `mostCost`.
 */
export function degreeCurve(
  instance: Instance,
  mostCost: number,
  seed = DEFAULT_SEED,
): { cost: number; reward: number }[] {
  const problem = allRewardProblemOf(instance);
  const order = allowedVertices(problem).sort((u, v) =>
    degree(problem, v) - degree(problem, u) || u - v
  );
  const costs = [totalCost(instance, instance.required)];
  for (const vertex of order) {
    if (statedCost(instance, costs.at(-1)!) > mostCost) break;
    costs.push(costs.at(-1)! + costOf(instance, vertex));
  }

  const sampler = new ScenarioSampler({ uncertainty: CERTAINTY, ...problem }, seed);
  const evaluator = createEvaluator(sampler.scenario);
  const sums = new Float64Array(costs.length);
  let count = 0;
  do {
    sampler.select(SCENARIO_STREAMS.report, count++);
    visitPrefixes(sampler, evaluator, order.subarray(0, costs.length - 1), (size) => {
      sums[size] += instance.totalReward - evaluator.missed;
    });
    evaluator.work += sampler.work;
  } while (isUncertain(problem) && count < SCENARIOS.most && evaluator.work < SCENARIOS.work);
  return costs.map((cost, size) => ({
    cost: statedCost(instance, cost),
    reward: statedReward(instance, sums[size] / count),
  }));
}
