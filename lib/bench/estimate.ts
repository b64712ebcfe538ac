import { maximum, minimum } from "../base/statistics.ts";
import type { Problem } from "../model/problem.ts";
import { defaultSeconds, secondsOf } from "../search/limits.ts";
import { findAlgorithm } from "../solver/algorithms.ts";
import type { OwnSetup } from "./record.ts";

/** Starting a worker, checking the set and storing the record. */
const OVERHEAD_SECONDS = 0.05;
/** A closing reverseMDG takes very roughly this share of the default effort on the same graph. */
const PRUNING_SHARE = 0.05;
/** `defaultIterations` counts for this many cores, and rounds little for this many seconds. */
const REFERENCE_CORES = 2, REFERENCE_SECONDS = 1000;

/** How long a run takes: closely under a time limit, and else for an ordinary machine. */
export function expectedSeconds(problem: Problem, setup: OwnSetup): number {
  const { budget: { time, iterations }, threads } = setup;
  const algorithm = findAlgorithm(setup.algorithm);
  const settings = { ...algorithm.defaults, ...setup.options };
  const pruning = settings.prune
    ? PRUNING_SHARE * defaultSeconds(problem.neighbours.length / 2)
    : 0;
  if (algorithm.ignoresLimits) return OVERHEAD_SECONDS;
  let search = secondsOf(time, problem.vertexCount) ?? 0;
  if (iterations !== null) {
    const share = iterations / algorithm.defaultIterations(problem, REFERENCE_SECONDS, settings);
    search = share * REFERENCE_SECONDS * REFERENCE_CORES / threads;
  }
  return OVERHEAD_SECONDS + search + pruning;
}

/** When the last of these tasks ends, if each goes to the first of `jobs` workers that is free. */
export function makespan(durations: readonly number[], jobs: number): number {
  const ends = durations.slice(0, jobs);
  for (const duration of durations.slice(jobs)) ends[ends.indexOf(minimum(ends))] += duration;
  return Math.max(0, maximum(ends));
}
