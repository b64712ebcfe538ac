import type { SetListener } from "../../../exact/enumerate_sets.ts";
import type { RemovingEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import {
  budgetObjective,
  coverageObjective,
  type PartialObjective,
  type Score,
} from "../../../model/objective.ts";
import { type PartialProblem, wholeReward } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { Period, sweepWork } from "../core/clock.ts";
import { geometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { AdaptivePenalty } from "./adaptive_penalty.ts";
import type { PartialParameters } from "./parameters.ts";
import { PenaltySearch } from "./penalty_search.ts";

/** The work between two looks at the clock. */
const SLICE = 10_000;

/** How one penalty annealing runs. */
export interface PenaltySchedule {
  /** The share of the time in which the constraint moves from the starting set's score to the objective. */
  readonly rampShare: number;
  /** The first temperature, in units of a target's mean cost. */
  readonly hottest: number;
  /** At first, the penalty grows by the factor e when the constraint is exceeded by this further share. */
  readonly relativePenaltyWidth: number;
  /** At first, the reward that a unit of cost is worth. */
  readonly price: number;
  /** How much the logarithm of the price can change while each target is tried once. */
  readonly priceStep: number;
}

/** The moves that all annealings so far have tried, and how far the work clock has advanced in them. */
export interface Effort {
  moves: number;
  duration: number;
}

/** The budget or coverage that lies the share `rampLeft` of the way from an objective back to a score. */
function constraintBetween(
  objective: PartialObjective,
  start: Score,
  rampLeft: number,
): PartialObjective {
  const between = (to: number, from: number): number => to + rampLeft * (from - to);
  return objective.kind === "budget"
    ? budgetObjective(between(objective.mostCost, start.cost))
    : coverageObjective(between(objective.mostMissed, start.missed));
}

/** Simulated annealing on the energy of an adaptive penalty. Each thread runs its own. */
export class PenaltyAnnealer {
  readonly effort: Effort = { moves: 0, duration: 0 };
  readonly #search: PenaltySearch;
  readonly #parameters: PartialParameters["penalty"];
  readonly #rewards: { whole: number; leastMissed: number };
  /** Stands in for a target's mean cost while there is no target. */
  readonly #meanVertexCost: number;
  readonly #solution = (): Solution => this.#search.solution();
  /** How far the work of the additions is ahead of their share. Below 0, the next move is one. */
  #additionLead = 0;

  /**
   * @param onSet Is told of every set that an annealing accepts.
   * @param evaluator What scores the sets, if that is not their cost and their missed reward.
   */
  constructor(
    private readonly state: AnnealState,
    problem: PartialProblem,
    { moves, penalty }: PartialParameters,
    private readonly onSet: SetListener,
    evaluator?: RemovingEvaluator,
  ) {
    const { costs, vertexCount, leastMissed } = problem;
    this.#search = new PenaltySearch(problem, state.random, moves, evaluator);
    this.#parameters = penalty;
    this.#rewards = { whole: wholeReward(problem), leastMissed };
    this.#meanVertexCost = (costs && costs.reduce((sum, cost) => sum + cost, 0) / vertexCount) || 1;
  }

  /** Cools from any set until the clock reads `end`. Gives the last set, which need not be valid. */
  anneal(
    start: Int32Array,
    objective: PartialObjective,
    schedule: PenaltySchedule,
    end: number,
  ): Solution {
    const { state } = this;
    const search = this.#search;
    const { evaluator, targets, problem } = search;
    const { coldest, lastRelativeWidth, leastPriceChange, priceDamping, epochSweeps } =
      this.#parameters;
    const { rampShare } = schedule;
    const lastTemperature = problem.costs ? coldest.unequalCosts : coldest.equalCosts;
    const period = new Period(state.clock, end);
    const penalty = new AdaptivePenalty(schedule.price, this.#rewards, this.#parameters);
    search.reset(start, penalty);
    this.onSet(evaluator, this.#solution);
    const startScore = { cost: evaluator.cost, missed: evaluator.missed };
    let epochEnd = evaluator.work + epochSweeps * sweepWork(problem);
    let progress = 0;
    // Where moves are few, each changes the price by this much more, so that it still finds its level.
    let extraPriceStep = 0;
    while (!period.isOver && !state.shouldStop) {
      const rampLeft = progress < rampShare ? 1 - progress / rampShare : 0;
      const meanCost = evaluator.cost > 0 ? evaluator.cost / targets.size : this.#meanVertexCost;
      const relativePenaltyWidth = geometric(
        schedule.relativePenaltyWidth,
        lastRelativeWidth,
        progress,
      );
      penalty.setConstraint(
        constraintBetween(objective, startScore, rampLeft),
        evaluator,
        relativePenaltyWidth,
        meanCost,
      );

      const workBefore = evaluator.work;
      const movesBefore = search.triedMoves;
      const priceStep = schedule.priceStep / (targets.size + priceDamping) + extraPriceStep;
      const temperature = geometric(schedule.hottest, lastTemperature, progress);
      const priceChanges = this.#runSlice(penalty, meanCost, temperature, Math.exp(priceStep));
      if (evaluator.work >= epochEnd && problem.deadline === undefined) {
        search.reorder();
        epochEnd = evaluator.work + epochSweeps * sweepWork(problem);
      }
      state.spend(evaluator.work - workBefore, search.triedMoves - movesBefore);

      const progressBefore = progress;
      progress = period.progress;
      extraPriceStep = leastPriceChange * (progress - progressBefore) / Math.max(priceChanges, 1);
    }
    this.effort.moves = search.triedMoves;
    this.effort.duration += state.clock.now - period.start;
    return search.solution();
  }

  /** Makes the moves of one slice. The price adapts after each removal; this gives their number. */
  #runSlice(
    penalty: AdaptivePenalty,
    meanCost: number,
    temperature: number,
    priceFactor: number,
  ): number {
    const { state: { random }, onSet } = this;
    const { addingShare } = this.#parameters;
    const search = this.#search;
    const { evaluator } = search;
    let priceChanges = 0;
    for (const sliceEnd = evaluator.work + SLICE; evaluator.work < sliceEnd;) {
      const allowedRise = -temperature * meanCost * Math.log(random.fraction());
      const workBefore = evaluator.work;
      const isAddition = this.#additionLead < 0 && !penalty.isHardConstraint;
      const isAccepted = isAddition
        ? search.tryAddition(allowedRise, meanCost)
        : search.tryRemoval(allowedRise);
      if (isAccepted) onSet(evaluator, this.#solution);
      if (penalty.isHardConstraint) continue;
      const work = evaluator.work - workBefore;
      this.#additionLead += work * (isAddition ? 1 - addingShare : -addingShare);
      if (isAddition) continue;
      penalty.adaptPrice(evaluator, priceFactor);
      priceChanges++;
    }
    return priceChanges;
  }
}
