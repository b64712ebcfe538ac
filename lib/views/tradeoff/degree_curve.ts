import { indexesWhere } from "../../base/int_arrays.ts";
import { degree } from "../../graph/graph.ts";
import { statedCost } from "../../model/costs.ts";
import { createEvaluator } from "../../model/evaluators/create_evaluator.ts";
import type { Instance } from "../../model/instance.ts";
import { reachProblemOf } from "../../model/problem_of.ts";
import { statedReward } from "../../model/rewards.ts";

/**
 * What the required vertices evaluator, and then those with the allowed ones of the 1, 2, 3, ... highest
 * degrees, up to the first that cost more than `mostCost`.
 */
export function degreeCurve(
  instance: Instance,
  mostCost: number,
): { cost: number; reward: number }[] {
  const { graph, required, totalReward } = instance;
  const evaluator = createEvaluator(reachProblemOf(instance));
  const isOut = instance.forbidden.slice();
  for (const vertex of required) isOut[vertex] = 1;
  const figures = (): { cost: number; reward: number } => ({
    cost: statedCost(instance, evaluator.cost),
    reward: statedReward(instance, totalReward - evaluator.missed),
  });
  evaluator.reset(required);
  const curve = [figures()];
  const order = indexesWhere(graph.vertexCount, (vertex) => !isOut[vertex])
    .sort((u, v) => degree(graph, v) - degree(graph, u) || u - v);
  for (const vertex of order) {
    if (curve.at(-1)!.cost > mostCost) break;
    evaluator.checkpoint();
    evaluator.add(vertex);
    evaluator.commit();
    curve.push(figures());
  }
  return curve;
}
