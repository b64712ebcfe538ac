import { concatenated, filtered, indexesWhere, positionOf } from "../../base/int_arrays.ts";
import { Goal, type Solution } from "../../model/goal.ts";
import { type AimedProblem, allowedVertices } from "../../model/problem.ts";
import { activationRounds, NEVER } from "../../model/rounds.ts";
import { subproblem } from "../../model/subproblem.ts";
import { StopRule } from "../../search/limits.ts";
import { anneal } from "../anneal/anneal.ts";
import { iterationWork, WORK_PER_SECOND } from "../anneal/clock.ts";
import type { AnnealState } from "../anneal/state.ts";
import { mdg } from "../mdg.ts";
import { LONG_DEADLINE } from "./start.ts";

/**
 * The default solver on what `targets` activate, for a cheaper way to activate just that. It ignores
 * the deadline. All threads call this together, and get the same set.
 */
export async function tighten(
  state: AnnealState,
  { aim, ...whole }: AimedProblem,
  targets: Int32Array,
  end: number,
  { isStart }: { isStart: boolean },
): Promise<Solution> {
  const { search, clock } = state, { limits, elapsed } = search.stopRule;
  const rounds = activationRounds(
    whole,
    whole.thresholds,
    concatenated(targets, aim.required),
    aim.deadline,
  );
  const region = indexesWhere(rounds.length, (vertex) => rounds[vertex] !== NEVER);
  const problem = region.length === whole.vertexCount ? whole : subproblem(whole, region);
  const goal = new Goal(problem), work = Math.max(end - clock.now, 1);
  const start = filtered(
    targets.map((v) => positionOf(region, v)),
    (v) => problem.thresholds[v] > 0,
  );
  let best = goal.solutionOf(start);

  await anneal({
    ...search,
    problem,
    goal,
    start: isStart ? best : undefined,
    stopRule: new StopRule({
      ...limits,
      startedAt: Date.now(),
      seconds: clock.isTimed ? work / WORK_PER_SECOND : limits.seconds - elapsed,
      iterations: clock.isTimed ? Infinity : Math.ceil(work / iterationWork(problem)),
      goodEnough: -Infinity,
    }),
    count: (_, evaluations) => search.count(0, evaluations),
    offer: (solution) => void (best = goal.best(solution, best)),
    prove: () => {},
  });
  state.spend(work);
  const found = state.exchange.best(best, goal).targets.map((vertex) => region[vertex]);
  return state.goal.solutionOf(found);
}

/** A good set that misses only `leastMissed`, the least that any set does. All threads call this. */
export async function fullSet(
  state: AnnealState,
  problem: AimedProblem,
  leastMissed: number,
  end: number,
): Promise<Solution> {
  const { aim } = problem;
  const untimed = aim.deadline >= LONG_DEADLINE
    ? await tighten(state, problem, allowedVertices(problem), end, { isStart: false })
    : undefined;
  const everything = { ...problem, aim: { ...aim, budget: Infinity, tolerance: leastMissed } };
  return state.goal.solutionOf(mdg(everything, untimed?.targets));
}
