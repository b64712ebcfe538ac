import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { labelsOf } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import type { Solution } from "../model/goal.ts";
import type { Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import { statedReward } from "../model/rewards.ts";
import { verifyVertices } from "../model/verify.ts";
import type { Improvement, SolveResult } from "./result.ts";

/** A cost of the problem as one of the instance, in the user's terms. */
export function wholeCost(instance: Instance, cost: number): number {
  return statedCost(instance, cost + totalCost(instance, instance.required));
}

/** What a search says of a solution, in the user's terms. */
export function figuresOf(
  instance: Instance,
  { targets, cost, missed }: Solution,
): Pick<Improvement, "size" | "cost" | "reward"> {
  return {
    size: targets.length + instance.required.length,
    cost: wholeCost(instance, cost),
    reward: statedReward(instance, instance.totalReward - missed),
  };
}

/** A set for the instance, which a plain cascade has confirmed. No set leaves the library otherwise. */
export function checkedSet(
  instance: Instance,
  solution: Solution,
  maker: string,
): Pick<SolveResult, "targetSet" | "cost" | "rounds" | "active" | "reward"> {
  const all = distinctSorted(concatenated(solution.targets, instance.required));
  const { valid, size, cost, rounds, active, reward } = verifyVertices(instance, all);
  const said = figuresOf(instance, solution);
  if (!valid || size !== said.size || cost !== said.cost || reward !== said.reward) {
    throw new Error(`internal error: ${maker} made a set that is not valid`);
  }
  return { targetSet: labelsOf(instance.graph, all), cost, rounds, active, reward };
}
