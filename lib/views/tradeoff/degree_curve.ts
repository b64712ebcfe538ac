import { indexesWhere } from "../../base/int_arrays.ts";
import { degree } from "../../graph/graph.ts";
import { statedCost } from "../../model/costs.ts";
import type { Instance } from "../../model/instance.ts";
import { cascadeProblem } from "../../model/problem_of.ts";
import { createReach } from "../../model/reach/create_reach.ts";
import { statedReward } from "../../model/rewards.ts";

/**
 * What the required vertices reach, and then those with the allowed ones of the 1, 2, 3, ... highest
 * degrees, up to the first that cost more than `mostCost`.
 */
export function degreeCurve(
  instance: Instance,
  mostCost: number,
): { cost: number; reward: number }[] {
  const { graph, required, totalReward } = instance, reach = createReach(cascadeProblem(instance));
  const isOut = instance.forbidden.slice();
  for (const vertex of required) isOut[vertex] = 1;
  const figures = (): { cost: number; reward: number } => ({
    cost: statedCost(instance, reach.cost),
    reward: statedReward(instance, totalReward - reach.missed),
  });
  reach.reset(required);
  const curve = [figures()];
  const order = indexesWhere(graph.vertexCount, (vertex) => !isOut[vertex])
    .sort((u, v) => degree(graph, v) - degree(graph, u) || u - v);
  for (const vertex of order) {
    if (curve.at(-1)!.cost > mostCost) break;
    reach.mark();
    reach.add(vertex);
    reach.keep();
    curve.push(figures());
  }
  return curve;
}
