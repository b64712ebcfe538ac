// The search of `tss tradeoff`: the restarts of `annealPartial`, for objectives all along the curve.
import type { Random } from "../../../base/random.ts";
import { enumerateSets, type SetListener } from "../../../exact/enumerate_sets.ts";
import { budgetObjective, coverageObjective } from "../../../model/objective.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { iterationWork } from "../core/clock.ts";
import { withoutResult } from "../core/subsearch.ts";
import { findAllRewardSet, hasNoTightDeadline, reoptimiseRegion } from "../partial/reoptimise.ts";
import { enumerationWork, startFromGreedySets } from "../partial/start.ts";
import { MultiStartAnnealer, type RestartContext } from "../partial/multi_start_annealer.ts";
import { greedyCurve, offerGreedyPrefixes } from "./greedy_curve.ts";
import type { TradeoffParameters } from "./parameters.ts";
import { indexFor, type ParetoArchive, spreadPosition } from "../partial/pareto_archive.ts";

/**
 * Searches for the sets that gain the most reward at each cost. Every thread runs this.
 *
 * @param problem Its objective is to gain all the reward that a set can.
 * @param onCurve Is given the curve so far on the first thread, after each step.
 */
export async function annealTradeoff(
  thread: SearchThread,
  problem: PartialProblem,
  parameters: TradeoffParameters,
  onCurve: (archive: ParetoArchive) => void,
): Promise<StopReason> {
  const { team } = thread;
  const { restarts, reoptimisingPeriod, recentSetCount, strategies: strategyNames } =
    parameters.tradeoff;
  const archive = greedyCurve(problem);
  const onSet: SetListener = (score, solution) => archive.offer(score, solution);
  const shareCurve = async (): Promise<void> => {
    archive.merge((await team.gather(archive.takeChanges())).flat());
    if (team.index === 0) onCurve(archive);
  };
  await shareCurve();

  const state = await startFromGreedySets(withoutResult(thread), problem, parameters.start);
  const { clock } = state;
  offerGreedyPrefixes(archive, problem, state.best.targets);
  const isExact = team.index === 0 &&
    enumerateSets(
      problem,
      () => archive.greatestCost - 1,
      enumerationWork(clock, parameters),
      onSet,
    );
  if (team.any(isExact)) {
    await shareCurve();
    return "finished";
  }

  const strategies = new MultiStartAnnealer(state, problem, parameters, onSet);
  const iteration = iterationWork(problem);
  const { share, mostIterations } = parameters.tradeoff.allRewardSet;
  const end = Math.min(clock.partWay(clock.total, share), clock.now + mostIterations * iteration);
  archive.add(await findAllRewardSet(state, problem, end, parameters));

  const stepLength = Math.min(
    Math.max((clock.total - clock.now) / restarts.count, restarts.fewestIterations * iteration),
    restarts.mostIterations * iteration,
  );
  let recentSets: Solution[] = [];
  for (let step = 0; !state.voteToStop(); step++) {
    await shareCurve();
    const end = clock.endOfNextPeriod(stepLength);
    if ((step + 1) % reoptimisingPeriod === 0 && hasNoTightDeadline(problem, parameters)) {
      const position = spreadPosition(Math.ceil(step / reoptimisingPeriod));
      const { targets } = await team.broadcast(() => archive.pointAbove(position));
      archive.add(await reoptimiseRegion(state, problem, targets, end, parameters));
    } else {
      const turn = step * team.size + team.index;
      const restart = chooseRestart(archive, problem, turn, state.random, parameters);
      const strategy = strategyNames[turn % strategyNames.length];
      const set = strategies[strategy]({ ...restart, archive, recentSets, end });
      recentSets = [...recentSets, ...await team.gather(set)].slice(-recentSetCount);
    }
  }
  await shareCurve();
  return state.finish();
}

/** The restart with a number: a budget or a coverage at some position of the curve, and points near it. */
function chooseRestart(
  archive: ParetoArchive,
  { leastMissed }: PartialProblem,
  turn: number,
  random: Random,
  { tradeoff: { firstPosition, highestPosition, positionExponent } }: TradeoffParameters,
): Pick<RestartContext, "objective" | "best" | "setToShrink"> {
  const points = archive.points();
  const isFirst = turn === 0;
  const position = isFirst
    ? firstPosition
    : Math.min(1, highestPosition * spreadPosition(turn) ** positionExponent);
  const { cost, missed } = archive.scoreAt(position);
  const isBudget = missed > leastMissed && (isFirst || random.fraction() < 0.5);
  const objective = isBudget ? budgetObjective(cost) : coverageObjective(missed);
  const index = indexFor(points, objective);
  const largerIndex = isFirst || random.fraction() < 0.5
    ? points.length - 1
    : index + random.below(points.length - index);
  return { objective, best: points[index], setToShrink: points[largerIndex] };
}
