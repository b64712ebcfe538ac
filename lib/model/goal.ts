import { concatenated } from "../base/int_arrays.ts";
import { type Problem, totalCost } from "./problem.ts";
import { rewardOfAll } from "./rewards.ts";
import { inactiveVertices } from "./rounds.ts";

/** What a set is judged by, in the problem's units. */
export interface Score {
  /** What its targets cost. */
  readonly cost: number;
  /** The reward of the vertices that it does not activate in time. Without an aim it is 0. */
  readonly missed: number;
}

/** A set with its score. */
export interface Solution extends Score {
  readonly targets: Int32Array;
}

/** The score of no set at all. Every valid set is better. */
export const NO_SCORE: Score = { cost: Infinity, missed: Infinity };

function difference(first: number, second: number): number {
  return first === second ? 0 : first - second;
}

/** What a search aims at: the one place that scores sets, and says which of two is better. */
export class Goal {
  readonly #budget: number;
  readonly #tolerance: number;

  constructor(readonly problem: Problem) {
    this.#budget = problem.aim?.budget ?? Infinity;
    this.#tolerance = problem.aim?.tolerance ?? 0;
  }

  /** Scores a set, without copying it. With an aim that takes a cascade; without, it must be valid. */
  solutionOf(targets: Int32Array): Solution {
    const { problem } = this, { aim, thresholds } = problem, cost = totalCost(problem, targets);
    if (!aim) return { targets, cost, missed: 0 };
    const all = concatenated(targets, aim.required);
    const inactive = inactiveVertices(problem, thresholds, all, aim.deadline);
    return { targets, cost, missed: rewardOfAll(aim, inactive) };
  }

  /** Whether a set keeps the budget, or else meets the coverage. */
  isValid({ cost, missed }: Score): boolean {
    return this.#budget < Infinity ? cost <= this.#budget : missed <= this.#tolerance;
  }

  /** Negative if the `first` valid set is better, and 0 if the two are as good as each other. */
  compare(first: Score, second: Score): number {
    const byCost = difference(first.cost, second.cost);
    const byReward = difference(first.missed, second.missed);
    return this.#budget < Infinity ? byReward || byCost : byCost || byReward;
  }

  isBetter(score: Score, than: Score = NO_SCORE): boolean {
    return this.compare(score, than) < 0;
  }

  /** The best of those that are present, and of equals the first. */
  best<T extends Score>(first: T, ...others: (T | undefined)[]): T;
  best<T extends Score>(...all: (T | undefined)[]): T | undefined;
  best<T extends Score>(...all: (T | undefined)[]): T | undefined {
    return all.reduce(
      (best, next) => next && (!best || this.isBetter(next, best)) ? next : best,
      undefined,
    );
  }
}

/** A solution that stays as it is when the array of its targets is used again. */
export function copyOf(solution: Solution): Solution {
  return { ...solution, targets: solution.targets.slice() };
}
