// One thread's part of a job.
import { isSubmodular } from "../algorithms/anneal/submodular/triggering_model.ts";
import { annealTradeoff } from "../algorithms/anneal/tradeoff/anneal_tradeoff.ts";
import { CurveHistory } from "../algorithms/anneal/tradeoff/curve_history.ts";
import { expectedTradeoff } from "../algorithms/anneal/tradeoff/expected_tradeoff.ts";
import { TRADEOFF_PARAMETERS } from "../algorithms/anneal/tradeoff/parameters.ts";
import type { ParetoArchive } from "../algorithms/anneal/partial/pareto_archive.ts";
import { submodularTradeoff } from "../algorithms/anneal/tradeoff/submodular_tradeoff.ts";
import { pruneFreeTargets, reverseMdg } from "../algorithms/reverse_mdg.ts";
import { bestOf } from "../model/objective.ts";
import { isUncertain, objectiveOf, wholeReward } from "../model/partial_problem.ts";
import { copyOf, type Solution, solutionOf } from "../model/solution.ts";
import {
  type Algorithm,
  replacesBest,
  type Search,
  type SearchThread,
} from "../search/algorithm.ts";
import { StopRule } from "../search/limits.ts";
import { withOverrides } from "../search/overrides.ts";
import { Team } from "../search/team.ts";
import { findAlgorithm } from "./algorithms.ts";
import {
  type Connection,
  EVALUATIONS,
  ITERATIONS,
  type Moment,
  momentOf,
  type SolveJob,
  type TradeoffJob,
} from "./job.ts";
import { startOf } from "./start_of.ts";

function threadOf(job: SolveJob | TradeoffJob, { index, gather }: Connection): SearchThread {
  return {
    problem: job.problem,
    seed: job.seed,
    stopRule: new StopRule(job.limits),
    team: new Team(index, job.workers, job.teamState, gather),
    threads: job.threads,
    count(iterations, evaluations): void {
      if (iterations > 0) Atomics.add(job.totals, ITERATIONS, BigInt(iterations));
      if (evaluations > 0) Atomics.add(job.totals, EVALUATIONS, BigInt(evaluations));
    },
  };
}

/** Runs the algorithm, and on the first thread the closing reverseMDG. */
export async function runSolveJob(
  job: SolveJob,
  connection: Connection,
  algorithm: Algorithm = findAlgorithm(job.algorithm),
): Promise<void> {
  const { problem, settings } = job;
  const { index, gather, report } = connection;
  const thread = threadOf(job, connection);
  const { stopRule } = thread;
  const objective = objectiveOf(problem);
  const moment = (): Moment => momentOf(job, stopRule.elapsed);
  let best: Solution | undefined;
  const search: Search = {
    ...thread,
    objective,
    settings,
    start: job.start && solutionOf(problem, startOf(problem, job.start)),
    offer(solution): void {
      if (!replacesBest(problem, solution, best)) return;
      best = copyOf(solution);
      report({ kind: "improved", solution: best, moment: moment() });
    },
    prove: (cost) => report({ kind: "proved", cost }),
  };

  if (search.start && !isUncertain(problem)) search.offer(search.start);
  const stoppedBy = await algorithm.run(search, job.overrides);
  const offers = await gather(best);
  if (index > 0) return;

  const isAborted = (): boolean => stopRule.isAborted;
  let solution = bestOf(objective, ...offers)!;
  if (algorithm.anytime && !isUncertain(problem)) {
    solution = solutionOf(problem, pruneFreeTargets(problem, solution.targets, isAborted));
  }
  report({ kind: "searched", solution, moment: moment(), stoppedBy });
  if (settings.prune) {
    const pruned = reverseMdg(problem, solution.targets, isAborted);
    report({ kind: "pruned", solution: solutionOf(problem, pruned), moment: moment() });
  }
}

/** Searches for the curve. The first thread reports it after each step. */
export async function runTradeoffJob(job: TradeoffJob, connection: Connection): Promise<void> {
  const { index, report } = connection;
  const { problem, points } = job;
  const thread = threadOf(job, connection);
  const parameters = withOverrides(TRADEOFF_PARAMETERS, job.overrides);
  const { fewestSteps } = parameters.tradeoff;
  const isGreedy = isUncertain(problem) && isSubmodular(problem);
  const history = new CurveHistory(
    wholeReward(problem),
    isGreedy ? fewestSteps.greedy : fewestSteps.search,
  );
  const onCurve = (archive: ParetoArchive): void => {
    history.add(archive.points());
    const chosen = archive.select(points);
    report({
      kind: "curve",
      points: chosen.map((point) => ({
        ...point,
        stillImproving: history.isStillImproving(point),
      })),
    });
  };
  const stoppedBy = isUncertain(problem)
    ? await (isGreedy ? submodularTradeoff : expectedTradeoff)(
      thread,
      problem,
      parameters,
      onCurve,
    )
    : await annealTradeoff(thread, problem, parameters, onCurve);
  if (index === 0) report({ kind: "curveFinished", stoppedBy });
}
