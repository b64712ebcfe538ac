// The prefixes of a ranking as points of a trade-off. `means` has the expected reward of each.
import { type ReachProblem, wholeReward } from "../../../model/partial_problem.ts";
import { costOf, totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { ParetoArchive } from "../partial/pareto_archive.ts";

/** The first vertices of a ranking, as a view with its estimated score. */
function prefixOf(
  problem: ReachProblem,
  ranking: Int32Array,
  size: number,
  mean: number,
): Solution {
  const targets = ranking.subarray(0, size);
  return { targets, cost: totalCost(problem, targets), missed: wholeReward(problem) - mean };
}

export function offerPrefixes(
  archive: ParetoArchive,
  problem: ReachProblem,
  ranking: Int32Array,
  means: Float64Array,
): void {
  const whole = wholeReward(problem);
  let cost = 0;
  ranking.forEach((vertex, i) => {
    cost += costOf(problem, vertex);
    const score = { cost, missed: whole - means[i + 1] };
    archive.offer(score, () => ({ ...score, targets: ranking.subarray(0, i + 1) }));
  });
}

/** The curve of one ranking, which ends where it has `lastShare` of all that targets can add. */
export function archiveOf(
  problem: ReachProblem,
  ranking: Int32Array,
  means: Float64Array,
  lastShare: number,
): ParetoArchive {
  const enough = means[0] + lastShare * (means[ranking.length] - means[0]);
  const size = means.findIndex((mean) => mean >= enough);
  const empty = prefixOf(problem, ranking, 0, means[0]);
  const archive = new ParetoArchive(empty, prefixOf(problem, ranking, size, enough));
  offerPrefixes(archive, problem, ranking, means);
  return archive;
}
