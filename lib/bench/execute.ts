import { awaitThreadRoom } from "../base/system/ulimits.ts";
import type { Instance } from "../model/instance.ts";
import { solve } from "../solver/solve.ts";
import { describeMachine } from "./machine.ts";
import { type PlannedRun, searchOptions } from "./plan.ts";
import type { RunRecord } from "./record.ts";
import type { Schedule } from "./schedule.ts";

/** The caller's side of an experiment. */
export interface Experimenter {
  /** Called once for each stretch of runs on one instance. */
  load(fingerprint: string): Promise<Instance>;
  onFinished(record: RunRecord): void;
  /** The other runs go on. */
  onFailed(run: PlannedRun, error: unknown): void;
  /** Aborting begins no more runs, and drops those that are going on. */
  readonly signal: AbortSignal;
}

async function makeRun(
  { expectedSeconds: _, ...run }: PlannedRun,
  instance: Instance,
  jobs: number,
  signal: AbortSignal,
): Promise<RunRecord | undefined> {
  await awaitThreadRoom(run.threads);
  const result = await solve(instance, { ...searchOptions(run), seed: run.seed, signal });
  if (result.stoppedBy === "signal") return undefined;
  return {
    ...run,
    settings: result.settings,
    machine: describeMachine(),
    jobs,
    finishedAt: new Date().toISOString(),
    size: result.size,
    cost: result.cost,
    rounds: result.rounds,
    active: result.active,
    reward: result.reward,
    ...result.expected && { expected: result.expected },
    ...instance.fair && { leastShare: result.leastShare },
    ...typeof result.upperBound === "number" &&
      { upperBound: result.upperBound, approximation: result.approximation },
    lowerBound: result.lowerBound,
    stoppedBy: result.stoppedBy,
    iterations: result.iterations,
    evaluations: result.evaluations,
    searchSeconds: result.searchSeconds,
    pruneSeconds: result.pruneSeconds,
    bestSeconds: result.bestSeconds,
    trace: result.trace,
    targetSet: result.targetSet,
  };
}

/** Makes the runs of a schedule in their order, `schedule.jobs` at a time. */
export async function execute(schedule: Schedule, experimenter: Experimenter): Promise<void> {
  const { signal } = experimenter;
  let latest: { fingerprint: string; instance: Promise<Instance> } | undefined;
  const instanceOf = ({ instance: { fingerprint } }: PlannedRun): Promise<Instance> => {
    if (latest?.fingerprint !== fingerprint) {
      latest = { fingerprint, instance: experimenter.load(fingerprint) };
    }
    return latest.instance;
  };

  const work = async (): Promise<void> => {
    for (let run; !signal.aborted && (run = schedule.take());) {
      let record: RunRecord | undefined;
      try {
        record = await makeRun(run, await instanceOf(run), schedule.jobs, signal);
      } catch (error) {
        experimenter.onFailed(run, error);
      }
      schedule.end(run);
      if (record) experimenter.onFinished(record);
    }
  };
  await Promise.all(Array.from({ length: Math.min(schedule.jobs, schedule.runs.length) }, work));
}
