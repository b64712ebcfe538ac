import type { Instance } from "../model/instance.ts";
import type { Report } from "./job.ts";
import { checkListeners, type SearchOptions } from "./options.ts";
import { planJob } from "./plan_job.ts";
import type { Progress, SolveResult } from "./result.ts";
import { RunLog } from "./run_log.ts";
import { runWorkers } from "./run_workers.ts";

/** The options of {@linkcode solve}. */
export interface SolveOptions extends SearchOptions {
  /** Aborting ends the search. The promise still resolves, with the best set so far. */
  signal?: AbortSignal;
  /** Called on each improvement, and about ten times a second. */
  onProgress?: (progress: Progress) => void;
}

/**
 * Searches for a small target set, in worker threads. The set is checked before it is returned.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createInstance, readGraph } from "@tss/tss";
 * import type { Improvement, Progress, Settings } from "@tss/tss";
 * import type { SolveOptions, SolveResult, StopReason } from "@tss/tss";
 *
 * const instance = createInstance(await readGraph("fixtures/karate.txt"));
 * const settings: Settings = { population: 20 };
 * const onProgress = ({ seconds, size }: Progress) => console.error(seconds, size);
 * const options: SolveOptions = { algorithm: "brkga", ...settings, target: 3, onProgress };
 * const result: SolveResult = await solve(instance, options);
 * const last: Improvement = result.trace.at(-1)!, reason: StopReason = result.stoppedBy;
 * assertEquals([result.size, last.size, reason], [3, 3, "target"]);
 * ```
 *
 * @throws {InputError} If an option is wrong, or the memory cannot suffice.
 * @throws {InfeasibleError} If the forbidden vertices leave no valid set.
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveResult> {
  const job = planJob(instance, options), { signal, onProgress } = options;
  checkListeners(options);
  const log = new RunLog(instance, job);
  const onTick = (): void => {
    const progress = log.progress();
    if (progress) onProgress?.(progress);
  };
  const onReport = (report: Report): void => {
    if (log.record(report)) onTick();
  };
  await runWorkers(job, { onReport, onTick, isOverdue: () => log.isOverdue, signal });
  return log.result(signal?.aborted ?? false);
}
