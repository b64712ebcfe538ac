import { mdg } from "../algorithms/mdg.ts";
import { reverseMdg } from "../algorithms/reverse_mdg.ts";
import type { Search } from "../search/algorithm.ts";
import { Budget } from "../search/limits.ts";
import { type Gather, Team } from "../search/team.ts";
import { findAlgorithm } from "./algorithms.ts";
import { EVALUATIONS, ITERATIONS, type Job, type Moment, momentOf, type Report } from "./job.ts";

/** One thread's part of a job: the algorithm, and on the first thread the closing reverseMDG. */
export async function runJob(
  job: Job,
  index: number,
  gather: Gather,
  report: (report: Report) => void,
): Promise<void> {
  const { problem, settings, seed } = job;
  const budget = new Budget(job.limits);
  const moment = (): Moment => momentOf(job, budget.elapsed);
  let best: Int32Array | undefined;
  const search: Search = {
    problem,
    settings,
    seed,
    start: job.start && mdg(problem, job.start),
    budget,
    team: new Team(index, job.threads, job.teamState, gather),
    count(iterations, evaluations): void {
      if (iterations > 0) Atomics.add(job.totals, ITERATIONS, BigInt(iterations));
      if (evaluations > 0) Atomics.add(job.totals, EVALUATIONS, BigInt(evaluations));
    },
    offer(targets): void {
      if (best && best.length <= targets.length) return;
      best = targets.slice();
      report({ kind: "improved", targets: best, moment: moment() });
    },
    prove: (size) => report({ kind: "proved", size }),
  };

  if (search.start) search.offer(search.start);
  const stoppedBy = await findAlgorithm(job.algorithm).run(search);
  const offers = await gather(best);
  if (index > 0) return;

  const [targets] = offers.filter((offer) => offer !== undefined).sort((a, b) =>
    a.length - b.length
  );
  report({ kind: "searched", targets, moment: moment(), stoppedBy });
  if (settings.prune) {
    const pruned = reverseMdg(problem, targets, () => budget.isAborted);
    report({ kind: "pruned", targets: pruned, moment: moment() });
  }
}
