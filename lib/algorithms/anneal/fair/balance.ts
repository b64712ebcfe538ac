// Water-filling: the next target always goes to the group that is worst off.
import { concatenated, filtered } from "../../../base/int_arrays.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import type { GroupEstimates } from "./group_estimates.ts";
import type { FairParameters } from "./parameters.ts";

/**
 * A ranking whose top is reordered, so that each prefix gives the groups about equal shares. The members
 * of one group keep their order. All threads call this together.
 *
 * @param size That of the prefix that matters, roughly.
 */
export async function balanced(
  problem: FairProblem,
  estimates: GroupEstimates,
  { ranking, size }: { ranking: Int32Array; size: number },
  end: number,
  { factor, extra }: FairParameters["fairness"]["balancing"],
): Promise<Int32Array> {
  const { groupOf, totals } = problem.fairness;
  const extraCounts = new Int32Array(totals.length + 1);
  const isTop = ranking.map((vertex, i) =>
    +(i < factor * size || extraCounts[groupOf[vertex]]++ < extra)
  );
  const top = filtered(ranking, (_, i) => isTop[i]);
  const margins = await estimates.marginsBefore(top, end);
  // A vertex has its turn when the level has risen to that margin. An ignored one follows its predecessor.
  const levels = margins.map((margin, i) => costOf(problem, top[i]) === 0 ? -1 : margin);
  for (let i = 0; i < levels.length; i++) {
    if (Number.isNaN(levels[i])) levels[i] = levels[i - 1] ?? -1;
  }
  const order = top.map((_, i) => i).sort((a, b) => levels[a] - levels[b] || a - b);
  return concatenated(order.map((i) => top[i]), filtered(ranking, (_, i) => !isTop[i]));
}
