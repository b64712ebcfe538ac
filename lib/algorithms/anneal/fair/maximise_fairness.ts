// The search for a fair set. The numbered steps are those of docs/methods.md.
import type { FairProblem } from "../../../model/partial_problem.ts";
import { isRandom } from "../../../model/uncertainty.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { createUncertainState } from "../expected/search_tools.ts";
import { FairSteps, type MainLoop } from "./fair_steps.ts";
import type { FairParameters } from "./parameters.ts";

/**
 * Searches for the best set of a fair problem, exact or uncertain. Every thread runs this.
 *
 * @param mainLoop Solves a problem without groups.
 */
export async function maximiseFairness(
  search: Search,
  problem: FairProblem,
  parameters: FairParameters,
  mainLoop: MainLoop,
): Promise<StopReason> {
  const state = await createUncertainState(search, problem);
  const steps = new FairSteps(state, problem, parameters, mainLoop);
  const { generations } = steps;
  const isExact = !isRandom(problem.uncertainty);
  // 1. Start from the highest merits of each group, and compare all sets if they are few.
  await generations.startFromMerits();
  if (await steps.solveByEnumeration()) return isExact ? "optimal" : "finished";
  // 2. Solve the problem without groups, whose set is hard to beat where the groups are well mixed.
  await generations.trySimplerProblem((end) => steps.solveWithoutGroups(end));

  while (generations.hasTimeForNext() && !steps.hasGivenUpOnSomeGroup()) {
    const end = generations.endOfNext();
    // 3. Rank the vertices with a weight on each group. Then 4. balance the ranking, or anneal an exact set.
    if (isExact) await steps.ascendAndAnneal(end);
    else await generations.keepBest(await steps.rankWithWeights(end), end);
  }
  // 5. Spend what the worst group cannot use on the whole reward.
  await steps.finishBestSet();
  return state.finish();
}
