// The search under uncertainty. The numbered steps are those of docs/methods.md.
import { coverageObjective } from "../../../model/objective.ts";
import type { PartialProblem, UncertainProblem } from "../../../model/partial_problem.ts";
import { allowedVertices, totalCost } from "../../../model/problem.ts";
import { missedReward, roundsOf } from "../../../model/round_cascade.ts";
import { solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import type { AnnealState } from "../core/state.ts";
import { runSubsearch } from "../core/subsearch.ts";
import { annealPartial } from "../partial/anneal_partial.ts";
import { bestOfAllSets } from "./enumeration.ts";
import { Generations } from "./generations.ts";
import type { ExpectedParameters } from "./parameters.ts";
import { createSearchTools, createUncertainState, type SearchTools } from "./search_tools.ts";

/** Searches for the best set of an uncertain problem, by its expected reward. Every thread runs this. */
export async function maximiseExpected(
  search: Search,
  problem: UncertainProblem,
  parameters: ExpectedParameters,
): Promise<StopReason> {
  const state = await createUncertainState(search, problem);
  const tools = createSearchTools(state, problem, parameters);
  const isCoverage = problem.objective.kind === "coverage";
  const lastEnd = state.clock.total * (1 - (isCoverage ? parameters.generations.lastCutShare : 0));
  const generations = new Generations(state, problem, tools, parameters.generations, lastEnd);
  // 1. Start from the highest merits, and compare all sets if they are few.
  await generations.startFromMerits();
  if (await solveIfSmall(state, problem, tools, parameters)) {
    return search.stopRule.isAborted ? "signal" : "finished";
  }
  // 2. Anneal the problem without errors, whose set is hard to beat where the errors are small.
  await generations.trySimplerProblem((end) =>
    annealWithoutErrors(state, problem, end, parameters)
  );

  while (generations.hasTimeForNext()) {
    const end = generations.endOfNext();
    // 3. Each thread ascends from a start of its own, and 4. the best of all sets so far goes on.
    const ranking = generations.ascend(end);
    await generations.keepBest(await search.team.gather(ranking), end);
  }
  if (isCoverage) await generations.confirmBest();
  return state.finish();
}

/** Ends the search if there are few sets, or if the budget pays for every vertex. */
async function solveIfSmall(
  state: AnnealState,
  problem: UncertainProblem,
  tools: SearchTools,
  { comparison: { enumeration } }: ExpectedParameters,
): Promise<boolean> {
  const { paid } = tools.choices;
  if (paid.length > enumeration.vertices) {
    return problem.objective.kind === "budget" && state.best.cost === totalCost(problem, paid);
  }
  const end = state.clock.now + state.clock.durationOf(enumeration.leastWork);
  state.adopt(await bestOfAllSets(state, problem, tools, end));
  return true;
}

async function annealWithoutErrors(
  state: AnnealState,
  problem: UncertainProblem,
  end: number,
  parameters: ExpectedParameters,
): Promise<Int32Array> {
  const exact = withoutErrors(problem);
  const known = solutionOf(exact, state.best.targets);
  const run = (search: Search): Promise<StopReason> => annealPartial(search, exact, parameters);
  return (await runSubsearch(state, exact, { known, startsFromIt: false }, end, run)).targets;
}

/** The same problem with the stated thresholds, in which every target and every edge takes part. */
export function withoutErrors(problem: UncertainProblem): PartialProblem {
  const { uncertainty: _uncertainty, ...exact } = problem;
  // Errors can activate a forbidden vertex that is out of reach without them.
  const leastMissed = missedReward(exact, roundsOf(exact, allowedVertices(exact)));
  const objective = exact.objective.kind === "budget"
    ? exact.objective
    : coverageObjective(Math.max(Math.floor(exact.objective.mostMissed), leastMissed));
  return { ...exact, objective, leastMissed };
}
