import type { Score } from "./objective.ts";
import { isPartial } from "./partial_problem.ts";
import { type Problem, totalCost } from "./problem.ts";
import { missedReward, roundsOf } from "./round_cascade.ts";

/** A set with its score. */
export interface Solution extends Score {
  readonly targets: Int32Array;
  /** On a fair problem: the least share of any group. */
  readonly leastShare?: number;
  /** Where its expected reward is bounded. */
  readonly guarantee?: Guarantee;
}

/** Two bounds on expected rewards, in units, which both hold with 99% confidence. */
export interface Guarantee {
  /** The set can expect at least this. */
  readonly leastReward: number;
  /** No set within the budget can expect more than this. */
  readonly mostOfAnySet: number;
}

/**
 * Scores a set, without copying it. On a partial problem that takes a cascade. On any other, the set
 * must be known to activate every vertex.
 */
export function solutionOf(problem: Problem, targets: Int32Array): Solution {
  const missed = isPartial(problem) ? missedReward(problem, roundsOf(problem, targets)) : 0;
  return { targets, cost: totalCost(problem, targets), missed };
}

/** A solution that stays as it is when the array of its targets is used again. */
export function copyOf(solution: Solution): Solution {
  return { ...solution, targets: solution.targets.slice() };
}
