import { bestOf, isBetter } from "../../../model/objective.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import { Period, sweepWork } from "../core/clock.ts";
import { geometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { InsertionSearch } from "./insertion_search.ts";
import type { OrderAnnealer } from "./order_annealer.ts";
import type { FullParameters } from "./parameters.ts";

/** The work between two looks at the clock. */
const SLICE = 10_000;

/** Simulated annealing by insertions. It beats swaps where thresholds are high. */
export class InsertionAnnealer implements OrderAnnealer {
  readonly #schedule: FullParameters["insertions"]["equalCosts"];
  readonly #respacingWork: number;
  /** Made on first use, since many runs never need it. */
  #search: InsertionSearch | undefined;

  constructor(private readonly state: AnnealState, parameters: FullParameters["insertions"]) {
    this.#schedule = state.kernel.costs ? parameters.unequalCosts : parameters.equalCosts;
    this.#respacingWork = parameters.respacingSweeps * sweepWork(state.kernel);
  }

  handicapOfSwaps(): number {
    return this.#schedule.handicapOfSwaps;
  }

  /** Each thread cools an order of its own, and the best of their sets is the outcome. */
  anneal(start: Solution, end: number): Promise<Solution> {
    const { state } = this;
    const { kernel, clock, objective, random } = state;
    const { hottest, coldest } = this.#schedule;
    this.#search ??= new InsertionSearch(kernel, random);
    const search = this.#search;
    const { order } = search;
    const period = new Period(clock, end);
    let best: Solution | undefined;
    let nextRespacing = search.work + this.#respacingWork;
    search.reset(start.targets);
    while (!period.isOver && !state.shouldStop && order.size > 0) {
      const temperature = geometric(hottest, coldest, period.progress);
      const workBefore = search.work;
      const sliceEnd = workBefore + Math.max(SLICE, order.size);
      let moves = 0;
      for (; search.work < sliceEnd && order.size > 0; moves++) search.move(temperature);
      // Only the colder half counts. Before it the best set would be the start, which would hide from
      // the trial how good this method is.
      if (isBetter(objective, order, best) && period.progress > 0.5) {
        best = solutionOf(kernel, search.targets());
        state.record(best);
      }
      if (search.work >= nextRespacing) {
        search.respace();
        nextRespacing = search.work + this.#respacingWork;
      }
      state.spend(clock.threads * (search.work - workBefore), moves);
    }
    best = bestOf(objective, solutionOf(kernel, search.targets()), best);
    state.record(best);
    clock.align(end);
    return Promise.resolve(state.exchange.bestOfAllThreads(best, objective));
  }
}
