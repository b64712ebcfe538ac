import { concatenated } from "../../../base/int_arrays.ts";
import { costOf, type Problem } from "../../../model/problem.ts";
import type { Choices } from "../ascent/choices.ts";

/** All sets with the free vertices that cost at most `mostCost`, unless there are more than `mostSets`. */
export function setsWithin(
  problem: Problem,
  { free, paid }: Choices,
  mostCost: number,
  mostSets: number,
): Int32Array[] | undefined {
  if (paid.length > mostSets) return undefined;
  const sets = [{ paid: [] as number[], cost: 0 }];
  for (const vertex of paid) {
    for (let i = sets.length - 1; i >= 0; i--) {
      const cost = sets[i].cost + costOf(problem, vertex);
      if (cost <= mostCost) sets.push({ paid: [...sets[i].paid, vertex], cost });
    }
    if (sets.length > mostSets) return undefined;
  }
  return sets.map((set) => concatenated(free, set.paid));
}
