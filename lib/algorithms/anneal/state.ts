import type { Random } from "../../base/random.ts";
import { liftSet, type Reduction } from "../../exact/reduce.ts";
import type { Problem } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import type { Clock } from "./clock.ts";
import type { Board } from "./exchange.ts";
import type { Prover } from "./prover.ts";
import type { Preparation } from "./start.ts";

/** Sets go to the caller at most once per this much work for each of their vertices. */
const OFFER_WORK = 30;

/** One thread's state across the phases of a search on the kernel. */
export class Run {
  readonly kernel: Problem;
  /** The smallest set of the kernel that this thread knows. */
  best: Int32Array;
  /** The iterations that this thread has added to the run's total. */
  countedIterations = 0;
  readonly #prover: Prover | undefined;
  readonly #reduction: Reduction;
  #nextOffer = 0;
  #offeredSize = Infinity;

  constructor(
    readonly search: Search,
    readonly clock: Clock,
    readonly random: Random,
    readonly board: Board,
    { reduction, start, prover }: Preparation,
  ) {
    this.kernel = reduction.kernel;
    this.#reduction = reduction;
    this.best = start;
    this.#prover = prover;
  }

  /** The size of the best set on the original problem. */
  get bestSize(): number {
    return this.best.length + this.#reduction.forced.length;
  }

  /** Whether this thread knows its best set to be optimal. */
  get isOptimal(): boolean {
    return this.best.length <= (this.#prover?.lowerBound ?? 0);
  }

  /** Whether this thread has reason to end the run before its schedule does. */
  get shouldStop(): boolean {
    const { board, clock, search: { budget } } = this;
    if (this.isOptimal || budget.reasonToStop(clock.iterations, this.bestSize, budget.isOver)) {
      board.raiseFlag();
      return true;
    }
    // When another thread's flag is seen depends on timing, so a repeatable run does not look.
    return clock.isTimed && board.isFlagRaised;
  }

  /** Keeps a valid set of the kernel if it is the smallest so far. */
  record(targets: Int32Array): void {
    if (targets.length < this.best.length) this.best = targets;
    if (this.clock.now >= this.#nextOffer) this.offerBest();
  }

  offerBest(): void {
    if (this.bestSize >= this.#offeredSize) return;
    this.search.offer(liftSet(this.#reduction, this.best));
    this.#offeredSize = this.bestSize;
    this.#nextOffer = this.clock.now + OFFER_WORK * this.bestSize;
  }

  /** Accounts for work, and for the moves that were tried with it. */
  spend(work: number, moves = 0): void {
    this.clock.spend(work);
    this.#prover?.earn(work, this.best.length);
    const iterations = this.search.team.index === 0 ? this.clock.iterations : 0;
    this.search.count(iterations - this.countedIterations, moves);
    this.countedIterations = iterations;
  }
}
