import { unitsWithin } from "../base/decimals.ts";
import { sharedArray } from "../base/shared_array.ts";
import { findVertices } from "../graph/find_vertices.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import { problemOf } from "../model/problem_of.ts";
import { defaultSeconds, secondsOf } from "../search/limits.ts";
import { createTeamState } from "../search/team.ts";
import { checkSupport } from "./algorithms.ts";
import { chooseThreads } from "./choose_threads.ts";
import type { Job } from "./job.ts";
import { checkTarget, chooseAlgorithm, DEFAULT_SEED, type SearchOptions } from "./options.ts";

/** Checks the options, fills in the defaults, and starts the clock. */
export function planJob(instance: Instance, options: SearchOptions): Job {
  checkInstance(instance);
  const startedAt = Date.now();
  const { graph, required } = instance;
  const { algorithm, settings } = chooseAlgorithm(options);
  checkTarget(instance, options);
  const problem = problemOf(instance);
  checkSupport(algorithm, problem);

  const seconds = secondsOf(options.time, graph.vertexCount) ?? Infinity;
  const iterations = options.iterations ??
    (options.time === undefined
      ? algorithm.defaultIterations(problem, defaultSeconds(graph.edgeCount), settings)
      : Infinity);
  const threads = chooseThreads(
    { algorithm, problem, settings, seconds, iterations },
    options.threads,
  );
  const goodEnough = unitsWithin(options.target ?? -Infinity, instance.costDigits) -
    totalCost(instance, required);
  return {
    algorithm: algorithm.name,
    problem,
    settings,
    seed: options.seed ?? DEFAULT_SEED,
    start: options.start && findVertices(graph, options.start, "start"),
    limits: { startedAt, seconds, iterations, goodEnough, aborted: sharedArray(Int32Array, 1) },
    ...threads,
    teamState: createTeamState(),
    totals: sharedArray(BigInt64Array, 2),
  };
}
