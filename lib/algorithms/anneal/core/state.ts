import { Random } from "../../../base/random.ts";
import { liftSet, type Reduction } from "../../../exact/reduction.ts";
import {
  bestOf,
  isBetter,
  NO_SCORE,
  type Objective,
  type Score,
} from "../../../model/objective.ts";
import { hasEnoughReward, objectiveOf } from "../../../model/partial_problem.ts";
import { type Problem, totalCost } from "../../../model/problem.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import type { WorkClock } from "./clock.ts";
import type { Exchange } from "./exchange.ts";

/**
 * After a set has gone to the caller, the next one waits for this much work for each of its targets.
 * Each offer makes several copies, which take memory until they are collected.
 */
const OFFER_WORK = 300;

/** A step that the threads take together is cut into at most so many tasks. */
export const MOST_TASKS = 64;

/** A lower bound that is worked on between the steps of the search. */
export interface RisingBound {
  /** No set of the kernel costs less than this. */
  readonly lowerBound: number;
  /** Works on the bound, in proportion to `work` that the search has done. There is nothing to prove beyond `bestCost`. */
  advance(work: number, bestCost: number): void;
}

/** What one thread knows while it searches the kernel: the best solution, and the work done. */
export class AnnealState {
  /** The problem that is searched. Under the full objective the reductions have made it smaller. */
  readonly kernel: Problem;
  readonly objective: Objective;
  readonly random: Random;
  /** The best solution of the kernel that this thread knows. */
  best: Solution;
  /** The cost of the targets that the reduction has settled. */
  readonly #forcedCost: number;
  #countedIterations = 0;
  #offered = NO_SCORE;
  #nextOffer = 0;

  /** @param prover On the one thread that works on the lower bound. */
  constructor(
    readonly search: Search,
    readonly clock: WorkClock,
    readonly exchange: Exchange,
    private readonly reduction: Reduction,
    starts: readonly (Int32Array | undefined)[],
    private readonly prover: RisingBound | undefined,
  ) {
    this.kernel = reduction.kernel;
    this.objective = objectiveOf(this.kernel);
    this.random = new Random(search.seed, search.team.index);
    const solutions = starts.map((start) => start && solutionOf(this.kernel, start));
    this.best = bestOf(this.objective, ...solutions)!;
    this.#forcedCost = totalCost(search.problem, reduction.forced);
  }

  /** Whether this thread has reason to end the run before its schedule does. */
  get shouldStop(): boolean {
    const { exchange, clock, search: { stopRule } } = this;
    if (
      this.#isOptimal || stopRule.reasonToStop(clock.iterations, this.#wholeScore, stopRule.isOver)
    ) {
      exchange.requestStop();
      return true;
    }
    // When another thread's request is seen depends on timing, so a repeatable run does not look.
    return clock.isTimed && exchange.isStopRequested;
  }

  /** Whether any thread has reached a limit or has other reason to stop. All call this together. */
  voteToStop(): boolean {
    return this.search.team.any(this.shouldStop || this.clock.isSpent);
  }

  /** Whether an abort, or a time limit that the schedule did not plan for, has ended the run. */
  get isCutShort(): boolean {
    const { stopRule } = this.search;
    return stopRule.isAborted || (stopRule.isOver && !this.clock.isTimed);
  }

  /** Whether the best solution is as good as was asked for, or as can be. */
  get isGoodEnough(): boolean {
    return this.#isOptimal || this.#wholeScore.cost <= this.search.stopRule.limits.goodEnough;
  }

  /** Keeps a solution of the kernel if it is the best so far. */
  record(solution: Solution): void {
    this.best = bestOf(this.objective, this.best, solution);
    if (this.clock.now >= this.#nextOffer) this.offerBest();
  }

  /** The same for a solution that all threads have, of which only the first tells the caller. */
  recordTogether(solution: Solution): void {
    this.best = bestOf(this.objective, this.best, solution);
    if (this.search.team.index === 0) this.record(solution);
  }

  /**
   * Makes a solution that all threads have the best one, whatever its score. That is for estimated
   * scores, of which the latest comparison is a better judge than the earlier figures.
   */
  adopt(solution: Solution): void {
    this.best = solution;
    this.#offered = solution;
    if (this.search.team.index === 0) this.search.offer(solution);
  }

  /** Makes the best solution of any thread that of all. They call this together. */
  shareBest(): Solution {
    this.best = this.exchange.bestOfAllThreads(this.best, this.objective);
    return this.best;
  }

  /** Hands the best solution to the caller, as one of the whole problem. */
  offerBest(): void {
    if (!isBetter(this.objective, this.best, this.#offered)) return;
    const lifted = liftSet(this.reduction, this.best.targets);
    this.search.offer({ ...this.#wholeScore, targets: lifted });
    this.#offered = this.best;
    this.#nextOffer = this.clock.now + OFFER_WORK * lifted.length;
  }

  /** Accounts for work, and for the moves that were tried with it. */
  spend(work: number, moves = 0): void {
    this.clock.spend(work);
    this.prover?.advance(work / this.clock.threads, this.best.cost);
    this.#count(this.clock.iterations, moves);
  }

  /** The same for what all threads have done together. */
  spendTogether(work: number, moves = 0): void {
    this.spend(work, this.search.team.index === 0 ? moves : 0);
  }

  /** Hands in the best solution, and agrees with the other threads on why the run has ended. */
  finish(): StopReason {
    const { team, stopRule } = this.search;
    this.offerBest();
    if (team.any(this.#isOptimal)) return "optimal";
    if (team.any(this.isGoodEnough)) return "target";
    const reason = stopRule.reasonToStop(Infinity, this.#wholeScore, team.any(stopRule.isOver))!;
    if (reason === "iterations" && stopRule.limits.iterations === Infinity) return "finished";
    // The run ends when any thread has done its iterations; the others are a moment behind.
    if (reason === "iterations") this.#count(stopRule.limits.iterations, 0);
    return reason;
  }

  /** The score of the best solution on the whole problem. */
  get #wholeScore(): Score {
    return { cost: this.best.cost + this.#forcedCost, missed: this.best.missed };
  }

  get #isOptimal(): boolean {
    const { best, kernel, prover } = this;
    return best.cost <= (prover?.lowerBound ?? 0) && hasEnoughReward(kernel, best);
  }

  /** The first thread's iterations stand for those of the run. */
  #count(iterations: number, moves: number): void {
    const isFirst = this.search.team.index === 0;
    this.search.count(isFirst ? iterations - this.#countedIterations : 0, moves);
    this.#countedIterations = Math.max(iterations, this.#countedIterations);
  }
}
