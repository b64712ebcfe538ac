import { sum } from "../../../base/statistics.ts";
import { SCENARIO_STREAMS } from "../../../model/scenarios/scenario_draws.ts";
import { isRandom } from "../../../model/uncertainty.ts";
import type { ScenarioSampler } from "../ascent/scenario_sampler.ts";
import type { AnnealState } from "../core/state.ts";

/** However short the time, a thread runs the `least` scenarios, and the `usual` if `work` allows. */
const FEWEST_SCENARIOS = { least: 2, usual: 32, work: 2e6 };

/** Scenarios that no comparison has used yet, divided among the threads. They all make the same calls. */
export class FreshScenarios {
  /** The scenarios that this thread has used. */
  #used = 0;

  constructor(private readonly state: AnnealState, private readonly sampler: ScenarioSampler) {}

  /**
   * Calls `measure` in each of this thread's scenarios until the clock reads `end`, which adds to the
   * `totals` and gives its work. Then makes the totals those of all threads, and gives their number of
   * scenarios. If nothing is random, each thread runs the one scenario that there is.
   */
  async run(totals: Float64Array[], end: number, measure: () => number): Promise<number> {
    const { state, sampler } = this;
    const { clock, search: { team } } = state;
    if (!isRandom(sampler.problem.uncertainty)) {
      state.spend(measure(), 1);
      return 1;
    }
    const { least, usual, work } = FEWEST_SCENARIOS;
    const usualEnd = clock.work + work;
    let count = 0;
    const hasFew = (): boolean => count < least || (count < usual && clock.work < usualEnd);
    for (; hasFew() || !clock.hasReached(end); count++) {
      sampler.select(SCENARIO_STREAMS.comparison + team.index, this.#used++);
      state.spend(sampler.work + measure(), 1);
    }
    const all = await team.gather({ count, totals });
    totals.forEach((total, which) => {
      total.set(total.map((_, i) => all.reduce((sum, { totals }) => sum + totals[which][i], 0)));
    });
    return sum(all.map(({ count }) => count));
  }
}
