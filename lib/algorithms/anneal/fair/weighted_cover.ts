import { mean } from "../../../base/statistics.ts";
import { budgetObjective } from "../../../model/objective.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { affordableOf } from "../ascent/choices.ts";
import type { AnnealState } from "../core/state.ts";
import { runSubsearch } from "../core/subsearch.ts";
import { maximiseSubmodular } from "../submodular/maximise_submodular.ts";
import { lagOf } from "./fair_gains.ts";
import type { FairSelection } from "./fair_selection.ts";
import type { FairParameters } from "./parameters.ts";

/**
 * What takes the place of the ascents where the reward is submodular: the greedy cover of
 * reverse-reachable sets, with a weight on each group. All threads make the same calls.
 */
export class WeightedCover {
  /** The last is that of the vertices that are ignored. */
  readonly #weights: Float64Array;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: FairProblem,
    private readonly selection: FairSelection,
    private readonly parameters: FairParameters,
  ) {
    this.#weights = new Float64Array(problem.fairness.totals.length + 1).fill(1);
    this.#weights[this.#weights.length - 1] = Math.exp(-parameters.groupWeights.range);
  }

  /**
   * The greedy order of a set that costs somewhat more than `cost`, so that balancing has a choice. The
   * groups that lag behind in it get more weight for the next call.
   */
  async rank(cost: number, end: number): Promise<Int32Array> {
    const { state, parameters } = this;
    const { budgetFactor, coverShare, step } = parameters.weightedCover;
    const { fairness: { groupOf }, ...rest } = this.problem;
    const weights = this.#weights;
    const rewards = new Float64Array(rest.vertexCount).map((_, v) =>
      weights[groupOf[v]] * rewardOf(rest, v)
    );
    const problem = {
      ...rest,
      rewards,
      objective: budgetObjective(Math.ceil(budgetFactor * cost)),
    };
    // Swaps would improve the whole set at the expense of its first part.
    const withoutSwaps = { ...parameters, rounds: { ...parameters.rounds, swapShare: 0 } };
    const run = (search: Search): Promise<StopReason> =>
      maximiseSubmodular(search, problem, withoutSwaps);
    const start = { known: solutionOf(problem, new Int32Array(0)), startsFromIt: false };
    const { targets } = await runSubsearch(
      state,
      problem,
      start,
      state.clock.partWay(end, coverShare),
      run,
    );

    const shares = await this.selection.sharesOf(affordableOf(problem, targets, cost), end);
    const meanShare = mean([...shares]);
    shares.forEach((share, group) => weights[group] *= Math.exp(step * lagOf(share, meanShare)));
    return targets;
  }
}
