import { createEvaluator } from "../../../model/evaluators/create_evaluator.ts";
import type { IncrementalEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import { wholeReward } from "../../../model/partial_problem.ts";
import { totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { AnnealState } from "../core/state.ts";
import type { MarginalGains } from "../ascent/marginal_gains.ts";
import { type ScenarioSampler, visitPrefixes } from "../ascent/scenario_sampler.ts";
import { FreshScenarios } from "./fresh_scenarios.ts";

/** What a cascade costs besides its edges and vertices, in edge visits. */
export const CASCADE_WORK = 20;

/** The mean reward of a ranking's first 0, 1, 2, ... vertices, and its deviation among the scenarios. */
export interface PrefixCurve {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
  readonly scenarios: number;
}

/**
 * Estimates the expected rewards of sets. Each call takes fresh scenarios, which are the same for all
 * of its sets, and are divided among the threads. They all make the same calls, and get the same answer.
 */
export class Comparison {
  readonly #wholeReward: number;
  readonly #scenarios: FreshScenarios;
  /** Made on first use, since a budget needs none. */
  #evaluator: IncrementalEvaluator | undefined;

  constructor(
    private readonly state: AnnealState,
    private readonly sampler: ScenarioSampler,
    private readonly gains: MarginalGains,
  ) {
    this.#wholeReward = wholeReward(sampler.problem);
    this.#scenarios = new FreshScenarios(state, sampler);
  }

  /**
   * The set with the highest mean reward, and of equals the first. By successive halving, each stage
   * until `end` has the same work, and only its better half goes on.
   */
  async best(sets: readonly Int32Array[], end: number): Promise<Solution & { index: number }> {
    const { state: { clock }, sampler: { problem } } = this;
    let standings = sets.map((_, index) => ({ index, sum: 0 }));
    let scenarios = 0;
    for (let stages = Math.max(1, Math.ceil(Math.log2(sets.length))); stages > 0; stages--) {
      const stageSets = standings.map(({ index }) => sets[index]);
      const stage = await this.totalRewards(stageSets, clock.partWay(end, 1 / stages));
      scenarios += stage.scenarios;
      standings = standings.map(({ index, sum }, i) => ({ index, sum: sum + stage.sums[i] }))
        .sort((a, b) => b.sum - a.sum || a.index - b.index)
        .slice(0, Math.ceil(standings.length / 2));
    }
    const [{ index, sum }] = standings;
    const targets = sets[index];
    const missed = this.#wholeReward - sum / scenarios;
    return { index, targets, cost: totalCost(problem, targets), missed };
  }

  /** The sum of each set's rewards, over the scenarios that can be run until `end`. */
  async totalRewards(
    sets: readonly Int32Array[],
    end: number,
  ): Promise<{ sums: Float64Array; scenarios: number }> {
    const { sampler, gains } = this;
    const sums = new Float64Array(sets.length);
    const scenarios = await this.#scenarios.run([sums], end, () => {
      const workBefore = gains.work;
      sets.forEach((set, i) => sums[i] += gains.rewardOf(sampler.accepting(set)));
      return gains.work - workBefore + CASCADE_WORK * sets.length;
    });
    return { sums, scenarios };
  }

  /** The curve of a ranking. One cascade, to which the targets are added in turn, gives a whole one. */
  async prefixCurve(ranking: Int32Array, end: number): Promise<PrefixCurve> {
    const { sampler } = this;
    this.#evaluator ??= createEvaluator(sampler.scenario);
    const evaluator = this.#evaluator;
    const sums = new Float64Array(ranking.length + 1);
    const squares = new Float64Array(ranking.length + 1);
    const scenarios = await this.#scenarios.run([sums, squares], end, () => {
      evaluator.work = 0;
      visitPrefixes(sampler, evaluator, ranking, (size) => {
        const reward = this.#wholeReward - evaluator.missed;
        sums[size] += reward;
        squares[size] += reward * reward;
      });
      return evaluator.work / 2 + 4 * ranking.length + CASCADE_WORK;
    });
    const means = sums.map((sum) => sum / scenarios);
    const deviations = squares.map((square, size) =>
      Math.sqrt(Math.max(0, square - sums[size] * means[size]) / (scenarios - 1))
    );
    return { means, deviations, scenarios };
  }
}
