import type { PartialObjective, Score } from "../../../model/objective.ts";
import type { PartialParameters } from "./parameters.ts";

/** From this exponent on a penalty is linear, so that energies keep their precision. */
const MOST_EXPONENT = 8;
const STEEPEST_SLOPE = Math.exp(MOST_EXPONENT);

/** A penalty for an `excess` over a limit. It has slope 1 there, and grows by the factor e with each `scale`. */
function exponentialPenalty(excess: number, scale: number): number {
  const exponent = excess / scale;
  const isLinear = exponent >= MOST_EXPONENT;
  return scale * (isLinear ? STEEPEST_SLOPE * (1 + exponent - MOST_EXPONENT) : Math.exp(exponent));
}

/**
 * Turns a budget or a coverage into an energy, which a search minimises over valid and invalid sets
 * alike. Near the limit of that objective, the energy changes like `cost + missed / price`. The price
 * adapts so that the search keeps crossing the limit. Farther out the energy rises exponentially,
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
  #costScale = 0;
  #missedScale = 0;

  /** @param rewards That of all vertices, and the least that a set can miss. */
  constructor(
    price: number,
    private readonly rewards: { whole: number; leastMissed: number },
    private readonly parameters: PartialParameters["penalty"],
  ) {
    this.#price = price;
    this.#firstPrice = price;
  }

  /** Whether the limit allows no loss of reward. The energy is then the cost, or else infinite. */
  get isHardConstraint(): boolean {
    return this.#missedScale === 0;
  }

  /**
   * Sets the limit for the next moves. A budget also penalises the loss of much of the `present`
   * reward, so that a large cascade is not given up at once.
   *
   * @param scale The scale of the penalty, as a share of the cost or the reward at the limit.
   * @param meanCost What a target costs.
   */
  setConstraint(limit: PartialObjective, present: Score, scale: number, meanCost: number): void {
    const { extraScale, lossScale } = this.parameters;
    const { whole, leastMissed } = this.rewards;
    const extraCost = extraScale * meanCost;
    this.#isBudget = limit.kind === "budget";
    if (limit.kind === "budget") {
      this.#mostCost = limit.mostCost;
      this.#costScale = scale * limit.mostCost + extraCost;
      this.#mostMissed = present.missed;
      this.#missedScale = lossScale * (whole - present.missed) + extraCost * this.#price;
    } else {
      this.#mostMissed = limit.mostMissed;
      this.#missedScale = Math.min(
        scale * (whole - limit.mostMissed) + extraCost * this.#price,
        Math.max(0, limit.mostMissed - leastMissed) / 2,
      );
    }
  }

  /** In units of cost. */
  energyOf({ cost, missed }: Score): number {
    if (this.isHardConstraint) return missed > this.#mostMissed ? Infinity : cost;
    return (this.#isBudget ? exponentialPenalty(cost - this.#mostCost, this.#costScale) : cost) +
      exponentialPenalty(missed - this.#mostMissed, this.#missedScale) / this.#price;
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
