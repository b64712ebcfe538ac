import {
  coverageObjective,
  FULL_OBJECTIVE,
  type Objective,
  type PartialObjective,
  type Score,
} from "./objective.ts";
import { isPlain, type Problem } from "./problem.ts";
import type { Uncertainty } from "./uncertainty.ts";

/** A problem on which any set can be scored, by the reward that it activates by the deadline. */
export interface ReachProblem extends Problem {
  /** In whole units. Absent if all are 1. */
  readonly rewards?: Float64Array;
  /** The last round that counts. Absent if all do. */
  readonly deadline?: number;
  /** These are active in round 0, where their threshold of 0 alone would make it round 1. */
  readonly required: Int32Array;
}

/**
 * A problem with a budget, a coverage or a deadline. To activate every vertex by a deadline is the
 * coverage that misses nothing. Reductions and lower bounds do not hold on these problems.
 */
export interface PartialProblem extends ReachProblem {
  readonly objective: PartialObjective;
  /** The reward that every set misses, because forbidden vertices cannot be activated. */
  readonly leastMissed: number;
}

/** A problem whose objective applies to the mean of the missed reward over all scenarios. */
export interface UncertainProblem extends PartialProblem {
  readonly uncertainty: Uncertainty;
}

/** The groups that a set has to be fair to. Amounts are in units. */
export interface Fairness {
  /** The group of each vertex. One that is ignored has the number `totals.length`. */
  readonly groupOf: Int32Array;
  /** What each group is worth, which is above 0. */
  readonly totals: Float64Array;
  /** What it needs under a coverage. Under a budget that is 0. */
  readonly needs: Float64Array;
}

/**
 * A problem with groups: under a budget their least share counts first, and a coverage is for each of
 * them. With exact data it has the one scenario in which nothing is wrong.
 */
export interface FairProblem extends UncertainProblem {
  readonly fairness: Fairness;
}

export function isFair(problem: Problem): problem is FairProblem {
  return "fairness" in problem;
}

export function isUncertain(problem: Problem): problem is UncertainProblem {
  return "uncertainty" in problem;
}

export function isPartial(problem: Problem): problem is PartialProblem {
  return "objective" in problem;
}

export function objectiveOf(problem: Problem): Objective {
  return isPartial(problem) ? problem.objective : FULL_OBJECTIVE;
}

/** Whether more reward is of no use: the set meets the coverage, or has all that a budget can buy. */
export function hasEnoughReward(problem: Problem, { missed }: Score): boolean {
  if (!isPartial(problem)) return true;
  const { objective, leastMissed } = problem;
  return missed <= (objective.kind === "coverage" ? objective.mostMissed : leastMissed);
}

/** The same problem with the objective to gain all the reward that a set can. */
export function requiringAllReward(problem: PartialProblem): PartialProblem {
  return { ...problem, objective: coverageObjective(problem.leastMissed) };
}

/** The same graph, thresholds and costs with the objective to activate every vertex, in any time. */
export function withFullObjective(problem: PartialProblem): Problem {
  const { objective: _objective, ...rest } = problem;
  return rest;
}

/** What all vertices are worth together. */
export function wholeReward({ rewards, vertexCount }: ReachProblem): number {
  return rewards?.reduce((sum, reward) => sum + reward, 0) ?? vertexCount;
}

/**
 * The kinds of problem, from the simplest on. A `general` one has directions, weights or costs, and each
 * later kind may have the features of the earlier ones.
 */
export const PROBLEM_KINDS = ["plain", "general", "partial", "uncertain", "fair"] as const;

export type ProblemKind = typeof PROBLEM_KINDS[number];

export function kindOf(problem: Problem): ProblemKind {
  if (isFair(problem)) return "fair";
  if (isUncertain(problem)) return "uncertain";
  if (isPartial(problem)) return "partial";
  return isPlain(problem) ? "plain" : "general";
}
