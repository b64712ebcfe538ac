import { type Problem, totalCost } from "./problem.ts";

/** What a valid set is judged by. */
export interface Score {
  /** What its targets cost, in the problem's units. */
  readonly cost: number;
}

/** A valid set with its score. */
export interface Solution extends Score {
  readonly targets: Int32Array;
}

/** The score of no set at all. Every set is better. */
export const NO_SCORE: Score = { cost: Infinity };

/** What a search aims at: the one place that scores sets, and says which of two is better. */
export class Goal {
  constructor(readonly problem: Pick<Problem, "costs">) {}

  /** Scores a valid set, without copying it. */
  solutionOf(targets: Int32Array): Solution {
    return { targets, cost: totalCost(this.problem, targets) };
  }

  /** Negative if `first` is better, and 0 if the two are as good as each other. */
  compare(first: Score, second: Score): number {
    return first.cost === second.cost ? 0 : first.cost - second.cost;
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
