import type { Instance } from "../../lib/model/instance.ts";
import type { Algorithm } from "../../lib/search/algorithm.ts";
import type { Overrides } from "../../lib/search/overrides.ts";
import type { Report, SolveReport } from "../../lib/solver/job.ts";
import type { SearchOptions } from "../../lib/solver/options.ts";
import { planSolveJob } from "../../lib/solver/plan_job.ts";
import { runSolveJob } from "../../lib/solver/run_job.ts";
import { RunLog } from "../../lib/solver/run_log.ts";

/** `solve` on the test's own thread: no worker to start, and no permission needed. */
export async function solveHere(
  instance: Instance,
  { overrides, ...options }: SearchOptions & { overrides?: Overrides },
  algorithm?: Algorithm,
) {
  const job = { ...planSolveJob(instance, { ...options, threads: 1 }), overrides };
  const log = new RunLog(instance, job);
  const gather = <T>(value: T) => Promise.resolve([value]);
  const report = (report: Report) => log.record(report as SolveReport);
  await runSolveJob(job, { index: 0, gather, report }, algorithm);
  return log.result(false);
}
