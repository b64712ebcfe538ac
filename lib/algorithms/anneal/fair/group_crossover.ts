// A ranking is only as fair as its worst group, but most rankings serve some group well.
import { sum } from "../../../base/statistics.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import type { RankingPrefix } from "./balance.ts";

/** The steps of the bisection for the highest level that a budget pays for. Levels lie between -1 and 1. */
const BISECTIONS = 20;

/** One parent's targets in one group, as far as they are needed to lift it to some level. */
interface Segment {
  readonly parent: number;
  cost: number;
  /** The level that this cost really gives, or `Infinity` if the parent's prefix ends below the wanted one. */
  reached: number;
}

/** A segment is better if it alone gets to the level, else if it costs less, else if it gets further. */
function isBetter(segment: Segment, other: Segment): boolean {
  if (segment.reached === Infinity) return false;
  if (other.reached === Infinity) return true;
  return segment.cost === other.cost ? segment.reached > other.reached : segment.cost < other.cost;
}

/** The best segment for each group. The last is for the vertices in no group, and is the first parent's. */
function bestSegments(
  problem: FairProblem,
  parents: readonly RankingPrefix[],
  level: number,
): Segment[] {
  const { groupOf, totals: { length: groupCount } } = problem.fairness;
  const segmentsOf = ({ vertices, levels }: RankingPrefix, parent: number): Segment[] => {
    const segments = Array.from(
      { length: groupCount + 1 },
      () => ({ parent, cost: 0, reached: Infinity }),
    );
    vertices.forEach((vertex, i) => {
      const segment = segments[groupOf[vertex]];
      if (levels[i] < level) segment.cost += costOf(problem, vertex);
      else segment.reached = Math.min(segment.reached, levels[i]);
    });
    return segments;
  };
  return parents.map(segmentsOf).reduce((best, segments) =>
    best.map((own, group) =>
      group < groupCount && isBetter(segments[group], own) ? segments[group] : own
    )
  );
}

/** The highest level to which the best segments lift all groups within a budget. */
function affordableLevel(
  problem: FairProblem,
  parents: readonly RankingPrefix[],
  mostCost: number,
): number {
  let low = -1, high = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const level = (low + high) / 2;
    const cost = sum(bestSegments(problem, parents, level).map(({ cost }) => cost));
    if (cost <= mostCost) low = level;
    else high = level;
  }
  return low;
}

/**
 * Takes the members of each group from the parent that lifts it to the objective most cheaply. That
 * ignores what the groups do for each other, so the child still has to be compared with its parents.
 */
export function groupCrossover(
  problem: FairProblem,
  parents: readonly RankingPrefix[],
): RankingPrefix {
  const { objective, fairness: { groupOf } } = problem;
  // Under a coverage, a margin of 0 is what each group needs.
  const level = objective.kind === "budget"
    ? affordableLevel(problem, parents, objective.mostCost)
    : 0;
  const segments = bestSegments(problem, parents, level);
  const inherited = (values: "vertices" | "levels"): number[] =>
    parents.flatMap((prefix, parent) =>
      Array.from(prefix[values]).filter((_, i) =>
        segments[groupOf[prefix.vertices[i]]].parent === parent
      )
    );
  return {
    vertices: Int32Array.from(inherited("vertices")),
    levels: Float64Array.from(inherited("levels")),
  };
}
