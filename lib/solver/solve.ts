import { noteUnknownOptions } from "../base/options.ts";
import type { Label } from "../graph/arguments.ts";
import type { Instance } from "../model/instance.ts";
import { SETTING_NAMES } from "../search/settings.ts";
import { withExpectation } from "./expected_result.ts";
import type { SolveJob, SolveReport } from "./job.ts";
import { checkListeners, RUN_OPTIONS, type SearchOptions } from "./options.ts";
import { planSolveJob } from "./plan_job.ts";
import type { Progress, SolveResult } from "./result.ts";
import { RunLog } from "./run_log.ts";
import { runWorkers } from "./run_workers.ts";

/** The options of {@linkcode solve}. */
export interface SolveOptions<L extends Label = string> extends SearchOptions<L> {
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
export async function solve(
  instance: Instance,
  options: SolveOptions<Label> = {},
): Promise<SolveResult> {
  const job = planSolveJob(instance, options);
  checkListeners(options);
  const known = [
    "algorithm",
    "target",
    "start",
    "scenarios",
    ...RUN_OPTIONS,
    ...SETTING_NAMES,
  ] as const;
  noteUnknownOptions("solve", options, known);
  return await solveJob(instance, job, options);
}

/** Runs a job that has been planned for an instance. */
export async function solveJob(
  instance: Instance,
  job: SolveJob,
  { signal, onProgress, scenarios }: Pick<SolveOptions, "signal" | "onProgress" | "scenarios"> = {},
): Promise<SolveResult> {
  const log = new RunLog(instance, job);
  const onTick = (): void => {
    const progress = log.progress();
    if (progress) onProgress?.(progress);
  };
  const onReport = (report: SolveReport): void => {
    if (log.record(report)) onTick();
  };
  await runWorkers(job, { onReport, onTick, isOverdue: () => log.isOverdue, signal });
  const result = log.result(signal?.aborted ?? false);
  return instance.uncertainty
    ? await withExpectation(instance, job, result, { scenarios, signal })
    : result;
}
