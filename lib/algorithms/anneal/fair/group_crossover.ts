// A ranking is only as fair as its worst group, but most rankings serve some group well.
import { sum } from "../../../base/statistics.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import type { LevelledTop } from "./balance.ts";

/** The steps of the bisection for the highest level that a budget pays for. Levels lie between -1 and 1. */
const BISECTIONS = 20;

/** How one parent lifts a group to some level. */
interface Offer {
  readonly parent: number;
  cost: number;
  /** The level that this cost really gives, or `Infinity` if the parent's top ends below the wanted one. */
  reached: number;
}

/** Whether an offer gets to the level, and unlike the other does so at all, or for less, or gets further. */
function isBetter(offer: Offer, other: Offer): boolean {
  if (offer.reached === Infinity) return false;
  if (other.reached === Infinity) return true;
  return offer.cost === other.cost ? offer.reached > other.reached : offer.cost < other.cost;
}

/** The best offer for each group. The last is for the vertices in no group, and is the first parent's. */
function bestOffers(problem: FairProblem, parents: readonly LevelledTop[], level: number): Offer[] {
  const { groupOf, totals: { length: groupCount } } = problem.fairness;
  const offersOf = ({ vertices, levels }: LevelledTop, parent: number): Offer[] => {
    const offers = Array.from(
      { length: groupCount + 1 },
      () => ({ parent, cost: 0, reached: Infinity }),
    );
    vertices.forEach((vertex, i) => {
      const offer = offers[groupOf[vertex]];
      if (levels[i] < level) offer.cost += costOf(problem, vertex);
      else offer.reached = Math.min(offer.reached, levels[i]);
    });
    return offers;
  };
  return parents.map(offersOf).reduce((best, offers) =>
    best.map((own, group) =>
      group < groupCount && isBetter(offers[group], own) ? offers[group] : own
    )
  );
}

/** The highest level to which the best offers lift all groups within a budget. */
function affordableLevel(
  problem: FairProblem,
  parents: readonly LevelledTop[],
  mostCost: number,
): number {
  let low = -1, high = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const level = (low + high) / 2;
    const cost = sum(bestOffers(problem, parents, level).map(({ cost }) => cost));
    if (cost <= mostCost) low = level;
    else high = level;
  }
  return low;
}

/**
 * Takes the members of each group from the parent that lifts it to the objective most cheaply. That
 * ignores what the groups do for each other, so the child still has to be compared with its parents.
 */
export function groupCrossover(problem: FairProblem, parents: readonly LevelledTop[]): LevelledTop {
  const { objective, fairness: { groupOf } } = problem;
  // Under a coverage, a margin of 0 is what each group needs.
  const level = objective.kind === "budget"
    ? affordableLevel(problem, parents, objective.mostCost)
    : 0;
  const offers = bestOffers(problem, parents, level);
  const inherited = (values: "vertices" | "levels"): number[] =>
    parents.flatMap((top, parent) =>
      Array.from(top[values]).filter((_, i) => offers[groupOf[top.vertices[i]]].parent === parent)
    );
  return {
    vertices: Int32Array.from(inherited("vertices")),
    levels: Float64Array.from(inherited("levels")),
  };
}
