import type { Instance } from "../../lib/model/instance.ts";
import type { Algorithm } from "../../lib/search/algorithm.ts";
import { findAlgorithm } from "../../lib/solver/algorithms.ts";
import type { SearchOptions } from "../../lib/solver/options.ts";
import { planJob } from "../../lib/solver/plan_job.ts";
import { runJob } from "../../lib/solver/run_job.ts";
import { RunLog } from "../../lib/solver/run_log.ts";

/** `solve` on the test's own thread: no worker to start, and no permission needed. */
export async function solveHere(instance: Instance, options: SearchOptions, algorithm?: Algorithm) {
  const job = planJob(instance, { ...options, threads: 1 });
  const log = new RunLog(instance, job);
  const alone = <T>(value: T) => Promise.resolve([value]);
  await runJob(
    job,
    algorithm ?? findAlgorithm(job.algorithm),
    0,
    alone,
    (report) => log.record(report),
  );
  return log.result(false);
}
