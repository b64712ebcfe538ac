import { minimum } from "../../../base/statistics.ts";
import { bestOf } from "../../../model/objective.ts";
import { isUncertain, objectiveOf } from "../../../model/partial_problem.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { Search, SearchThread } from "../../../search/algorithm.ts";
import { StopRule } from "../../../search/limits.ts";
import { iterationWork, WORK_PER_SECOND } from "./clock.ts";
import type { AnnealState } from "./state.ts";

/**
 * Runs another search within this one, on a problem of its own, until the clock reads `end`. All
 * threads call this together, and get the best set that any has found.
 *
 * @param known A valid set, which is the outcome if the search finds no better one.
 * @param startsFromIt Whether the search also starts from that set.
 */
export async function runSubsearch(
  state: AnnealState,
  problem: Problem,
  { known, startsFromIt }: { known: Solution; startsFromIt: boolean },
  end: number,
  run: (search: Search) => Promise<unknown>,
): Promise<Solution> {
  const { search, clock } = state;
  const { limits, elapsed } = search.stopRule;
  const objective = objectiveOf(problem);
  const work = Math.max(end - clock.now, 1);
  // The threads' clocks differ a little, and their common schedule must not.
  const iterations = Math.ceil(minimum(await search.team.gather(work)) / iterationWork(problem));
  let best = known;
  await run({
    ...search,
    problem,
    objective,
    start: startsFromIt ? known : undefined,
    stopRule: new StopRule({
      ...limits,
      startedAt: Date.now(),
      seconds: clock.isTimed ? work / WORK_PER_SECOND : limits.seconds - elapsed,
      iterations: clock.isTimed ? Infinity : iterations,
      goodEnough: -Infinity,
    }),
    count: (_, evaluations) => search.count(0, evaluations),
    offer(solution): void {
      best = isUncertain(problem) ? solution : bestOf(objective, solution, best);
    },
    prove: () => {},
  });
  state.spend(work);
  // Estimated scores cannot be compared, and only the first thread offers sets with those.
  const counts = !isUncertain(problem) || search.team.index === 0;
  return state.exchange.bestOfAllThreads(counts ? best : undefined, objective);
}

/** A search whose single best set is of no interest to the caller. */
export function withoutResult(thread: SearchThread): Search {
  const objective = objectiveOf(thread.problem);
  return { ...thread, objective, settings: {}, start: undefined, offer() {}, prove() {} };
}
