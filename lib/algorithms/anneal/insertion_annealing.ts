import type { Solution } from "../../model/goal.ts";
import { geometric, Period, sweepWork } from "./clock.ts";
import { InsertionSearch } from "./insertion.ts";
import type { AnnealState } from "./state.ts";
import type { Shaper } from "./trial.ts";

/** The temperatures with equal costs, and with others, where smaller changes have to freeze too. */
const HEAT = { equal: { hottest: 0.48, coldest: 0.16 }, costs: { hottest: 0.6, coldest: 0.05 } };
/** The sweeps between two even spacings of the times. */
const EPOCH_SWEEPS = 50;
/** The work between two looks at the clock. */
const SLICE = 10_000;
/**
 * A close trial goes to the method that gains more from time: with equal costs to insertions, and with
 * others to swaps, which can trade one dear target for several cheap ones.
 */
const SWAP_HANDICAP = { equal: 1.05, costs: 0.97 };

/** Simulated annealing by insertions: the stronger one where thresholds are high. */
export class InsertionAnnealing implements Shaper {
  #made: InsertionSearch | undefined;

  constructor(readonly state: AnnealState) {}

  handicap(): number {
    return SWAP_HANDICAP[this.state.kernel.costs ? "costs" : "equal"];
  }

  /** Each thread cools an order of its own, and the best set goes on. */
  anneal(start: Solution, end: number): Promise<Solution> {
    const { state } = this, { kernel, clock, goal, random } = state;
    const search = this.#made ??= new InsertionSearch(kernel, random), { order } = search;
    const { hottest, coldest } = kernel.costs ? HEAT.costs : HEAT.equal;
    const period = new Period(clock, end);
    const current = (): Solution => goal.solutionOf(search.targets());
    let best: Solution | undefined, nextEpoch = search.work + EPOCH_SWEEPS * sweepWork(kernel);
    search.reset(start.targets);
    while (!period.isOver && !state.shouldStop && order.size > 0) {
      const temperature = geometric(hottest, coldest, period.progress), before = search.work;
      const pause = before + Math.max(SLICE, order.size);
      let moves = 0;
      for (; search.work < pause && order.size > 0; moves++) search.move(temperature);
      // The start stays the best while the set is hot, but says nothing of this method.
      if (goal.isBetter(order, best) && period.progress > 0.5) state.record(best = current());
      if (search.work >= nextEpoch) {
        search.respace();
        nextEpoch = search.work + EPOCH_SWEEPS * sweepWork(kernel);
      }
      state.spend(clock.threads * (search.work - before), moves);
    }
    best = goal.best(current(), best);
    state.record(best);
    clock.align(end);
    return Promise.resolve(state.exchange.best(best, goal));
  }
}
