import { concatenated, filtered } from "../../../base/int_arrays.ts";
import { byFallingMerit } from "../../../model/merit.ts";
import { allowsCost } from "../../../model/objective.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { costOf, type Problem } from "../../../model/problem.ts";

/** The vertices from which a set is chosen. A ranking is an order of them, with the free ones first. */
export interface Choices {
  /** These cost nothing. Since a target never does harm, every set has them. */
  readonly free: Int32Array;
  /** The other allowed vertices that the budget can pay for, by falling merit. */
  readonly paid: Int32Array;
}

export function choicesOf(problem: PartialProblem): Choices {
  const { forbidden, objective } = problem;
  const allowed = filtered(
    byFallingMerit(problem),
    (vertex) => !forbidden[vertex] && allowsCost(objective, costOf(problem, vertex)),
  );
  return {
    free: filtered(allowed, (vertex) => costOf(problem, vertex) === 0),
    paid: filtered(allowed, (vertex) => costOf(problem, vertex) > 0),
  };
}

/** The ranking in which the members of a set come before the others, each by falling merit. */
export function rankingFrom(
  problem: Problem,
  { free, paid }: Choices,
  set: Int32Array,
): Int32Array {
  const isMember = new Uint8Array(problem.vertexCount);
  for (const vertex of set) isMember[vertex] = 1;
  const members = filtered(paid, (vertex) => isMember[vertex]);
  return concatenated(concatenated(free, members), filtered(paid, (vertex) => !isMember[vertex]));
}

/** Takes each vertex of a ranking in turn, if what is left of `mostCost` pays for it. */
export function affordableOf(problem: Problem, ranking: Int32Array, mostCost: number): Int32Array {
  let left = mostCost;
  return filtered(ranking, (vertex) => {
    const fits = costOf(problem, vertex) <= left;
    if (fits) left -= costOf(problem, vertex);
    return fits;
  });
}
