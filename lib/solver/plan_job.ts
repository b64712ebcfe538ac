import { ANNEAL } from "../algorithms/anneal/anneal.ts";
import { unitsWithin } from "../base/decimals.ts";
import { sharedArray } from "../base/shared_array.ts";
import type { Label } from "../graph/arguments.ts";
import { findVertices } from "../graph/find_vertices.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { type Problem, totalCost } from "../model/problem.ts";
import { allRewardProblemOf, problemOf } from "../model/problem_of.ts";
import { checkExpectedCoverage } from "../model/scenarios/feasibility.ts";
import { DEFAULT_SEED } from "../model/scenarios/sample.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { defaultSeconds, secondsOf } from "../search/limits.ts";
import type { Settings } from "../search/settings.ts";
import { createTeamState } from "../search/team.ts";
import { checkSupport } from "./algorithms.ts";
import { chooseThreads } from "./choose_threads.ts";
import type { SearchJob, SolveJob, TradeoffJob } from "./job.ts";
import { checkTarget, chooseAlgorithm, type SearchOptions } from "./options.ts";

/** Checks the options, fills in the defaults, and starts the clock. */
export function planSolveJob(instance: Instance, options: SearchOptions<Label>): SolveJob {
  checkInstance(instance);
  const startedAt = Date.now();
  const { algorithm, settings } = chooseAlgorithm(options);
  checkTarget(instance, options);
  const problem = problemOf(instance);
  checkSupport(algorithm, problem);
  checkExpectedCoverage(instance);
  return {
    kind: "solve",
    problem,
    algorithm: algorithm.name,
    settings,
    start: options.start && findVertices(instance.graph, options.start, "start"),
    ...planRun(instance, { algorithm, problem, settings }, options, startedAt),
  };
}

/** The same for a trade-off, whose limits and threads are chosen as for the default solver. */
export function planTradeoffJob(
  instance: Instance,
  options: Pick<SearchOptions, "time" | "iterations" | "seed" | "threads">,
  points: number,
): TradeoffJob {
  const startedAt = Date.now();
  const problem = allRewardProblemOf(instance);
  const run = planRun(instance, { algorithm: ANNEAL, problem, settings: {} }, options, startedAt);
  return { kind: "tradeoff", problem, points, ...run };
}

/** The limits, the threads and their shared memory. */
function planRun(
  instance: Instance,
  search: { algorithm: Algorithm; problem: Problem; settings: Settings },
  options: SearchOptions<Label>,
  startedAt: number,
): SearchJob {
  const { graph, required, costDigits } = instance;
  const { algorithm, problem, settings } = search;
  const seconds = secondsOf(options.time, graph.vertexCount) ?? Infinity;
  const iterations = options.iterations ??
    (options.time === undefined
      ? algorithm.defaultIterations(problem, defaultSeconds(graph.edgeCount), settings)
      : Infinity);
  const goodEnough = unitsWithin(options.target ?? -Infinity, costDigits) -
    totalCost(instance, required);
  return {
    seed: options.seed ?? DEFAULT_SEED,
    limits: { startedAt, seconds, iterations, goodEnough, aborted: sharedArray(Int32Array, 1) },
    ...chooseThreads({ ...search, seconds, iterations }, options.threads),
    teamState: createTeamState(),
    totals: sharedArray(BigInt64Array, 2),
  };
}
