/** What a set is judged by. Both amounts are in whole units. */
export interface Score {
  /** What its targets cost. */
  readonly cost: number;
  /** The reward of the vertices that it does not activate in time. */
  readonly missed: number;
}

/** The score of no set at all. Every valid set is better. */
export const NO_SCORE: Score = { cost: Infinity, missed: Infinity };

/** Activate every vertex, at the least cost. This is the paper's objective. */
export interface FullObjective {
  readonly kind: "full";
}

/** Miss at most some reward, at the least cost. */
export interface CoverageObjective {
  readonly kind: "coverage";
  readonly mostMissed: number;
}

/** Spend at most some cost, and miss the least reward. */
export interface BudgetObjective {
  readonly kind: "budget";
  readonly mostCost: number;
}

/** An objective under which a set may leave vertices inactive. */
export type PartialObjective = CoverageObjective | BudgetObjective;

/**
 * Which sets are valid, and which of two is better. It reads nothing but scores, so it does not matter
 * whether the missed reward is that of one cascade or the mean of many.
 */
export type Objective = FullObjective | PartialObjective;

export const FULL_OBJECTIVE: FullObjective = { kind: "full" };

export function coverageObjective(mostMissed: number): CoverageObjective {
  return { kind: "coverage", mostMissed };
}

export function budgetObjective(mostCost: number): BudgetObjective {
  return { kind: "budget", mostCost };
}

/** Whether a set with this score is valid. */
export function meetsObjective(objective: Objective, { cost, missed }: Score): boolean {
  switch (objective.kind) {
    case "full":
      return missed === 0;
    case "coverage":
      return missed <= objective.mostMissed;
    case "budget":
      return cost <= objective.mostCost;
  }
}

/** Whether a set may cost this much. Only a budget forbids that. */
export function allowsCost(objective: Objective, cost: number): boolean {
  return objective.kind !== "budget" || cost <= objective.mostCost;
}

/** Subtraction in which two infinite scores are equal. */
function difference(first: number, second: number): number {
  return first === second ? 0 : first - second;
}

/** Negative if the `first` valid set is better, and 0 if the two are as good as each other. */
export function compareScores(objective: Objective, first: Score, second: Score): number {
  const byCost = difference(first.cost, second.cost);
  const byReward = difference(first.missed, second.missed);
  return objective.kind === "budget" ? byReward || byCost : byCost || byReward;
}

/** Whether a valid set is better than another, if there is one. */
export function isBetter(objective: Objective, score: Score, than: Score = NO_SCORE): boolean {
  return compareScores(objective, score, than) < 0;
}

/** The best of the valid sets that are present, and of equals the first. */
export function bestOf<T extends Score>(
  objective: Objective,
  first: T,
  ...others: (T | undefined)[]
): T;
export function bestOf<T extends Score>(
  objective: Objective,
  ...all: (T | undefined)[]
): T | undefined;
export function bestOf<T extends Score>(
  objective: Objective,
  ...all: (T | undefined)[]
): T | undefined {
  return all.reduce(
    (best, next) => next && (!best || isBetter(objective, next, best)) ? next : best,
    undefined,
  );
}
