// An upper bound on the sets that a budget can cover, by Lagrangian relaxation. Give each set a price
// from 0 to 1. A cover then has at most the sum of all (1 - price), plus the sums of the prices over its
// vertices' sets. The most that a budget can buy of those sums is a fractional knapsack problem.
import { release } from "../../../base/system/memory.ts";
import { costsOf, type Problem } from "../../../model/problem.ts";
import type { Cover } from "./cover.ts";
import type { CoverProblem } from "./cover_problem.ts";
import { knapsackBound } from "./knapsack_bound.ts";
import type { SubmodularParameters } from "./parameters.ts";

/** A knapsack's ratio is seldom below this share of the one before. */
const RATIO_GUESS = 0.7;

/** The prices of the stored sets, with what follows from them. Every other set has the price 1. */
class Prices {
  /** The sum of all (1 - price). */
  unpriced = 0;
  /** By candidate, the sum of its sets' prices. */
  readonly sums: Float64Array;
  readonly #prices: Float32Array<ArrayBuffer>;
  /** By set, how many candidates the latest knapsack has taken. */
  readonly #taken: Float32Array<ArrayBuffer>;

  /** A set that a good cover has never, once or more often starts at 1, 1/2 or 0. */
  constructor(private readonly problem: CoverProblem, { multiplicities }: Cover) {
    const { stored } = problem;
    this.sums = problem.candidateCounts.slice();
    this.#prices = new Float32Array(stored).fill(1);
    this.#taken = new Float32Array(stored);
    for (let set = 0; set < stored; set++) {
      if (multiplicities[set] > 0) this.#setPrice(set, multiplicities[set] === 1 ? 0.5 : 0);
    }
  }

  /** One step of the projected subgradient method, of a length that aims to lower the bound by `gap`. */
  step(ratio: number, mostCost: number, gap: number): void {
    const { problem } = this;
    const prices = this.#prices;
    const taken = this.#taken;
    this.#takeCandidates(ratio, mostCost);
    let squares = 0;
    for (let set = 0; set < problem.stored; set++) {
      const slope = taken[set] - 1;
      const canMove = slope > 0 ? prices[set] > 0 : prices[set] < 1;
      squares += slope * slope * +canMove;
    }
    const length = gap / Math.max(squares, 1);
    for (let set = 0; set < problem.stored; set++) {
      const price = Math.fround(Math.min(1, Math.max(0, prices[set] - length * (taken[set] - 1))));
      if (price !== prices[set]) this.#setPrice(set, price);
    }
    problem.work += problem.stored / 2 + this.sums.length / 2;
  }

  dispose(): void {
    [this.#prices, this.#taken].forEach(release);
  }

  /** Counts in `#taken` the candidates above a ratio. They may cost a little more than the budget. */
  #takeCandidates(ratio: number, mostCost: number): void {
    const { problem, sums } = this;
    const { costs, listStarts, setsOf } = problem;
    const taken = this.#taken.fill(0);
    const above: number[] = [];
    for (let c = 0; c < sums.length; c++) if (sums[c] > ratio * costs[c]) above.push(c);
    above.sort((a, b) => sums[b] / costs[b] - sums[a] / costs[a]);
    let costLeft = mostCost;
    for (const candidate of above) {
      const share = Math.min(1, costLeft / costs[candidate]);
      if (share <= 0) break;
      costLeft -= costs[candidate];
      for (let i = listStarts[candidate]; i < listStarts[candidate + 1]; i++) {
        taken[setsOf[i]] += share;
      }
      problem.work += (listStarts[candidate + 1] - listStarts[candidate]) / 2;
    }
  }

  #setPrice(set: number, price: number): void {
    const { problem, sums } = this;
    const { setStarts, members } = problem;
    const change = price - this.#prices[set];
    this.#prices[set] = price;
    this.unpriced -= change;
    for (let at = setStarts[set], end = setStarts[set + 1]; at < end; at++) {
      sums[members[at]] += change;
    }
    problem.work += 1 + (setStarts[set + 1] - setStarts[set]) / 4;
  }
}

/**
 * No vertices of `allowed` that cost at most `mostCost` together cover more sets than this. One that is no
 * candidate counts with all of its sets. It takes subgradient steps for as long as `goesOn`.
 *
 * @param lastRatio What the last target of the cover has gained for its cost.
 */
export function coverBound(
  cover: Cover,
  allowed: { vertices: Int32Array; problem: Problem },
  { mostCost, lastRatio }: { mostCost: number; lastRatio: number },
  { steps, firstShare, decay }: SubmodularParameters["cover"]["subgradient"],
  goesOn: () => boolean,
): number {
  const { problem } = cover;
  const { sets, coveredAnyway, candidates, counts } = problem;
  const prices = new Prices(problem, cover);
  let best = { bound: Infinity, unpriced: 0, sums: prices.sums };
  let ratio = lastRatio;
  for (let step = 0;; step++) {
    const knapsack = knapsackBound(prices.sums, problem.costs, mostCost, RATIO_GUESS * ratio);
    ratio = knapsack.ratio;
    const bound = coveredAnyway + prices.unpriced + knapsack.bound;
    if (bound < best.bound) best = { bound, unpriced: prices.unpriced, sums: prices.sums.slice() };
    if (step === steps || best.bound < cover.covered + 1 || !goesOn()) break;
    prices.step(knapsack.ratio, mostCost, firstShare * decay ** step * (bound - cover.covered));
  }
  prices.dispose();

  const { vertices } = allowed;
  const byVertex = counts.slice();
  for (let c = 0; c < candidates.length; c++) byVertex[candidates[c]] = best.sums[c];
  const values = new Float64Array(vertices.length);
  for (let i = 0; i < vertices.length; i++) values[i] = byVertex[vertices[i]];
  problem.work += vertices.length;
  const { bound } = knapsackBound(
    values,
    costsOf(allowed.problem, vertices),
    mostCost,
    RATIO_GUESS * ratio,
  );
  return Math.min(sets, coveredAnyway + best.unpriced + bound);
}
