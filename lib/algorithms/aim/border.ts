import type { Score } from "../../model/goal.ts";

/** The fewest targets, or their worth, that a search may stray from the border at little expense. */
const NARROWEST = 2;
/** This many widths out, the walls stop growing steeper, so that energies keep their precision. */
const STEEPEST = 8, STEEPEST_SLOPE = Math.exp(STEEPEST);
/** Under a budget, the share of its reward that a set may lose in one slice at little expense. */
const GUARD = 0.1;
/** How far the price may move from its first value, as a factor. */
const PRICE_RANGE = 1e4;

/** Rises with slope 1 at 0, more steeply above, and less so below. */
function wall(distance: number, width: number): number {
  const widths = distance / width;
  return width * (widths < STEEPEST ? Math.exp(widths) : STEEPEST_SLOPE * (1 + widths - STEEPEST));
}

/**
 * Makes one energy of cost and reward, which holds a search near a budget or a coverage. Close to the
 * border it is `cost + missed / price`, and the price is steered so that the search keeps crossing.
 * A price alone would not hold it, since one target can tip or collapse a whole cascade.
 */
export class Border {
  /** The reward that a unit of cost is worth. */
  #price: number;
  readonly #firstPrice: number;
  #isBudget = false;
  #cost = 0;
  #missed = 0;
  #costWidth = 0;
  #missedWidth = 0;

  /** @param reach The reward of all vertices, and the least that a set can miss if that is known. */
  constructor(price: number, private readonly reach: { whole: number; leastMissed: number }) {
    this.#price = this.#firstPrice = price;
  }

  /** Whether no reward may be given up, so that only swaps remain. */
  get isHard(): boolean {
    return this.#missedWidth === 0;
  }

  /** Holds a search at a cost. `width` is a share of that, and `unit` what a target costs. */
  holdCost(cost: number, present: Score, width: number, unit: number): void {
    this.#isBudget = true;
    this.#cost = cost;
    this.#costWidth = width * cost + NARROWEST * unit;
    this.#missed = present.missed;
    this.#missedWidth = this.#rewardWidth(GUARD, unit);
  }

  /** Holds a search at a missed reward. */
  holdMissed(missed: number, width: number, unit: number): void {
    this.#isBudget = false;
    this.#missed = missed;
    const room = Math.max(0, missed - this.reach.leastMissed);
    this.#missedWidth = Math.min(this.#rewardWidth(width, unit), room / 2);
  }

  /** In units of cost. */
  energyOf({ cost, missed }: Score): number {
    if (this.isHard) return missed > this.#missed ? Infinity : cost;
    return (this.#isBudget ? wall(cost - this.#cost, this.#costWidth) : cost) +
      wall(missed - this.#missed, this.#missedWidth) / this.#price;
  }

  /** Raises the price by a factor if a set costs or gains more than it has to, and else lowers it. */
  steer({ cost, missed }: Score, factor: number): void {
    const isTooMuch = this.#isBudget ? cost > this.#cost : missed <= this.#missed;
    this.#price = isTooMuch
      ? Math.min(this.#price * factor, this.#firstPrice * PRICE_RANGE)
      : Math.max(this.#price / factor, this.#firstPrice / PRICE_RANGE);
  }

  #rewardWidth(share: number, unit: number): number {
    return share * (this.reach.whole - this.#missed) + NARROWEST * unit * this.#price;
  }
}
