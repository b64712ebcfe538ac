// The annealer under a budget, a coverage or a deadline. The numbered steps are those of
// docs/methods.md.
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import type { PartialParameters } from "./parameters.ts";
import { PartialSteps } from "./partial_steps.ts";
import { hasNoTightDeadline } from "./reoptimise.ts";
import { startFromGreedySets } from "./start.ts";

/** Searches for the best set of a partial problem. Every thread runs this. */
export async function annealPartial(
  search: Search,
  problem: PartialProblem,
  parameters: PartialParameters,
): Promise<StopReason> {
  // 1. Start from greedy sets, and try all sets if they are few.
  const state = await startFromGreedySets(search, problem, parameters.start);
  const steps = new PartialSteps(state, problem, parameters);
  if (steps.solveByEnumeration()) return "optimal";

  while (!state.voteToStop()) {
    state.shareBest();
    const end = steps.endOfNextCycle();
    // 2. Find a set that gains all reward, since shrinking it keeps its large cascades.
    // 3. Restart from it and from other sets, to choose the region that becomes active.
    if (steps.canGiveUpReward()) {
      await steps.prepareAllRewardSet(end);
      await steps.restartFromVariedSets(end);
    }
    state.shareBest();
    // 4. Look for a cheaper way to activate that region. That search ignores a deadline, so a tight
    // one skips it. 5. Polish the result.
    if (hasNoTightDeadline(problem, parameters)) {
      steps.polish(await steps.reoptimiseBestRegion(end), end);
    } else if (steps.canGiveUpReward()) steps.polish(state.best, end);
    else steps.annealSoftRoundsAndPolish(end);
  }
  return state.finish();
}
