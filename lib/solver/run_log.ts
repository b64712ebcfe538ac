import { withoutNoise } from "../base/decimals.ts";
import { VERSION } from "../base/version.ts";
import { labelsOf } from "../graph/find_vertices.ts";
import type { Instance } from "../model/instance.ts";
import { isBetter } from "../model/objective.ts";
import { isFair, objectiveOf } from "../model/partial_problem.ts";
import { statedReward } from "../model/rewards.ts";
import { type Solution, solutionOf } from "../model/solution.ts";
import { replacesBest } from "../search/algorithm.ts";
import { StopRule, toMicroseconds } from "../search/limits.ts";
import { findAlgorithm } from "./algorithms.ts";
import { checkedSet, figuresOf, wholeCost } from "./checked_set.ts";
import { fractionAt, type Moment, momentOf, type SolveJob, type SolveReport } from "./job.ts";
import type { Improvement, Progress, SolveResult } from "./result.ts";
import { startOf } from "./start_of.ts";

/** Collects the reports of a job's threads, and turns them into progress and the result. */
export class RunLog {
  readonly #instance: Instance;
  readonly #job: SolveJob;
  readonly #stopRule: StopRule;
  readonly #trace: Improvement[] = [];
  #best: Solution | undefined;
  #lowerBound: number | null = null;
  #searched: (SolveReport & { kind: "searched" }) | undefined;
  /** When the search first held a set as good as its last. */
  #bestSeconds = 0;
  /** When the closing reverseMDG ended. */
  #pruned: number | undefined;

  constructor(instance: Instance, job: SolveJob) {
    this.#instance = instance;
    this.#job = job;
    this.#stopRule = new StopRule(job.limits);
  }

  /** Takes in a report, and tells whether it brought a better set. */
  record(report: SolveReport): boolean {
    if (report.kind === "proved") {
      this.#lowerBound = Math.max(this.#lowerBound ?? 0, wholeCost(this.#instance, report.cost));
      return false;
    }
    const { solution, moment } = report;
    const { problem } = this.#job;
    if (report.kind === "searched") this.#searched = report;
    if (report.kind === "pruned") this.#pruned = moment.seconds;
    const isImprovement = report.kind === "improved"
      ? replacesBest(problem, solution, this.#best)
      : isBetter(objectiveOf(problem), solution, this.#best);
    // Of equal sets the first thread's closing choice counts, as it does not depend on timing.
    if (isImprovement || report.kind !== "improved") this.#best = solution;
    if (isImprovement) {
      const seconds = Math.max(toMicroseconds(moment.seconds), this.#trace.at(-1)?.seconds ?? 0);
      this.#trace.push({ ...moment, seconds, ...figuresOf(this.#instance, solution) });
      if (report.kind !== "pruned") this.#bestSeconds = seconds;
    }
    return isImprovement;
  }

  /** Whether an anytime search has a set, and is clearly past its time. */
  get isOverdue(): boolean {
    return !!this.#best && !!findAlgorithm(this.#job.algorithm).anytime && this.#stopRule.isOverdue;
  }

  /** The state of the search, once it has a set. */
  progress(): Progress | undefined {
    const best = this.#best;
    if (!best) return undefined;
    const moment = this.#now();
    return {
      ...moment,
      ...figuresOf(this.#instance, best),
      lowerBound: this.#lowerBound,
      phase: this.#searched && this.#job.settings.prune ? "prune" : "search",
      fraction: fractionAt(this.#job, moment),
      targetSet: () => labelsOf(this.#instance.graph, this.#checked(best).targets),
    };
  }

  /** The outcome, with its set checked. */
  result(aborted: boolean): SolveResult {
    const { algorithm, seed, threads, settings, problem, start } = this.#job;
    const { graph, thresholdRule, required } = this.#instance;
    // An abort can come before the first set; one greedy pass is the quickest way to have one.
    if (!this.#best) {
      const solution = solutionOf(problem, startOf(problem, isFair(problem) ? undefined : start));
      this.record({ kind: "improved", solution, moment: this.#now() });
    }
    const end = this.#now();
    const searched = this.#searched;
    const searchSeconds = toMicroseconds((searched?.moment ?? end).seconds);
    const pruned = searched && settings.prune;
    const { targets, ...figures } = this.#checked(this.#best!);
    const targetSet = labelsOf(graph, targets);
    const searchedSize = (searched?.solution ?? this.#best!).targets.length + required.length;
    return {
      algorithm,
      size: targetSet.length,
      lowerBound: this.#lowerBound,
      optimal: figures.cost === this.#lowerBound || searched?.stoppedBy === "optimal",
      vertices: graph.vertexCount,
      edges: graph.edgeCount,
      threshold: thresholdRule,
      seed,
      threads,
      settings,
      iterations: end.iterations,
      evaluations: end.evaluations,
      stoppedBy: aborted ? "signal" : searched?.stoppedBy ?? "time",
      searchSeconds,
      bestSeconds: this.#bestSeconds,
      pruneSeconds: pruned
        ? toMicroseconds(Math.max(this.#pruned ?? end.seconds, searchSeconds) - searchSeconds)
        : 0,
      sizeBeforePrune: pruned ? searchedSize : null,
      version: VERSION,
      targetSet,
      trace: this.#trace,
      ...figures,
      ...this.#proof(),
    };
  }

  /** Both figures are rounded so that they still hold. */
  #proof(): Pick<SolveResult, "upperBound" | "approximation"> {
    const { uncertainty, budget } = this.#instance;
    if (!uncertainty || budget === undefined) return {};
    const { guarantee } = this.#best!;
    if (!guarantee) return { upperBound: null, approximation: null };
    const { leastReward, mostOfAnySet } = guarantee;
    const most = statedReward(this.#instance, mostOfAnySet);
    const unit = 10 ** (Math.floor(Math.log10(most || 1)) - 4);
    return {
      upperBound: Math.min(
        withoutNoise(Math.ceil(most / unit) * unit),
        statedReward(this.#instance, this.#instance.totalReward),
      ),
      approximation: mostOfAnySet > 0
        ? Math.floor(1000 * Math.min(1, leastReward / mostOfAnySet)) / 1000
        : 1,
    };
  }

  #now(): Moment {
    return momentOf(this.#job, this.#stopRule.elapsed);
  }

  #checked(solution: Solution): ReturnType<typeof checkedSet> {
    return checkedSet(this.#instance, solution, this.#job.algorithm);
  }
}
