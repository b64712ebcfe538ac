// The search where the expected reward is submodular. The numbered steps are those of docs/methods.md.
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { createUncertainState } from "../expected/search_tools.ts";
import type { SubmodularParameters } from "./parameters.ts";
import { endsOfRounds } from "./rounds.ts";
import { SubmodularSteps } from "./submodular_steps.ts";

/** Searches for the best set by reverse-reachable sets, and proves its quality. Every thread runs this. */
export async function maximiseSubmodular(
  search: Search,
  problem: UncertainProblem,
  parameters: SubmodularParameters,
): Promise<StopReason> {
  const state = await createUncertainState(search, problem);
  const steps = await SubmodularSteps.create(state, problem, parameters);
  for (const end of endsOfRounds(state, parameters.rounds)) {
    // 1. All threads draw a fresh sample.
    const tallies = await steps.drawSample(end);
    // 2. The first covers it, greedily and then by swaps, and 3. bounds what any set can cover.
    const ranking = await steps.coverSample(tallies, end);
    // 4. Another fresh sample measures that set and the best so far, and the better one goes on.
    await steps.keepBetter(ranking, end);
    if (steps.isFinished()) return "finished";
    if (search.team.any(state.shouldStop)) break;
  }
  return state.finish();
}
