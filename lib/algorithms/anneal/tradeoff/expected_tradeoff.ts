// The search of `tss tradeoff` under uncertainty: gradient ascents for budgets all along the curve.
import { concatenated } from "../../../base/int_arrays.ts";
import { budgetObjective } from "../../../model/objective.ts";
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import { leastCost } from "../../../model/problem.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { iterationWork } from "../core/clock.ts";
import { drawGeometric } from "../core/interpolation.ts";
import { withoutResult } from "../core/subsearch.ts";
import { affordableOf } from "../ascent/choices.ts";
import { createSearchTools, createUncertainState } from "../expected/search_tools.ts";
import type { TradeoffParameters } from "./parameters.ts";
import { type ParetoArchive, spreadPosition } from "../partial/pareto_archive.ts";
import { archiveOf, offerPrefixes } from "./ranking_curve.ts";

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
  const iteration = clock.durationOf(iterationWork(problem));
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
    const end = clock.endOfNextPeriod(stepLength);
    const turn = step * team.size + team.index;
    const position = Math.min(1, parameters.tradeoff.highestPosition * spreadPosition(turn + 1));
    const { cost, targets } = archive.pointAbove(position);
    const mostCost = Math.max(cost, leastCost(problem), 1);
    const isFresh = random.coin();
    const ranking = ascent.run({
      objective: budgetObjective(mostCost),
      start: isFresh ? new Int32Array(0) : targets,
      cost: mostCost,
      budgetFactor: drawGeometric(isFresh ? budgetFactors.merits : budgetFactors.best, random),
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
