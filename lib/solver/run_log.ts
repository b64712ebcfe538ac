import { mdg } from "../algorithms/mdg.ts";
import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { VERSION } from "../base/version.ts";
import { labelsOf } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import { Goal, type Solution } from "../model/goal.ts";
import type { Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import { verifyVertices } from "../model/verify.ts";
import { StopRule, toMicroseconds } from "../search/limits.ts";
import { findAlgorithm } from "./algorithms.ts";
import { type Job, type Moment, momentOf, type Report } from "./job.ts";
import type { Improvement, Progress, SolveResult } from "./result.ts";

/** How long past its time an anytime search may take to hand in its last set. */
const OVERTIME_SHARE = 0.01, OVERTIME_SECONDS = 0.15;

/** Collects the reports of a job's threads, and turns them into progress and the result. */
export class RunLog {
  readonly #instance: Instance;
  readonly #job: Job;
  readonly #stopRule: StopRule;
  readonly #goal: Goal;
  readonly #trace: Improvement[] = [];
  #best: Solution | undefined;
  #lowerBound: number | null = null;
  #searched: (Report & { kind: "searched" }) | undefined;
  /** When the search first held a set as good as its last. */
  #bestSeconds = 0;
  /** When the closing reverseMDG ended. */
  #pruned: number | undefined;

  constructor(instance: Instance, job: Job) {
    this.#instance = instance;
    this.#job = job;
    this.#goal = new Goal(job.problem);
    this.#stopRule = new StopRule(job.limits);
  }

  /** Takes in a report, and tells whether it brought a better set. */
  record(report: Report): boolean {
    if (report.kind === "proved") {
      this.#lowerBound = Math.max(this.#lowerBound ?? 0, this.#stated(report.cost));
      return false;
    }
    const { solution, moment } = report;
    if (report.kind === "searched") this.#searched = report;
    if (report.kind === "pruned") this.#pruned = moment.seconds;
    const isBetter = this.#goal.isBetter(solution, this.#best);
    // Of equal sets the first thread's closing choice counts, as it does not depend on timing.
    if (isBetter || report.kind !== "improved") this.#best = solution;
    if (isBetter) {
      const seconds = Math.max(toMicroseconds(moment.seconds), this.#trace.at(-1)?.seconds ?? 0);
      this.#trace.push({ ...moment, seconds, ...this.#figuresOf(solution) });
      if (report.kind !== "pruned") this.#bestSeconds = seconds;
    }
    return isBetter;
  }

  /** Whether an anytime search has a set, and is clearly past its time. */
  get isOverdue(): boolean {
    const { algorithm, limits } = this.#job;
    if (!this.#best || !findAlgorithm(algorithm).anytime) return false;
    return this.#now().seconds > limits.seconds * (1 + OVERTIME_SHARE) + OVERTIME_SECONDS;
  }

  /** The state of the search, once it has a set. */
  progress(): Progress | undefined {
    const best = this.#best;
    if (!best) return undefined;
    const moment = this.#now(), { limits } = this.#job;
    const spent = Math.max(
      moment.seconds / limits.seconds,
      moment.iterations / limits.iterations || 0,
    );
    return {
      ...moment,
      ...this.#figuresOf(best),
      lowerBound: this.#lowerBound,
      phase: this.#searched && this.#job.settings.prune ? "prune" : "search",
      fraction: Math.min(1, spent),
      targetSet: () => this.#checked(best).targetSet,
    };
  }

  /** The outcome, with its set checked. */
  result(aborted: boolean): SolveResult {
    const { algorithm, seed, threads, settings, problem, start } = this.#job;
    const { graph, thresholdRule, required } = this.#instance;
    // An abort can come before the first set; one greedy pass is the quickest way to have one.
    if (!this.#best) {
      const solution = this.#goal.solutionOf(mdg(problem, start));
      this.record({ kind: "improved", solution, moment: this.#now() });
    }
    const end = this.#now();
    const searched = this.#searched;
    const searchSeconds = toMicroseconds((searched?.moment ?? end).seconds);
    const pruned = searched && settings.prune;
    const { targetSet, cost, rounds } = this.#checked(this.#best!);
    const searchedSize = (searched?.solution ?? this.#best!).targets.length + required.length;
    return {
      algorithm,
      size: targetSet.length,
      lowerBound: this.#lowerBound,
      optimal: cost === this.#lowerBound,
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
      cost,
      rounds,
    };
  }

  #now(): Moment {
    return momentOf(this.#job, this.#stopRule.elapsed);
  }

  /** A cost of the problem as one of the instance, in the user's terms. */
  #stated(cost: number): number {
    return statedCost(this.#instance, cost + totalCost(this.#instance, this.#instance.required));
  }

  #figuresOf({ targets, cost }: Solution): { size: number; cost: number } {
    return { size: targets.length + this.#instance.required.length, cost: this.#stated(cost) };
  }

  /** A set for the instance. No set leaves the library except through here. */
  #checked({ targets }: Solution): Pick<SolveResult, "targetSet" | "cost" | "rounds"> {
    const { graph, required } = this.#instance;
    const all = distinctSorted(concatenated(targets, required));
    const { valid, cost, rounds } = verifyVertices(this.#instance, all);
    if (!valid || all.length !== targets.length + required.length) {
      throw new Error(`internal error: ${this.#job.algorithm} made a set that is not valid`);
    }
    return { targetSet: labelsOf(graph, all), cost, rounds };
  }
}
