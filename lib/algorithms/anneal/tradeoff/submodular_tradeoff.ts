// The search of `tss tradeoff` where the expected reward is submodular.
import { concatenated } from "../../../base/int_arrays.ts";
import { type UncertainProblem, wholeReward } from "../../../model/partial_problem.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { withoutResult } from "../core/subsearch.ts";
import { choicesOf, extendedByMerit } from "../ascent/choices.ts";
import { createUncertainState } from "../expected/search_tools.ts";
import { Cover } from "../submodular/cover.ts";
import { CoverProblem } from "../submodular/cover_problem.ts";
import { extendGreedily } from "../submodular/greedy_cover.ts";
import { createShards, fillShard } from "../submodular/reverse_sample.ts";
import { ReverseSampler } from "../submodular/reverse_sampler.ts";
import { endsOfRounds } from "../submodular/rounds.ts";
import { createTriggeringModel } from "../submodular/triggering_model.ts";
import { validate } from "../submodular/validation.ts";
import type { TradeoffParameters } from "./parameters.ts";
import type { ParetoArchive } from "../partial/pareto_archive.ts";
import { archiveOf } from "./ranking_curve.ts";

/**
 * Each round ranks the vertices by the greedy cover of a larger sample. Every prefix of that ranking is
 * near the best set of its cost, so a fresh sample gives the whole curve. Every thread runs this.
 *
 * @param onCurve Is given the curve so far on the first thread, after each round.
 */
export async function submodularTradeoff(
  thread: SearchThread,
  problem: UncertainProblem,
  parameters: TradeoffParameters,
  onCurve: (archive: ParetoArchive) => void,
): Promise<StopReason> {
  const { team } = thread;
  const { samplingShare, lastShare } = parameters.expectedTradeoff;
  const state = await createUncertainState(withoutResult(thread), problem);
  const { choices, shards, model } = await team.broadcast(() => ({
    choices: choicesOf(problem),
    shards: createShards(state, parameters.sample),
    model: createTriggeringModel(problem),
  }));
  const { free, paid } = choices;
  const sampler = new ReverseSampler(problem, model, state.random);
  const whole = wholeReward(problem);
  for (const [round, end] of endsOfRounds(state, parameters.rounds).entries()) {
    sampler.reset(paid, free);
    const own = fillShard(
      state,
      sampler,
      shards[team.index],
      paid,
      state.clock.partWay(end, samplingShare),
    );
    const tallies = await team.gather(own);
    const ranking = await team.broadcast(() => {
      const sample = new CoverProblem(problem, paid, shards, tallies);
      const greedy = extendGreedily(new Cover(sample), {}).map(({ candidate }) => paid[candidate]);
      state.spend(sample.work);
      sample.dispose();
      return extendedByMerit(problem, choices, concatenated(free, greedy));
    });
    const { sets, covered: [covered] } = await validate(state, sampler, [ranking], free, end);
    const isCutShort = team.any(state.isCutShort);
    const means = covered.map((count) => count / sets * whole);
    if (team.index === 0 && (round === 0 || !isCutShort)) {
      onCurve(archiveOf(problem, ranking, means, lastShare));
    }
    if (team.any(thread.stopRule.isOver)) break;
    if (tallies.some(({ isFull }) => isFull)) return "finished";
  }
  return state.finish();
}
