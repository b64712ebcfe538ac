import type { PartialObjective, Score } from "../../../model/objective.ts";
import type { PartialParameters } from "./parameters.ts";

/** From this exponent on a penalty is linear, so that energies keep their precision. */
const MOST_EXPONENT = 8;
const STEEPEST_SLOPE = Math.exp(MOST_EXPONENT);

/** A penalty for an `excess` over a constraint. It has slope 1 there, and grows by the factor e with each `width`. */
function exponentialPenalty(excess: number, width: number): number {
  const exponent = excess / width;
  const isLinear = exponent >= MOST_EXPONENT;
  return width * (isLinear ? STEEPEST_SLOPE * (1 + exponent - MOST_EXPONENT) : Math.exp(exponent));
}

/**
 * Turns a budget or a coverage into an energy, which a search minimises over valid and invalid sets
 * alike. Near that constraint, the energy changes like `cost + missed / price`. The price
 * adapts so that the search keeps crossing the constraint. Farther out the energy rises exponentially,
 * because one target can set off or end a whole cascade, which no price would outweigh.
 */
export class AdaptivePenalty {
  /** The reward that a unit of cost is worth. */
  #price: number;
  readonly #firstPrice: number;
  #isBudget = false;
  /** The cost and the missed reward beyond which the penalty is steep, and how fast it gets so. */
  #mostCost = 0;
  #mostMissed = 0;
  #costWidth = 0;
  #missedWidth = 0;

  /** @param rewards The total reward of all vertices, and the least reward that a set can miss. */
  constructor(
    price: number,
    private readonly rewards: { whole: number; leastMissed: number },
    private readonly parameters: PartialParameters["penalty"],
  ) {
    this.#price = price;
    this.#firstPrice = price;
  }

  /** Whether the constraint allows no loss of reward. The energy is then the cost, or else infinite. */
  get isHardConstraint(): boolean {
    return this.#missedWidth === 0;
  }

  /**
   * Sets the constraint for the next moves. A budget also penalises the loss of much of the `present`
   * reward, so that a large cascade is not given up at once.
   *
   * @param relativePenaltyWidth The width of the penalty, as a share of the cost or the reward at the constraint.
   * @param meanCost What a target costs.
   */
  setConstraint(
    constraint: PartialObjective,
    present: Score,
    relativePenaltyWidth: number,
    meanCost: number,
  ): void {
    const { extraWidth, relativeLossWidth } = this.parameters;
    const { whole, leastMissed } = this.rewards;
    const extraCost = extraWidth * meanCost;
    this.#isBudget = constraint.kind === "budget";
    if (constraint.kind === "budget") {
      this.#mostCost = constraint.mostCost;
      this.#costWidth = relativePenaltyWidth * constraint.mostCost + extraCost;
      this.#mostMissed = present.missed;
      this.#missedWidth = relativeLossWidth * (whole - present.missed) + extraCost * this.#price;
    } else {
      this.#mostMissed = constraint.mostMissed;
      this.#missedWidth = Math.min(
        relativePenaltyWidth * (whole - constraint.mostMissed) + extraCost * this.#price,
        Math.max(0, constraint.mostMissed - leastMissed) / 2,
      );
    }
  }

  /** In units of cost. */
  energyOf({ cost, missed }: Score): number {
    if (this.isHardConstraint) return missed > this.#mostMissed ? Infinity : cost;
    return (this.#isBudget ? exponentialPenalty(cost - this.#mostCost, this.#costWidth) : cost) +
      exponentialPenalty(missed - this.#mostMissed, this.#missedWidth) / this.#price;
  }

  /**
   * Raises the price by a factor if the set is over its budget or meets its coverage, so that fewer
   * targets are worth their cost. Otherwise it lowers the price, so that more are.
   */
  adaptPrice({ cost, missed }: Score, factor: number): void {
    const { priceRange } = this.parameters;
    const shouldShrink = this.#isBudget ? cost > this.#mostCost : missed <= this.#mostMissed;
    this.#price = shouldShrink
      ? Math.min(this.#price * factor, this.#firstPrice * priceRange)
      : Math.max(this.#price / factor, this.#firstPrice / priceRange);
  }
}
