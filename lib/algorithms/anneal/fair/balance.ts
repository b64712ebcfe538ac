// Water-filling: the next target always goes to the group that is worst off.
import { concatenated, filtered } from "../../../base/int_arrays.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import type { GroupEstimates } from "./group_estimates.ts";
import type { FairParameters } from "./parameters.ts";

/** The first vertices of a ranking. The level of each is the margin that its group has before it. */
export interface RankingPrefix {
  readonly vertices: Int32Array;
  readonly levels: Float64Array;
}

/**
 * Measures the levels of the first vertices of a ranking. All threads call this together.
 *
 * @param size That of the prefix that matters, roughly.
 */
export async function measurePrefix(
  problem: FairProblem,
  estimates: GroupEstimates,
  { ranking, size }: { ranking: Int32Array; size: number },
  end: number,
  { factor, extra }: FairParameters["fairness"]["balancing"],
): Promise<RankingPrefix> {
  const { groupOf, totals } = problem.fairness;
  const extraCounts = new Int32Array(totals.length + 1);
  const isInPrefix = ranking.map((vertex, i) =>
    +(i < factor * size || extraCounts[groupOf[vertex]]++ < extra)
  );
  const vertices = filtered(ranking, (_, i) => isInPrefix[i]);
  const margins = await estimates.marginsBefore(vertices, end);
  // A free vertex comes first, and one that is in no group follows its predecessor.
  const levels = margins.map((margin, i) => costOf(problem, vertices[i]) === 0 ? -1 : margin);
  for (let i = 0; i < levels.length; i++) {
    if (Number.isNaN(levels[i])) levels[i] = levels[i - 1] ?? -1;
  }
  return { vertices, levels };
}

/**
 * The given vertices by rising level, so that each prefix of the result gives the groups about equal
 * shares, and then the others of a ranking. The members of one group keep their order.
 */
export function balanced(
  { vertexCount }: FairProblem,
  { vertices, levels }: RankingPrefix,
  ranking: Int32Array,
): Int32Array {
  const order = vertices.map((_, i) => i).sort((a, b) => levels[a] - levels[b] || a - b);
  const isInPrefix = new Uint8Array(vertexCount);
  for (const vertex of vertices) isInPrefix[vertex] = 1;
  return concatenated(
    order.map((i) => vertices[i]),
    filtered(ranking, (vertex) => !isInPrefix[vertex]),
  );
}
