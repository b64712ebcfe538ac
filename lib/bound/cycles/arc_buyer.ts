import type { Random } from "../../base/random.ts";
import { incomingOf, type Lists, weightAt } from "../../graph/graph.ts";
import { costOf, type Problem } from "../../model/problem.ts";

/** The prices of the arcs, and what the vertices chose under them. */
export interface Purchases {
  readonly prices: Float64Array;
  /** A running mean of how much of each arc was bought. */
  readonly usage: Float32Array;
  /** The same of how often each vertex chose to be a target. */
  readonly targetShares: Float32Array;
}

/**
 * Lets each vertex take the cheaper of two ways to be active: as a target, or by buying incoming
 * arcs up to its threshold. Of the last arc it may buy a part. Arcs are named by their places in the
 * incoming lists.
 */
export class ArcBuyer {
  readonly #incoming: Lists;
  /** The arcs of the current vertex that have a price, and that price for each unit of weight. */
  readonly #arcs: Int32Array;
  readonly #rates: Float64Array;
  /** The first `#whole` of `#arcs` are bought, and `#part` of the next. */
  #whole = 0;
  #part = 0;

  constructor(readonly problem: Problem, readonly purchases: Purchases, readonly random: Random) {
    const { offsets } = this.#incoming = incomingOf(problem);
    const most = offsets.reduce(
      (most, start, v) => Math.max(most, (offsets[v + 1] ?? 0) - start),
      0,
    );
    this.#arcs = new Int32Array(most + 1);
    this.#rates = new Float64Array(most);
  }

  /** What the vertex pays. Its choice enters `usage` with the share `novelty`. */
  pay(vertex: number, novelty: number): number {
    const { problem } = this, { prices, usage, targetShares } = this.purchases;
    const incoming = this.#incoming, arcs = this.#arcs;
    const start = incoming.offsets[vertex], end = incoming.offsets[vertex + 1];
    const threshold = problem.thresholds[vertex];
    let count = 0, free = 0;
    for (let arc = start; arc < end; arc++) {
      usage[arc] *= 1 - novelty;
      if (prices[arc] > 0) arcs[count++] = arc;
      else free += weightAt(incoming, arc);
    }
    const own = problem.forbidden[vertex] ? Infinity : costOf(problem, vertex);
    const bought = this.#buy(count, threshold - free);
    targetShares[vertex] += novelty * (+(bought >= own) - targetShares[vertex]);
    if (bought >= own) return own;
    for (let i = 0; i < this.#whole; i++) usage[arcs[i]] += novelty;
    if (this.#part > 0) usage[arcs[this.#whole]] += novelty * this.#part;
    const ofFree = novelty * Math.min(1, threshold / free);
    for (let arc = start; arc < end && ofFree > 0; arc++) {
      if (prices[arc] === 0) usage[arc] += ofFree;
    }
    return bought;
  }

  /** The least price of `need` units, found as by quickselect. No arc counts for more than that. */
  #buy(count: number, need: number): number {
    const { prices } = this.purchases,
      arcs = this.#arcs,
      rates = this.#rates,
      incoming = this.#incoming;
    const weightOf = (i: number): number => Math.min(weightAt(incoming, arcs[i]), need);
    this.#whole = this.#part = 0;
    if (need <= 0) return 0;
    for (let i = 0; i < count; i++) rates[i] = prices[arcs[i]] / weightOf(i);
    let paid = 0, left = need;
    for (let low = 0, high = count; low < high;) {
      const pivot = rates[low + this.random.below(high - low)];
      let cheaper = low, dearer = high, cheaperWeight = 0;
      for (let i = low; i < dearer;) {
        if (rates[i] > pivot) this.#swap(i, --dearer);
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
      for (; low < dearer; low++) {
        if (weightOf(low) >= left) {
          [this.#whole, this.#part] = [low, left / weightOf(low)];
          return paid + this.#part * prices[arcs[low]];
        }
        left -= weightOf(low);
        paid += prices[arcs[low]];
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
