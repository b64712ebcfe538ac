import type { Random } from "../../base/random.ts";
import { incomingOf, type Lists, weightAt } from "../../graph/graph.ts";
import { costOf, type Problem } from "../../model/problem.ts";

/** The Lagrangian prices of the arcs, and the moving averages of the solutions under them. */
export interface PrimalDualValues {
  readonly prices: Float64Array;
  /** For each arc, the moving average of the fraction of it that its head has used. */
  readonly usage: Float32Array;
  /** For each vertex, the moving average of whether it was a target. */
  readonly targetFrequencies: Float32Array;
}

/**
 * Solves the Lagrangian subproblem of one vertex at a time. The vertex is either a target at its
 * own cost, or covers its threshold with incoming arcs at their prices, whichever is cheaper. The
 * cover is a fractional knapsack, so one arc may be used in part. An arc is identified by its index
 * in the incoming lists.
 */
export class VertexSubproblem {
  readonly #incoming: Lists;
  /** The arcs of the current vertex that have a price, and that price for each unit of weight. */
  readonly #arcs: Int32Array;
  readonly #rates: Float64Array;
  /** The cover uses the first `#wholeArcs` of `#arcs`, and `#lastFraction` of the next one. */
  #wholeArcs = 0;
  #lastFraction = 0;

  constructor(
    readonly problem: Problem,
    readonly values: PrimalDualValues,
    readonly random: Random,
  ) {
    const { offsets } = this.#incoming = incomingOf(problem);
    const most = offsets.reduce(
      (most, start, v) => Math.max(most, (offsets[v + 1] ?? 0) - start),
      0,
    );
    this.#arcs = new Int32Array(most + 1);
    this.#rates = new Float64Array(most);
  }

  /**
   * The optimum of a vertex's subproblem. Its solution enters the averages with `averagingWeight`.
   */
  solve(vertex: number, averagingWeight: number): number {
    const { problem } = this;
    const { prices, usage, targetFrequencies } = this.values;
    const incoming = this.#incoming, arcs = this.#arcs;
    const start = incoming.offsets[vertex], end = incoming.offsets[vertex + 1];
    const threshold = problem.thresholds[vertex];
    let count = 0;
    let freeWeight = 0;
    for (let arc = start; arc < end; arc++) {
      usage[arc] *= 1 - averagingWeight;
      if (prices[arc] > 0) arcs[count++] = arc;
      else freeWeight += weightAt(incoming, arc);
    }
    const targetCost = problem.forbidden[vertex] ? Infinity : costOf(problem, vertex);
    const coverPrice = this.#cheapestCover(count, threshold - freeWeight);
    targetFrequencies[vertex] += averagingWeight *
      (+(coverPrice >= targetCost) - targetFrequencies[vertex]);
    if (coverPrice >= targetCost) return targetCost;
    for (let i = 0; i < this.#wholeArcs; i++) usage[arcs[i]] += averagingWeight;
    if (this.#lastFraction > 0) {
      usage[arcs[this.#wholeArcs]] += averagingWeight * this.#lastFraction;
    }
    const freeArcUsage = averagingWeight * Math.min(1, threshold / freeWeight);
    for (let arc = start; arc < end && freeArcUsage > 0; arc++) {
      if (prices[arc] === 0) usage[arc] += freeArcUsage;
    }
    return coverPrice;
  }

  /**
   * The least price of `need` units of weight from the first `count` arcs, found as by quickselect.
   * No arc's weight counts for more than `need`.
   */
  #cheapestCover(count: number, need: number): number {
    const { prices } = this.values;
    const arcs = this.#arcs;
    const rates = this.#rates;
    const incoming = this.#incoming;
    const weightOf = (i: number): number => Math.min(weightAt(incoming, arcs[i]), need);
    this.#wholeArcs = 0;
    this.#lastFraction = 0;
    if (need <= 0) return 0;
    for (let i = 0; i < count; i++) rates[i] = prices[arcs[i]] / weightOf(i);
    let total = 0;
    let left = need;
    for (let low = 0, high = count; low < high;) {
      const pivot = rates[low + this.random.below(high - low)];
      // Rates below the pivot end at `cheaper`, and those above it start at `costlier`.
      let cheaper = low;
      let costlier = high;
      let cheaperWeight = 0;
      for (let i = low; i < costlier;) {
        if (rates[i] > pivot) this.#swap(i, --costlier);
        else if (rates[i] === pivot) i++;
        else {
          cheaperWeight += weightOf(i);
          this.#swap(i++, cheaper++);
        }
      }
      if (cheaperWeight >= left) {
        high = cheaper;
        continue;
      }
      for (; low < costlier; low++) {
        if (weightOf(low) >= left) {
          [this.#wholeArcs, this.#lastFraction] = [low, left / weightOf(low)];
          return total + this.#lastFraction * prices[arcs[low]];
        }
        left -= weightOf(low);
        total += prices[arcs[low]];
      }
    }
    return Infinity;
  }

  #swap(i: number, j: number): void {
    const arcs = this.#arcs, rates = this.#rates, arc = arcs[i], rate = rates[i];
    arcs[i] = arcs[j], rates[i] = rates[j];
    arcs[j] = arc, rates[j] = rate;
  }
}
