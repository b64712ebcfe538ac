import { checkMemory, fitsInMemory } from "../base/system/memory.ts";
import { checkThreadRoom, ulimitRoom } from "../base/system/ulimits.ts";
import { plural } from "../base/text.ts";
import type { Problem } from "../model/problem.ts";
import type { Algorithm } from "../search/algorithm.ts";
import type { Settings } from "../search/settings.ts";
import type { SearchJob } from "./job.ts";
import { RANGES } from "./options.ts";

/** What a worker takes before it holds any data. */
export const BYTES_PER_THREAD = 12e6;

/** A run whose threads are yet to be chosen. An absent limit is infinite. */
interface Run {
  readonly algorithm: Algorithm;
  readonly problem: Problem;
  readonly settings: Settings;
  readonly seconds: number;
  readonly iterations: number;
}

/** The most threads, up to `most` and at least one, for which there is memory and room under `ulimit`. */
export function fittingThreads(most: number, bytesFor: (threads: number) => number): number {
  let threads = Math.max(1, Math.min(most, ulimitRoom(bytesFor(most)).threads));
  while (threads > 1 && !fitsInMemory(bytesFor(threads))) threads--;
  return threads;
}

/**
 * The threads of a run, and how many are started. By default there are as many as the cores, the
 * problem, the limits and the memory can feed. A wish beyond the cores counts toward the work of an
 * iteration, but starts more threads only where the set depends on them.
 */
export function chooseThreads(
  { algorithm, problem, settings, seconds, iterations }: Run,
  wish: number | undefined,
): Pick<SearchJob, "threads" | "workers"> {
  const bytesFor = (threads: number): number =>
    threads * BYTES_PER_THREAD + (algorithm.bytesNeeded?.(problem, settings, threads) ?? 0);
  const most = algorithm.deterministic
    ? 1
    : algorithm.mostThreads?.(problem, settings) ?? RANGES.threads.most;
  const cores = Math.min(most, navigator.hardwareConcurrency);
  const expected = Math.min(
    seconds,
    iterations / algorithm.defaultIterations(problem, 100, settings) * 100,
  );
  const useful = algorithm.usefulThreads?.(problem, expected) ?? cores;
  const threads = wish === undefined
    ? fittingThreads(Math.min(cores, useful), bytesFor)
    : Math.min(wish, most);
  const needsAll = iterations < Infinity && algorithm.dependsOnTeam?.(problem);
  const workers = needsAll ? threads : Math.min(threads, cores);
  const bytes = bytesFor(workers);
  checkMemory(bytes, `${algorithm.name} on ${plural(workers, "thread")}`);
  checkThreadRoom(workers, ulimitRoom(bytes).threads);
  return { threads, workers };
}
