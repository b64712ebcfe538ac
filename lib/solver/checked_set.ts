import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { statedCost } from "../model/costs.ts";
import type { Instance } from "../model/instance.ts";
import { allowsCost, coverageObjective, type Objective } from "../model/objective.ts";
import { statedObjective } from "../model/objective_options.ts";
import type { GroupOutcome } from "../model/outcomes/group_figures.ts";
import { verifyVertices } from "../model/outcomes/verify.ts";
import { totalCost } from "../model/problem.ts";
import { statedReward } from "../model/rewards.ts";
import type { Solution } from "../model/solution.ts";
import { isRandom } from "../model/uncertainty.ts";
import type { Improvement, SolveResult } from "./result.ts";

/** A cost of the problem as one of the instance, in the user's terms. */
export function wholeCost(instance: Instance, cost: number): number {
  return statedCost(instance, cost + totalCost(instance, instance.required));
}

/** What a search says of a solution, in the user's terms. */
export function figuresOf(
  instance: Instance,
  { targets, cost, missed, leastShare }: Solution,
): Pick<Improvement, "size" | "cost" | "reward" | "leastShare"> {
  return {
    size: targets.length + instance.required.length,
    cost: wholeCost(instance, cost),
    reward: statedReward(instance, instance.totalReward - missed),
    ...leastShare !== undefined && { leastShare },
  };
}

/** A set for the instance, with its required vertices, in rising order. */
export interface CheckedSet
  extends Pick<SolveResult, "cost" | "rounds" | "active" | "reward" | "expected">, GroupOutcome {
  readonly targets: Int32Array;
}

/** A set for the instance, which a plain cascade has confirmed. No set leaves the library otherwise. */
export function checkedSet(
  instance: Instance,
  solution: Solution,
  maker: string,
  objective: Objective = statedObjective(instance),
): CheckedSet {
  const all = distinctSorted(concatenated(solution.targets, instance.required));
  const judgement = verifyVertices(instance, all, objective);
  const { valid, size, cost, rounds, active, reward, forbiddenTargets, leastShare, groups } =
    judgement;
  const said = figuresOf(instance, solution);
  // A search can only estimate an expected reward. What is reported of that comes from `estimate`.
  const isConfirmed = isRandom(instance.uncertainty)
    ? forbiddenTargets.length === 0 && allowsCost(objective, totalCost(instance, all))
    : valid && reward === said.reward && leastShare === (said.leastShare ?? leastShare);
  if (!isConfirmed || size !== said.size || cost !== said.cost) {
    throw new Error(`internal error: ${maker} made a set that is not valid`);
  }
  return { targets: all, cost, rounds, active, reward, ...groups && { leastShare, groups } };
}

/** The same for a point of a trade-off, which has to gain the reward that it claims. */
export function checkedPoint(instance: Instance, point: Solution): CheckedSet {
  return checkedSet(instance, point, "tradeoff", coverageObjective(point.missed));
}
