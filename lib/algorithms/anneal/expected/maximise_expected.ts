// The search under uncertainty. The numbered steps are those of docs/uncertainty.md.
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { ExpectedSteps } from "./expected_steps.ts";
import type { ExpectedParameters } from "./parameters.ts";
import { createUncertainState } from "./search_tools.ts";

/** Searches for the best set of an uncertain problem, by its expected reward. Every thread runs this. */
export async function maximiseExpected(
  search: Search,
  problem: UncertainProblem,
  parameters: ExpectedParameters,
): Promise<StopReason> {
  const state = await createUncertainState(search, problem);
  const steps = new ExpectedSteps(state, problem, parameters);
  // 1. Start from the highest merits, and compare all sets if they are few.
  await steps.startFromMerits();
  if (await steps.solveIfSmall()) return search.stopRule.isAborted ? "signal" : "finished";
  // 2. Anneal the problem without errors, whose set is hard to beat where the errors are small.
  await steps.tryExactModel();

  while (steps.hasTimeForGeneration()) {
    const end = steps.endOfNextGeneration();
    // 3. Each thread ascends from a start of its own, and 4. the best of all sets so far goes on.
    const ranking = steps.ascend(end);
    await steps.keepBest(ranking, end);
  }
  await steps.confirmCoverage();
  return state.finish();
}
