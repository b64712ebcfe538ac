import { Random } from "../../../base/random.ts";
import { CycleBound } from "../../../bound/cycles/cycle_bound.ts";
import { BoundSearch } from "../../../bound/search/bound_search.ts";
import type { Reduction } from "../../../exact/reduction.ts";
import { Cascade } from "../../../model/cascade.ts";
import { isPlain, totalCost } from "../../../model/problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import { targetInOrder } from "../../mdg.ts";
import { CASCADE_VISIT, sweepWork, type WorkClock } from "../core/clock.ts";
import type { RisingBound } from "../core/state.ts";
import type { FullParameters } from "./parameters.ts";

/** The work of one turn: worth refilling the caches for, but the team should not have to wait. */
const TURN = 25_000;

/** Raises the lower bound between the annealer's steps, with a small share of their work. */
export class LowerBoundProver implements RisingBound {
  readonly #forcedCost: number;
  readonly #bound: BoundSearch | CycleBound | undefined;
  /** The work that the bound may do now. It is negative after the bound has worked ahead. */
  #credit = 0;
  #reported = -1;

  constructor(
    private readonly search: Search,
    private readonly clock: WorkClock,
    { kernel, forced }: Reduction,
    private readonly parameters: FullParameters["lowerBound"],
  ) {
    const { share, upFront, fewestCycleSweeps } = parameters;
    this.#forcedCost = totalCost(search.problem, forced);
    const random = new Random(search.seed);
    const allowedWork = share * (clock.total / clock.threads);
    const hasTimeForCycles = allowedWork >= fewestCycleSweeps * sweepWork(kernel);
    if (isPlain(kernel)) this.#bound = new BoundSearch(kernel, random);
    else if (hasTimeForCycles) this.#bound = new CycleBound(kernel, random);
    const firstWork = Math.min(allowedWork, upFront.sweeps * sweepWork(kernel), upFront.work);
    this.advance(firstWork / share, kernel.costs ? Infinity : kernel.vertexCount);
    this.#credit -= firstWork;
  }

  get lowerBound(): number {
    return this.#bound?.value ?? 0;
  }

  /**
   * A valid set of the kernel, chosen greedily by the Lagrange multipliers of the graph's cycle
   * inequalities, if there is
   * time for those to converge. They show which dear vertices are worth their cost, which swaps are
   * slow to find out.
   */
  lagrangianSet(): Int32Array | undefined {
    const { clock } = this;
    const bound = this.#bound;
    if (!(bound instanceof CycleBound && bound.problem.costs)) return undefined;
    const { share, fewestSweeps, mostSweeps } = this.parameters.lagrangianStart;
    const kernel = bound.problem;
    const work = Math.min(share * clock.total / clock.threads, mostSweeps * sweepWork(kernel));
    if (work < fewestSweeps * sweepWork(kernel)) return undefined;
    const end = clock.now + work * clock.threads;
    for (let done = 0; done < work && !clock.hasReached(end); done += TURN) {
      bound.improve(TURN / CASCADE_VISIT);
    }
    return Int32Array.from(targetInOrder(kernel, new Cascade(kernel), bound.likelyTargets()));
  }

  advance(work: number, bestCost: number): void {
    for (this.#credit += this.parameters.share * work; this.#credit > 0; this.#credit -= TURN) {
      if (!this.#bound || this.lowerBound >= bestCost || this.search.stopRule.isOver) break;
      this.#bound.improve(TURN / CASCADE_VISIT, bestCost);
    }
    if (this.lowerBound === this.#reported) return;
    this.#reported = this.lowerBound;
    this.search.prove(this.#forcedCost + this.lowerBound);
  }
}
