// The search of `tss tradeoff` under uncertainty: gradient ascents for budgets all along the curve.
import { concatenated } from "../../../base/int_arrays.ts";
import { budgetObjective } from "../../../model/objective.ts";
import {
  type ReachProblem,
  type UncertainProblem,
  wholeReward,
} from "../../../model/partial_problem.ts";
import { costOf, leastCost, totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { iterationWork } from "../core/clock.ts";
import { geometric } from "../core/interpolation.ts";
import { withoutResult } from "../core/subsearch.ts";
import { affordableOf } from "../expected/choices.ts";
import { createSearchTools, createUncertainState } from "../expected/search_tools.ts";
import type { TradeoffParameters } from "./parameters.ts";
import { ParetoArchive, spreadPosition } from "./pareto_archive.ts";

/**
 * Searches for the sets with the highest expected reward at each cost. An ascent ranks the vertices, and
 * every prefix of its ranking is offered to the curve. Every thread runs this.
 *
 * @param onCurve Is given the curve so far on the first thread, after each step.
 */
export async function expectedTradeoff(
  thread: SearchThread,
  problem: UncertainProblem,
  parameters: TradeoffParameters,
  onCurve: (archive: ParetoArchive) => void,
): Promise<StopReason> {
  const { team } = thread;
  const { count, fewestIterations, comparisonShare, startShare } = parameters.expectedTradeoff;
  const { budgetFactors } = parameters.generations;
  const state = await createUncertainState(withoutResult(thread), problem);
  const { clock, random } = state;
  const { choices, ascent, comparison } = createSearchTools(state, problem, parameters);
  const iteration = clock.lengthOf(iterationWork(problem));
  const stepLength = Math.min(
    Math.max(clock.total / count, fewestIterations * iteration),
    parameters.generations.mostIterations * iteration,
  );

  const byMerit = concatenated(choices.free, choices.paid);
  const firstEnd = clock.now + startShare * Math.min(stepLength, clock.total);
  const { means } = await comparison.prefixCurve(byMerit, firstEnd);
  const archive = archiveOf(problem, byMerit, means, parameters.expectedTradeoff.lastShare);
  if (team.index === 0) onCurve(archive);

  for (let step = 0; archive.greatestCost > 0 && !state.voteToStop(); step++) {
    const end = clock.endOf(stepLength);
    const turn = step * team.size + team.index;
    const position = Math.min(1, parameters.tradeoff.highestPosition * spreadPosition(turn + 1));
    const { cost, targets } = archive.pointAbove(position);
    const mostCost = Math.max(cost, leastCost(problem), 1);
    const isFresh = random.coin();
    const [least, most] = isFresh ? budgetFactors.merits : budgetFactors.best;
    const ranking = ascent.run({
      objective: budgetObjective(mostCost),
      start: isFresh ? new Int32Array(0) : targets,
      cost: mostCost,
      budgetFactor: geometric(least, most, random.fraction()),
    }, clock.partWay(end, 1 - comparisonShare));

    const rankings = await team.gather(affordableOf(problem, ranking, archive.greatestCost));
    for (const [i, one] of rankings.entries()) {
      const curve = await comparison.prefixCurve(
        one,
        clock.partWay(end, 1 / (rankings.length - i)),
      );
      offerPrefixes(archive, problem, one, curve.means);
    }
    if (team.index === 0) onCurve(archive);
  }
  return archive.greatestCost > 0 ? state.finish() : "finished";
}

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

function offerPrefixes(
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
function archiveOf(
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
