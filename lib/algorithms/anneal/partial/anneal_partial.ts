// The annealer under a budget, a coverage or a deadline. The numbered steps are those of
// docs/objectives.md.
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import type { PartialParameters } from "./parameters.ts";
import { PartialSteps } from "./partial_steps.ts";
import { hasLongDeadline } from "./reoptimise.ts";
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
    // 2. Find a set that gains all reward, and 3. restart from it and from others, to choose a region.
    if (steps.canGiveUpReward()) {
      await steps.improveMostRewardSet(end);
      await steps.restartFromVariedSets(end);
    }
    state.shareBest();
    // 4. Look for a cheaper way to activate that part, and 5. polish the result.
    if (hasLongDeadline(problem, parameters)) steps.polish(await steps.reoptimiseBestSet(end), end);
    else if (steps.canGiveUpReward()) steps.polish(state.best, end);
    else steps.annealSoftRoundsAndPolish(end);
  }
  return state.finish();
}
