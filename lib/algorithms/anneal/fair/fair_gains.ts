import type { FairProblem } from "../../../model/partial_problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { isRandom } from "../../../model/uncertainty.ts";
import type { Choices } from "../ascent/choices.ts";
import { GradientAscent } from "../ascent/gradient_ascent.ts";
import { createMarginalGains, type MarginalGains } from "../ascent/marginal_gains.ts";
import { ScenarioSampler } from "../ascent/scenario_sampler.ts";
import { withRandomThresholds } from "../ascent/smoothed_ascent.ts";
import type { AnnealState } from "../core/state.ts";
import { COUNT_WORK, GroupRewards } from "./group_rewards.ts";
import type { FairParameters } from "./parameters.ts";

/** What the weight of a group costs in a step, in edge visits. */
const GROUP_WORK = 5;

/** How far a group's share is below the mean of all, as a part of that: from -1 to 1. */
export function lagOf(share: number, meanShare: number): number {
  return Math.max(-1, 1 - share / meanShare || 0);
}

/**
 * Marginal gains in which the reward of each group has a weight. The weights rise for the groups that lag
 * behind (multiplicative weights), so an ascent on these gains raises the least share.
 */
class FairGains implements MarginalGains {
  readonly #groups: GroupRewards;
  /** For each group: the running mean of its share, its Lagrange multiplier, and its weight. */
  readonly #shares: Float64Array;
  readonly #multipliers: Float64Array;
  readonly #weights: Float64Array;

  /** @param rewards Those by which `gains` measures. Each `reset` writes them anew. */
  constructor(
    private readonly problem: FairProblem,
    private readonly gains: MarginalGains,
    private readonly rewards: Float64Array,
    private readonly parameters: FairParameters["groupWeights"],
  ) {
    const count = problem.fairness.totals.length;
    this.#groups = new GroupRewards(problem);
    this.#shares = new Float64Array(count);
    this.#multipliers = new Float64Array(count);
    this.#weights = new Float64Array(count + 1).fill(1);
  }

  get work(): number {
    return this.gains.work;
  }

  rewardOf(targets: Int32Array): number {
    return this.gains.rewardOf(targets);
  }

  /** Gives what the groups would gain together if each had the weighted mean of their shares. */
  reset(targets: Int32Array): number {
    const { problem, gains, rewards } = this;
    const { groupOf, totals } = problem.fairness;
    const { reached } = this.#groups;
    const weights = this.#weights;
    gains.reset(targets);
    this.#groups.count(gains);
    let whole = 0, weightedWhole = 0, weightedReward = 0;
    for (let group = 0; group < totals.length; group++) {
      whole += totals[group];
      weightedWhole += weights[group] * totals[group];
      weightedReward += weights[group] * reached[group];
    }
    this.#updateWeights();
    for (let v = 0; v < rewards.length; v++) {
      rewards[v] = weights[groupOf[v]] * rewardOf(problem, v);
    }
    gains.work += 2 * COUNT_WORK * rewards.length + GROUP_WORK * totals.length;
    return whole * weightedReward / weightedWhole;
  }

  isActive(vertex: number): boolean {
    return this.gains.isActive(vertex);
  }

  gainOf(vertex: number, limit: number): number {
    return this.gains.gainOf(vertex, limit);
  }

  #updateWeights(): void {
    const { problem: { fairness: { totals }, objective }, parameters } = this;
    const { gain, smoothing, step, decay, range } = parameters;
    const { reached } = this.#groups;
    const shares = this.#shares, multipliers = this.#multipliers, weights = this.#weights;
    const count = totals.length;
    let meanShare = 0;
    for (let group = 0; group < count; group++) {
      shares[group] += smoothing * (reached[group] / totals[group] - shares[group]);
      meanShare += shares[group] / count;
    }
    // The weights hold their logarithms until the last loop.
    let highest = -Infinity;
    for (let group = 0; group < count; group++) {
      const lag = lagOf(shares[group], meanShare);
      multipliers[group] += step * lag - decay * multipliers[group];
      weights[group] = multipliers[group] + gain * lag;
      highest = Math.max(highest, weights[group]);
    }
    let centre = 0;
    for (let group = 0; group < count; group++) {
      weights[group] = Math.max(weights[group], highest - range);
      centre += weights[group] / count;
    }
    weights[count] = objective.kind === "budget" ? highest - range : -Infinity;
    for (let group = 0; group <= count; group++) weights[group] = Math.exp(weights[group] - centre);
  }
}

/** An ascent on those gains. On an exact problem its thresholds can be given noise. */
export function createFairAscent(
  state: AnnealState,
  problem: FairProblem,
  choices: Choices,
  parameters: FairParameters,
): GradientAscent {
  const isExact = !isRandom(problem.uncertainty);
  const rewards = problem.rewards?.slice() ?? new Float64Array(problem.vertexCount).fill(1);
  const weighted = { ...isExact ? withRandomThresholds(problem) : problem, rewards };
  const sampler = new ScenarioSampler(weighted, state.search.seed);
  const gains = createMarginalGains(sampler.scenario, state.random);
  return new GradientAscent(
    state,
    sampler,
    new FairGains(problem, gains, rewards, parameters.groupWeights),
    choices,
    isExact ? parameters.smoothedAscent : parameters.ascent,
  );
}
