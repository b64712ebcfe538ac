import { Random } from "../../base/random.ts";
import { BoundSearch } from "../../bound/search/bound_search.ts";
import type { Reduction } from "../../exact/reduce.ts";
import type { Search } from "../../search/algorithm.ts";
import { CASCADE_VISIT, sweepWork, type WorkClock } from "./clock.ts";

/** The share of one thread's work that goes to the lower bound. */
const SHARE = 0.04;
/** Up to this many sweeps of that share are spent at once, so that a bound shows from the start. */
const ADVANCE_SWEEPS = 30;
/** The work of one turn: enough to be worth refilling the caches for. */
const TURN = 100_000;

/** Raises the lower bound on the side, with a small share of the work of the annealing. */
export class Prover {
  readonly #search: Search;
  readonly #clock: WorkClock;
  readonly #forcedCount: number;
  readonly #bound: BoundSearch;
  #credit = 0;
  #reported = -1;

  constructor(search: Search, clock: WorkClock, { kernel, forced }: Reduction) {
    this.#search = search;
    this.#clock = clock;
    this.#forcedCount = forced.length;
    this.#bound = new BoundSearch(kernel, new Random(search.seed));
    const advance = Math.min(SHARE * clock.total, ADVANCE_SWEEPS * sweepWork(kernel));
    this.keepPace(advance / SHARE, kernel.vertexCount);
    this.#credit -= advance;
  }

  /** No set of the kernel is smaller than this. */
  get lowerBound(): number {
    return this.#bound.value;
  }

  /** Does its share beside `work` of the annealing. There is nothing to prove beyond the kernel's `bestCost`. */
  keepPace(work: number, bestCost: number): void {
    for (this.#credit += SHARE * work; this.#credit > 0; this.#credit -= TURN) {
      if (this.lowerBound >= bestCost || this.#search.stopRule.isOver) break;
      this.#bound.improve(TURN / CASCADE_VISIT, bestCost);
      this.#clock.spend(TURN);
    }
    if (this.lowerBound === this.#reported) return;
    this.#reported = this.lowerBound;
    this.#search.prove(this.#forcedCount + this.lowerBound);
  }
}
