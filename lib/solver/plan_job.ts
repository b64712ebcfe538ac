import { unitsWithin } from "../base/decimals.ts";
import { sharedArray } from "../base/shared_array.ts";
import { checkMemory } from "../base/system/memory.ts";
import { checkThreadRoom, ulimitRoom } from "../base/system/ulimits.ts";
import { plural } from "../base/text.ts";
import { findVertices } from "../graph/find_vertices.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { type Problem, totalCost } from "../model/problem.ts";
import { problemOf } from "../model/problem_of.ts";
import type { Algorithm, Settings } from "../search/algorithm.ts";
import { defaultSeconds, paperSeconds } from "../search/limits.ts";
import { createTeamState } from "../search/team.ts";
import { checkSupport } from "./algorithms.ts";
import type { Job } from "./job.ts";
import {
  checkTarget,
  chooseAlgorithm,
  DEFAULT_SEED,
  RANGES,
  type SearchOptions,
} from "./options.ts";

/** What a worker takes before it holds any data. */
const BYTES_PER_THREAD = 12e6;

/** The threads of a run, if the memory suffices. The default is all cores that `ulimit` allows. */
function chooseThreads(
  algorithm: Algorithm,
  problem: Problem,
  settings: Settings,
  wish: number | undefined,
): number {
  const bytesFor = (threads: number): number =>
    threads * BYTES_PER_THREAD + (algorithm.bytesNeeded?.(problem, settings, threads) ?? 0);
  const most = Math.min(
    wish ?? navigator.hardwareConcurrency,
    algorithm.deterministic ? 1 : algorithm.mostThreads?.(problem, settings) ?? RANGES.threads.most,
  );
  const room = ulimitRoom(bytesFor(most)).threads;
  const threads = wish === undefined ? Math.max(1, Math.min(most, room)) : most;
  checkMemory(bytesFor(threads), `${algorithm.name} on ${plural(threads, "thread")}`);
  checkThreadRoom(threads, ulimitRoom(bytesFor(threads)).threads);
  return threads;
}

/** Checks the options, fills in the defaults, and starts the clock. */
export function planJob(instance: Instance, options: SearchOptions): Job {
  checkInstance(instance);
  const startedAt = Date.now();
  const { graph, required } = instance;
  const { algorithm, settings } = chooseAlgorithm(options);
  checkTarget(instance, options);
  const problem = problemOf(instance);
  checkSupport(algorithm, problem);
  const threads = chooseThreads(algorithm, problem, settings, options.threads);

  const seconds = options.time === "paper"
    ? paperSeconds(graph.vertexCount)
    : options.time ?? Infinity;
  const iterations = options.iterations ??
    (options.time === undefined
      ? algorithm.defaultIterations(problem, defaultSeconds(graph.edgeCount), settings)
      : Infinity);
  const goodEnough = unitsWithin(options.target ?? -Infinity, instance.costDigits) -
    totalCost(instance, required);
  return {
    algorithm: algorithm.name,
    problem,
    settings,
    seed: options.seed ?? DEFAULT_SEED,
    start: options.start && findVertices(graph, options.start, "start"),
    limits: { startedAt, seconds, iterations, goodEnough, aborted: sharedArray(Int32Array, 1) },
    threads,
    teamState: createTeamState(),
    totals: sharedArray(BigInt64Array, 2),
  };
}
