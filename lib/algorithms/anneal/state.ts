import { Random } from "../../base/random.ts";
import { liftSet, type Reduction } from "../../exact/reduction.ts";
import { Goal, NO_SCORE, type Score, type Solution } from "../../model/goal.ts";
import { type Problem, totalCost } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import type { WorkClock } from "./clock.ts";
import type { Exchange } from "./exchange.ts";
import type { Prover } from "./prover.ts";

/** Sets go to the caller at most once per this much work for each of their vertices. */
const OFFER_WORK = 30;

/** A step that the threads take together is cut into at most so many shares. */
export const MOST_SHARES = 64;

/** What one thread knows while it searches the kernel: the best solution, and the work done. */
export class AnnealState {
  readonly kernel: Problem;
  /** The goal on the kernel. */
  readonly goal: Goal;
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
    private readonly prover: Prover | undefined,
  ) {
    this.kernel = reduction.kernel;
    this.goal = new Goal(this.kernel);
    this.random = new Random(search.seed, search.team.index);
    this.best = this.goal.best(...starts.map((start) => start && this.goal.solutionOf(start)))!;
    this.#forcedCost = totalCost(search.problem, reduction.forced);
  }

  /** Whether this thread has reason to end the run before its schedule does. */
  get shouldStop(): boolean {
    const { exchange, clock, search: { stopRule } } = this;
    if (this.#isOptimal || stopRule.reasonToStop(clock.iterations, this.#whole, stopRule.isOver)) {
      exchange.requestStop();
      return true;
    }
    // When another thread's request is seen depends on timing, so a repeatable run does not look.
    return clock.isTimed && exchange.isStopRequested;
  }

  /** Whether the best solution is as good as was asked for, or as can be. */
  get isContent(): boolean {
    return this.#isOptimal || this.#whole.cost <= this.search.stopRule.limits.goodEnough;
  }

  /** Keeps a solution of the kernel if it is the best so far. */
  record(solution: Solution): void {
    this.best = this.goal.best(this.best, solution);
    if (this.clock.now >= this.#nextOffer) this.offerBest();
  }

  /** The same for a solution that all threads have, of which only the first tells the caller. */
  recordTogether(solution: Solution): void {
    this.best = this.goal.best(this.best, solution);
    if (this.search.team.index === 0) this.record(solution);
  }

  /** Makes the best solution of any thread that of all. They call this together. */
  merge(): Solution {
    return this.best = this.exchange.best(this.best, this.goal);
  }

  /** Hands the best solution to the caller, as one of the whole problem. */
  offerBest(): void {
    if (!this.goal.isBetter(this.best, this.#offered)) return;
    const lifted = liftSet(this.reduction, this.best.targets);
    this.search.offer({ ...this.#whole, targets: lifted });
    this.#offered = this.best;
    this.#nextOffer = this.clock.now + OFFER_WORK * lifted.length;
  }

  /** Accounts for work, and for the moves that were tried with it. */
  spend(work: number, moves = 0): void {
    this.clock.spend(work);
    this.prover?.keepPace(work / this.clock.threads, this.best.cost);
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
    const reason = stopRule.reasonToStop(Infinity, this.#whole, team.any(stopRule.isOver))!;
    // The run ends when any thread has done its iterations; the others are a moment behind.
    if (reason === "iterations") this.#count(stopRule.limits.iterations, 0);
    return reason;
  }

  /** The score of the best solution on the whole problem. */
  get #whole(): Score {
    return { cost: this.best.cost + this.#forcedCost, missed: this.best.missed };
  }

  get #isOptimal(): boolean {
    const { cost, missed } = this.best;
    return cost <= (this.prover?.lowerBound ?? 0) && missed <= (this.kernel.aim?.tolerance ?? 0);
  }

  /** The first thread's iterations stand for those of the run. */
  #count(iterations: number, moves: number): void {
    const isFirst = this.search.team.index === 0;
    this.search.count(isFirst ? iterations - this.#countedIterations : 0, moves);
    this.#countedIterations = Math.max(iterations, this.#countedIterations);
  }
}
