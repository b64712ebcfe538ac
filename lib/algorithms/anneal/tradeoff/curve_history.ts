import type { Score } from "../../../model/objective.ts";

/** A point is compared with the curve as it was before this last share of the search's steps. */
const RECENT_SHARE = 1 / 3;
/** It is no improvement if that curve came within this share of both its cost and its reward. */
const TOLERANCE = 0.02;

/** The recent curves of a search, which tell whether more time would still move a point. */
export class CurveHistory {
  readonly #recent: Score[][] = [];
  #steps = 0;

  /** @param fewestSteps Until then, the search has tried too little for any point to have settled. */
  constructor(private readonly wholeReward: number, private readonly fewestSteps: number) {}

  /** Takes in the curve after a step. */
  add(curve: readonly Score[]): void {
    this.#steps++;
    this.#recent.push(curve.map(({ cost, missed }) => ({ cost, missed })));
    if (this.#recent.length > 1 + Math.ceil(RECENT_SHARE * this.#steps)) this.#recent.shift();
  }

  /** Whether a point of the latest curve has improved lately, or has had no chance to. */
  isStillImproving({ cost, missed }: Score): boolean {
    if (this.#steps < this.fewestSteps) return cost > 0;
    const mostMissed = missed + TOLERANCE * (this.wholeReward - missed);
    return !this.#recent[0].some((earlier) =>
      earlier.cost <= (1 + TOLERANCE) * cost && earlier.missed <= mostMissed
    );
  }
}
