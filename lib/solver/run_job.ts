import { mdg } from "../algorithms/mdg.ts";
import { pruneFreeTargets, reverseMdg } from "../algorithms/reverse_mdg.ts";
import { copyOf, Goal, type Solution } from "../model/goal.ts";
import type { Algorithm, Search } from "../search/algorithm.ts";
import { StopRule } from "../search/limits.ts";
import { type Gather, Team } from "../search/team.ts";
import { EVALUATIONS, ITERATIONS, type Job, type Moment, momentOf, type Report } from "./job.ts";

/** One thread's part of a job: the algorithm, and on the first thread the closing reverseMDG. */
export async function runJob(
  job: Job,
  algorithm: Algorithm,
  index: number,
  gather: Gather,
  report: (report: Report) => void,
): Promise<void> {
  const { problem, settings, seed } = job;
  const stopRule = new StopRule(job.limits);
  const moment = (): Moment => momentOf(job, stopRule.elapsed);
  const goal = new Goal(problem);
  let best: Solution | undefined;
  const search: Search = {
    problem,
    goal,
    settings,
    points: job.points,
    seed,
    start: job.start && goal.solutionOf(mdg(problem, job.start)),
    stopRule,
    team: new Team(index, job.workers, job.teamState, gather),
    threads: job.threads,
    count(iterations, evaluations): void {
      if (iterations > 0) Atomics.add(job.totals, ITERATIONS, BigInt(iterations));
      if (evaluations > 0) Atomics.add(job.totals, EVALUATIONS, BigInt(evaluations));
    },
    offer(solution): void {
      if (!goal.isBetter(solution, best)) return;
      best = copyOf(solution);
      report({ kind: "improved", solution: best, moment: moment() });
    },
    offerCurve: (points) => report({ kind: "traced", points }),
    prove: (cost) => report({ kind: "proved", cost }),
  };

  if (search.start) search.offer(search.start);
  const stoppedBy = await algorithm.run(search);
  const offers = await gather(best);
  if (index > 0) return;

  let solution = goal.best(...offers)!;
  if (algorithm.anytime) {
    solution = goal.solutionOf(
      pruneFreeTargets(problem, solution.targets, () => stopRule.isAborted),
    );
  }
  report({ kind: "searched", solution, moment: moment(), stoppedBy });
  if (settings.prune) {
    const pruned = reverseMdg(problem, solution.targets, () => stopRule.isAborted);
    report({ kind: "pruned", solution: goal.solutionOf(pruned), moment: moment() });
  }
}
