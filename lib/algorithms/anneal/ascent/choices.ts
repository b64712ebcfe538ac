import { concatenated, filtered } from "../../../base/int_arrays.ts";
import { sharedArray } from "../../../base/shared_array.ts";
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

/** They lie in shared memory, so that a worker can be sent them without a copy. */
export function choicesOf(problem: PartialProblem): Choices {
  const { forbidden, objective, vertexCount } = problem;
  const byMerit = byFallingMerit(problem);
  const allowed = sharedArray(Int32Array, vertexCount);
  let count = 0, freeCount = 0;
  for (let i = 0; i < vertexCount; i++) {
    const cost = costOf(problem, byMerit[i]);
    if (forbidden[byMerit[i]] || !allowsCost(objective, cost)) continue;
    allowed[count++] = byMerit[i];
    // A free vertex has an infinite merit, so these come first.
    freeCount += +(cost === 0);
  }
  return { free: allowed.subarray(0, freeCount), paid: allowed.subarray(freeCount, count) };
}

/** The ranking in which the members of a set come before the others, each by falling merit. */
export function rankingFrom(
  problem: Problem,
  { free, paid }: Choices,
  set: Int32Array,
): Int32Array {
  const isMember = new Uint8Array(problem.vertexCount);
  for (const vertex of set) isMember[vertex] = 1;
  const ranking = concatenated(free, paid);
  let place = free.length;
  for (const wanted of set.length > 0 ? [1, 0] : []) {
    for (let i = 0; i < paid.length; i++) {
      if (isMember[paid[i]] === wanted) ranking[place++] = paid[i];
    }
  }
  return ranking;
}

/** Takes each vertex of a ranking in turn, if what is left of `mostCost` pays for it. */
export function affordableOf(
  problem: Pick<Problem, "costs">,
  ranking: Int32Array,
  mostCost: number,
): Int32Array {
  const taken = new Int32Array(ranking.length);
  let count = 0;
  for (let i = 0, left = mostCost; i < ranking.length; i++) {
    const cost = costOf(problem, ranking[i]);
    if (cost > left && !problem.costs) break;
    if (cost > left) continue;
    left -= cost;
    taken[count++] = ranking[i];
  }
  return taken.slice(0, count);
}

/** The start of a ranking, which has the free vertices, and then all others by falling merit. */
export function extendedByMerit(
  { vertexCount }: Problem,
  { paid }: Choices,
  start: Int32Array,
): Int32Array {
  const isIn = new Uint8Array(vertexCount);
  for (const vertex of start) isIn[vertex] = 1;
  return concatenated(start, filtered(paid, (vertex) => !isIn[vertex]));
}
