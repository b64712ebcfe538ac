// Runs a sample's scenarios, on several threads if there are many.
import type { Instance } from "../model/instance.ts";
import { type GroupTally, mergedTally } from "../model/scenarios/group_tally.ts";
import {
  createSample,
  type Estimate,
  estimatesOf,
  nextScenarioCount,
  runSample,
  runScenario,
  type SampledSet,
  type SampleOptions,
  type ScenarioSample,
  workPerScenario,
} from "../model/scenarios/sample.ts";
import { ScenarioCascade } from "../model/scenarios/scenario_cascade.ts";
import { noLimits, now, StopRule } from "../search/limits.ts";
import { createTeamState, Team } from "../search/team.ts";
import { BYTES_PER_THREAD, fittingThreads } from "./choose_threads.ts";
import type { Connection, EstimateJob, EstimateReport } from "./job.ts";
import { runWorkers } from "./run_workers.ts";

/** A sample that cannot take more edge visits than this is not worth the start of a thread. */
const INLINE_WORK = 5e7;
/** The edge visits of a task, and of all tasks between two looks at the abort flag. */
const TASK_WORK = 2e5, BATCH_WORK_PER_THREAD = 2e7;
/** After an abort, the scenarios get this long. */
const ABORTED_SECONDS = 0.3;
/** What a thread takes for each vertex. */
const BYTES_PER_VERTEX = 13;

export interface EstimateOptions {
  /** The most threads. Default: all cores. The figures do not depend on them. */
  threads?: number;
  /** After an abort, the figures rest on the scenarios so far, but on at least two. */
  signal?: AbortSignal;
}

/** One thread's part of the scenarios. The first thread reports how many are complete. */
export async function runEstimateJob(
  job: EstimateJob,
  { index, gather, report }: Connection,
): Promise<void> {
  const { sample, limits, workers, teamState } = job;
  const team = new Team(index, workers, teamState, gather);
  const stopRule = new StopRule(limits);
  const cascade = new ScenarioCascade(sample.model, sample.seed);
  let done = 0;
  for (let end = nextScenarioCount(sample, 0); done < end; end = nextScenarioCount(sample, done)) {
    const work = done > 0 ? workPerScenario(sample, done) : sweepOf(sample);
    const taskSize = Math.ceil(TASK_WORK / work);
    const batchSize = workers * Math.ceil(BATCH_WORK_PER_THREAD / work);
    while (done < end) {
      const first = done;
      const last = Math.min(end, first + batchSize);
      const isAborted = team.forEach(Math.ceil((last - first) / taskSize), (task) => {
        const from = first + task * taskSize;
        const to = Math.min(from + taskSize, last);
        for (let scenario = from; scenario < to; scenario++) runScenario(sample, cascade, scenario);
      }, () => stopRule.isAborted);
      done = last;
      const groups = sample.groupOf && await talliesOfTeam(team, sample);
      if (index === 0) report({ kind: "sampled", count: done, groups });
      if (isAborted) return;
    }
  }
}

/** For each set, the tally of its groups over the scenarios of all threads. */
async function talliesOfTeam(team: Team, { outcomes }: ScenarioSample): Promise<GroupTally[]> {
  const byThread = await team.gather(outcomes.map(({ groups }) => groups!));
  return outcomes.map((_, set) => mergedTally(byThread.map((tallies) => tallies[set])));
}

/** The most edge visits of one scenario, roughly. */
function sweepOf({ model: { vertexCount, neighbours }, sets }: ScenarioSample): number {
  return sets.length * (100 + 10 * vertexCount + neighbours.length);
}

/** What each of some sets comes to, on the same scenarios. */
export async function estimate(
  instance: Instance,
  sets: readonly SampledSet[],
  options: SampleOptions & EstimateOptions,
): Promise<Estimate[]> {
  if (sets.length === 0) return [];
  const { threads = Infinity, signal } = options;
  const sample = createSample(instance, sets, options);
  const mostScenarios = sample.outcomes[0].rewards.length;
  if (mostScenarios * sweepOf(sample) <= INLINE_WORK) return estimatesOf(sample, runSample(sample));

  const bytesFor = (threads: number): number =>
    threads * (BYTES_PER_THREAD + BYTES_PER_VERTEX * instance.graph.vertexCount);
  const job: EstimateJob = {
    kind: "estimate",
    sample,
    limits: noLimits(),
    workers: fittingThreads(Math.min(threads, navigator.hardwareConcurrency), bytesFor),
    teamState: createTeamState(),
  };
  let count = 0;
  const onReport = (report: EstimateReport): void => {
    count = report.count;
    report.groups?.forEach((tally, set) => sample.outcomes[set].groups = tally);
  };
  await runWorkers(job, { onReport, onTick() {}, isOverdue: () => false, signal });
  if (count < Math.min(2, mostScenarios)) {
    const end = now() + ABORTED_SECONDS;
    count = runSample(sample, (_, done) => done >= 2 && now() > end);
  }
  return estimatesOf(sample, count);
}
