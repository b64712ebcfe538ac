import type { CoverageObjective, PartialObjective } from "../../../model/objective.ts";
import { wholeReward } from "../../../model/partial_problem.ts";
import { costOf, totalCost } from "../../../model/problem.ts";
import { SCENARIO_STREAMS } from "../../../model/scenarios/scenario_draws.ts";
import { chanceToAccept } from "../../../model/uncertainty.ts";
import { Period } from "../core/clock.ts";
import { geometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import type { Choices } from "./choices.ts";
import type { MarginalGains } from "./marginal_gains.ts";
import type { AscentParameters } from "./parameters.ts";
import type { ScenarioSampler } from "./scenario_sampler.ts";
import { TargetDistribution } from "./target_distribution.ts";

/** What a contender and a dormant vertex cost in a step besides their gains, in edge visits. */
const CONTENDER_WORK = 7, DORMANT_WORK = 2;
/** What the start and the ranking of an ascent cost for each vertex. */
const VERTEX_WORK = 40;
/** The expected cost stays below this share of that of all vertices, so that there is a choice. */
const MOST_COST_SHARE = 0.99;

/** Where an ascent starts, and what it is to achieve. */
export interface AscentPlan {
  readonly objective: PartialObjective;
  /** These vertices start with better odds. It may be empty. */
  readonly start: Int32Array;
  /** The budget, or under a coverage a guess of what it costs. */
  readonly cost: number;
  /** The ascent begins with this multiple of the budget, or of the reward that it has to gain. */
  readonly budgetFactor: number;
  /** Replaces the noise on the thresholds by one that starts at this, and fades to none. */
  readonly fadingNoise?: number;
}

/**
 * Stochastic gradient ascent on the expected reward of a random set, in which each vertex is a target
 * with a chance of its own. A step draws a scenario and a set, and measures the marginal gains of the
 * vertices there. A vertex's log-odds rise if its gain is above the price of its cost, and else fall.
 * No scenario is used twice, so there is nothing to overfit.
 */
export class GradientAscent {
  readonly #distribution: TargetDistribution;
  readonly #parameters: AscentParameters;
  /** By place among the contenders: the gain for the cost, and the weight of that measurement. */
  readonly #ratios: Float32Array;
  readonly #weights: Float32Array;
  /** 1 for the targets that take part in the present step. */
  readonly #isDrawnTarget: Uint8Array;
  /** For each turn of the dormant vertices, the shifts that the contenders have had since its last. */
  readonly #missedShifts: Float64Array;
  readonly #wholeReward: number;
  readonly #mostCost: number;
  /** The reward that a unit of cost gains at the margin. */
  #price = 0;
  /** The steps of all ascents so far. */
  #steps = 0;

  constructor(
    private readonly state: AnnealState,
    private readonly sampler: ScenarioSampler,
    private readonly gains: MarginalGains,
    private readonly choices: Choices,
    parameters: AscentParameters,
  ) {
    const { problem } = sampler;
    this.#distribution = new TargetDistribution(problem, choices, state.random, parameters.logOdds);
    this.#parameters = parameters;
    this.#ratios = new Float32Array(choices.paid.length);
    this.#weights = new Float32Array(choices.paid.length);
    this.#isDrawnTarget = new Uint8Array(problem.vertexCount);
    this.#missedShifts = new Float64Array(parameters.dormant.period);
    this.#wholeReward = wholeReward(problem);
    this.#mostCost = MOST_COST_SHARE * totalCost(problem, choices.paid);
  }

  /** Ascends until the clock reads `end`, and gives the vertices by falling odds. */
  run({ objective, start, cost, budgetFactor, fadingNoise }: AscentPlan, end: number): Int32Array {
    const { state, choices: { paid } } = this;
    const { startBonus, rampShare } = this.#parameters;
    let budget = Math.min(cost * budgetFactor, this.#mostCost);
    this.#distribution.reset(start, startBonus, budget);
    this.#missedShifts.fill(0);
    this.#price = 0;
    state.spend(VERTEX_WORK * paid.length);

    const period = new Period(state.clock, end);
    while (!period.isOver && !state.shouldStop) {
      const { progress } = period;
      const rampLeft = Math.max(0, 1 - progress / rampShare);
      const factor = budgetFactor ** rampLeft;
      if (objective.kind === "budget") budget = objective.mostCost * factor;
      budget = Math.min(budget, this.#mostCost);
      const reward = this.#step(budget, progress, fadingNoise && fadingNoise * rampLeft);
      if (objective.kind === "coverage") {
        budget *= this.#budgetChange(objective, factor, reward, budget);
      }
    }
    return this.#distribution.ranking();
  }

  /** The factor by which the budget moves toward a coverage. Above 1, `factor` asks for more of it. */
  #budgetChange(
    { mostMissed }: CoverageObjective,
    factor: number,
    reward: number,
    budget: number,
  ): number {
    const { share, most } = this.#parameters.budgetStep;
    const wanted = Math.min(
      (this.#wholeReward - mostMissed) * factor,
      this.#wholeReward - mostMissed / factor,
    );
    const change = share * (wanted - reward) / (this.#price * budget);
    return 1 + Math.min(Math.max(change, -most), most);
  }

  /** One step toward an expected cost of `budget`. Gives the reward of the set that it has drawn. */
  #step(budget: number, progress: number, noise: number | undefined): number {
    const { state, sampler, gains } = this;
    const { team } = state.search;
    const distribution = this.#distribution;
    const { stepSize: { first, last }, decay } = this.#parameters;
    const workBefore = gains.work;
    sampler.select(SCENARIO_STREAMS.gradient + team.index, this.#steps++, noise);
    const targets = sampler.accepting(distribution.draw());
    const reward = gains.reset(targets);

    const { contenderCount, expectedCost, costSlope, contenders, logOdds } = distribution;
    const firstPrice = this.#price || (reward || this.#wholeReward) / budget;
    const limit = this.#limitAt(firstPrice * budget / Math.max(targets.length, 1));
    for (let i = 0; i < targets.length; i++) this.#isDrawnTarget[targets[i]] = 1;
    this.#updatePrice(this.#measureContenders(limit, firstPrice), firstPrice);
    for (let i = 0; i < targets.length; i++) this.#isDrawnTarget[targets[i]] = 0;

    const stepSize = geometric(first, last, progress);
    const fading = decay * (1 - progress);
    const changeFor = (vertex: number, ratio: number): number =>
      stepSize * (ratio / this.#price - 1 - fading * logOdds[vertex]);
    // One step of Newton's method, which brings the expected cost back to the budget.
    const shift = Math.min(Math.max((budget - expectedCost) / costSlope || 0, -1), 1);
    distribution.moveContenders((i) =>
      shift + this.#weights[i] * changeFor(contenders[i], this.#ratios[i])
    );
    const visited = this.#moveDormant(limit, shift, changeFor);
    const ownWork = CONTENDER_WORK * contenderCount + DORMANT_WORK * visited;
    state.spend(sampler.work + gains.work - workBefore + ownWork, 1);
    return reward;
  }

  /** The edges over which a change is followed, if a usual target is worth `targetWorth`. */
  #limitAt(targetWorth: number): number {
    const { neighbours, vertexCount } = this.sampler.problem;
    const vertices = Math.max(1, targetWorth * vertexCount / this.#wholeReward || 0);
    return this.#parameters.mostFollowed * vertices * (1 + neighbours.length / vertexCount);
  }

  /**
   * Measures each contender's gain for its cost, and gives their mean. In that, the undecided vertices
   * count the most, since they are the ones at the margin.
   */
  #measureContenders(limit: number, price: number): number {
    const { state: { random }, sampler: { problem } } = this;
    const { contenders, chances, contenderCount, costSlope } = this.#distribution;
    const { chance: targetChance, mostWeight } = this.#parameters.targetSampling;
    let sum = 0;
    for (let i = 0; i < contenderCount; i++) {
      const vertex = contenders[i];
      const isSkipped = this.#isDrawnTarget[vertex] === 1 && random.fraction() >= targetChance;
      const skippedShare = chanceToAccept(problem.uncertainty, vertex) * (1 - targetChance);
      const weight = isSkipped ? 0 : 1 / (1 - skippedShare * chances[i]);
      const ratio = isSkipped ? 0 : this.#ratioOf(vertex, limit, price);
      this.#ratios[i] = ratio;
      this.#weights[i] = Math.min(weight, mostWeight);
      sum += weight * ratio * costOf(problem, vertex) * chances[i] * (1 - chances[i]);
    }
    return sum / costSlope || 0;
  }

  #updatePrice(measured: number, fallback: number): void {
    const { priceSmoothing } = this.#parameters;
    const price = this.#price + (this.#price ? priceSmoothing : 1) * (measured - this.#price);
    // Where every set gains all reward the price tends to 0, and it must stay a number to divide by.
    this.#price = Math.max(price || fallback, 1e-20) || 1;
  }

  /** Measures and moves the dormant vertices whose turn it is. Gives the number that it has looked at. */
  #moveDormant(
    limit: number,
    shift: number,
    changeFor: (vertex: number, ratio: number) => number,
  ): number {
    const { paid } = this.choices;
    const distribution = this.#distribution;
    const { period, weight } = this.#parameters.dormant;
    const shifts = this.#missedShifts;
    const turn = this.#steps % period;
    for (let i = 0; i < period; i++) shifts[i] += shift;
    // Dormant vertices get only upward shifts, which add contenders when too few are left for the budget.
    const rise = Math.max(0, shifts[turn]);
    shifts[turn] = 0;
    for (let i = turn; i < paid.length; i += period) {
      const vertex = paid[i];
      if (distribution.isContender[vertex]) continue;
      const change = weight * changeFor(vertex, this.#ratioOf(vertex, limit, this.#price));
      distribution.setDormant(vertex, distribution.logOdds[vertex] + rise + change);
    }
    return paid.length / period;
  }

  /** A vertex's gain for its cost, but at most a multiple of the price. A common acceptance cancels out. */
  #ratioOf(vertex: number, limit: number, price: number): number {
    const { problem } = this.sampler;
    const acceptance = problem.uncertainty.acceptances?.[vertex] ?? 1;
    const ratio = acceptance * this.gains.gainOf(vertex, limit) / costOf(problem, vertex);
    return Math.min(ratio, this.#parameters.mostGain * price);
  }
}
