import { Random } from "../../base/random.ts";
import { CycleBound } from "../../bound/cycles/cycle_bound.ts";
import { BoundSearch } from "../../bound/search/bound_search.ts";
import type { Reduction } from "../../exact/reduction.ts";
import { Cascade } from "../../model/cascade.ts";
import { isPlain, totalCost } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import { targetInOrder } from "../mdg.ts";
import { CASCADE_VISIT, sweepWork, type WorkClock } from "./clock.ts";

/** The share of one thread's work that goes to the lower bound. */
const SHARE = 0.04;
/** Up to this much of that share is spent at once, so that a small graph has a bound from the start. */
const ADVANCE = { sweeps: 30, work: 2e6 };
/** In fewer sweeps, prices on cycles prove nothing, and would only take memory. */
const FEWEST_CYCLE_SWEEPS = 10;
/** The share of a run that may go into prices that suggest a set, and the sweeps that this takes. */
const SUGGESTION = { share: 0.06, fewestSweeps: 500, mostSweeps: 5000 };
/** The work of one turn: worth refilling the caches for, but the team should not have to wait. */
const TURN = 25_000;

/** Raises the lower bound on the side, with a small share of the work of the annealing. */
export class Prover {
  readonly #search: Search;
  readonly #clock: WorkClock;
  readonly #forcedCost: number;
  readonly #bound: BoundSearch | CycleBound | undefined;
  #credit = 0;
  #reported = -1;

  constructor(search: Search, clock: WorkClock, { kernel, forced }: Reduction) {
    this.#search = search;
    this.#clock = clock;
    this.#forcedCost = totalCost(search.problem, forced);
    const random = new Random(search.seed);
    const ownWork = clock.total / clock.threads;
    const hasTime = SHARE * ownWork >= FEWEST_CYCLE_SWEEPS * sweepWork(kernel);
    if (isPlain(kernel)) this.#bound = new BoundSearch(kernel, random);
    else if (hasTime) this.#bound = new CycleBound(kernel, random);
    const advance = Math.min(SHARE * ownWork, ADVANCE.sweeps * sweepWork(kernel), ADVANCE.work);
    this.keepPace(advance / SHARE, kernel.costs ? Infinity : kernel.vertexCount);
    this.#credit -= advance;
  }

  /** No set of the kernel costs less than this. */
  get lowerBound(): number {
    return this.#bound?.value ?? 0;
  }

  /**
   * A valid set of the kernel that follows the prices on cycles, if there is time to settle those. They
   * know which dear vertices are worth their cost, which swaps are slow to learn.
   */
  suggestion(): Int32Array | undefined {
    const bound = this.#bound;
    if (!(bound instanceof CycleBound && bound.problem.costs)) return undefined;
    const kernel = bound.problem, sweep = sweepWork(kernel), clock = this.#clock;
    const work = Math.min(
      SUGGESTION.share * clock.total / clock.threads,
      SUGGESTION.mostSweeps * sweep,
    );
    if (work < SUGGESTION.fewestSweeps * sweep) return undefined;
    const end = clock.now + work * clock.threads;
    for (let done = 0; done < work && !clock.hasReached(end); done += TURN) {
      bound.improve(TURN / CASCADE_VISIT);
    }
    return Int32Array.from(targetInOrder(kernel, new Cascade(kernel), bound.likelyTargets()));
  }

  /** Does its share beside `work` of the annealing. There is nothing to prove beyond the kernel's `bestCost`. */
  keepPace(work: number, bestCost: number): void {
    for (this.#credit += SHARE * work; this.#credit > 0; this.#credit -= TURN) {
      if (!this.#bound || this.lowerBound >= bestCost || this.#search.stopRule.isOver) break;
      this.#bound.improve(TURN / CASCADE_VISIT, bestCost);
    }
    if (this.lowerBound === this.#reported) return;
    this.#reported = this.lowerBound;
    this.#search.prove(this.#forcedCost + this.lowerBound);
  }
}
