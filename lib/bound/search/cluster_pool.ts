import { sharedArray } from "../../base/shared_array.ts";
import type { Problem } from "../../model/problem.ts";

/** A cluster is removed after this many updates in a row that leave its multiplier at 0. */
const MOST_IDLE_UPDATES = 200;
/** Steps near a multiplier's optimum are lengthened by this factor, to converge faster. */
const OVER_RELAXATION = 1.5;
/** A logarithm and an exponential cost about as much as this many edge visits. */
const WORK_PER_CLUSTER = 20;
/** The members of all clusters together, so that their places fit 32 bits. */
const MOST_MEMBERS = 2 ** 30;

function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(2 * length);
  larger.set(array);
  return larger;
}

/**
 * The restricted master problem: the clusters found so far, and the packing linear program for
 * their multipliers. It maximises the sum of multiplier times need, while the multipliers at each
 * vertex, its load, add up to at most 1. An exponential penalty replaces that constraint, and gives
 * each vertex the dual price `exp(sharpness * (load - 1))`. The prices are a fractional target set.
 */
export class ClusterPool {
  count = 0;
  work = 0;
  /** The members of cluster `c` are `members[starts[c] .. starts[c + 1] - 1]`. */
  starts = new Int32Array(8);
  members = new Int32Array(16);
  /** The targets that each cluster needs while everything outside it is active. */
  needs = new Int32Array(8);
  multipliers = new Float64Array(8);
  /** 0 for a vertex that is forbidden or in no cluster. */
  readonly prices: Float64Array;
  readonly forbidden: Uint8Array;
  #idle = new Int32Array(8);
  #sharpness = 8;

  constructor({ vertexCount, forbidden }: Problem) {
    this.forbidden = forbidden;
    this.prices = sharedArray(Float64Array, vertexCount);
  }

  /** The work of one pass over all clusters. */
  get passWork(): number {
    return this.starts[this.count] + WORK_PER_CLUSTER * this.count;
  }

  add(vertices: Int32Array, need: number): void {
    if (this.starts[this.count] + vertices.length > MOST_MEMBERS) return;
    const cluster = this.count++, start = this.starts[cluster];
    this.starts = withRoom(this.starts, this.count + 1);
    this.members = withRoom(this.members, start + vertices.length);
    this.needs = withRoom(this.needs, this.count);
    this.multipliers = withRoom(this.multipliers, this.count);
    this.#idle = withRoom(this.#idle, this.count);
    this.members.set(vertices, start);
    this.starts[cluster + 1] = start + vertices.length;
    this.needs[cluster] = need;
    this.multipliers[cluster] = this.#idle[cluster] = 0;
    const priceAtNoLoad = Math.exp(-this.#sharpness);
    for (const vertex of vertices) {
      if (!this.forbidden[vertex]) this.prices[vertex] ||= priceAtNoLoad;
    }
    this.updateMultipliers(cluster, cluster + 1);
  }

  /**
   * Coordinate ascent: sets the multiplier of each of the clusters `from..to-1` in turn, so that
   * the prices of its members add up to its need.
   */
  updateMultipliers(from: number, to: number): void {
    const { prices, members, starts, multipliers } = this, sharpness = this.#sharpness;
    for (let cluster = from; cluster < to; cluster++) {
      let price = 0;
      for (let i = starts[cluster]; i < starts[cluster + 1]; i++) price += prices[members[i]];
      const ratio = this.needs[cluster] / price;
      if (ratio <= 1 && multipliers[cluster] === 0) {
        this.#idle[cluster]++;
        continue;
      }
      const relaxation = Math.abs(ratio - 1) < 0.3 ? OVER_RELAXATION : 1;
      const step = Math.max(-multipliers[cluster], relaxation * Math.log(ratio) / sharpness);
      this.#idle[cluster] = 0;
      multipliers[cluster] += step;
      this.#scalePrices(cluster, Math.exp(step * sharpness));
    }
    this.work += starts[to] - starts[from] + WORK_PER_CLUSTER * (to - from);
  }

  /**
   * Removes idle clusters and recomputes the prices. With a higher sharpness the penalty is closer
   * to the hard constraint, so the loads come closer to 1.
   */
  refresh(sharpness: number): void {
    const { prices, members, forbidden } = this;
    for (let i = 0; i < this.starts[this.count]; i++) prices[members[i]] = 0;
    this.#removeIdle();
    this.#sharpness = sharpness;
    const priceAtNoLoad = Math.exp(-sharpness);
    for (let i = 0; i < this.starts[this.count]; i++) {
      if (!forbidden[members[i]]) prices[members[i]] = priceAtNoLoad;
    }
    for (let cluster = 0; cluster < this.count; cluster++) {
      this.#scalePrices(cluster, Math.exp(sharpness * this.multipliers[cluster]));
    }
    this.work += 2 * this.passWork;
  }

  #scalePrices(cluster: number, factor: number): void {
    const { prices, members, starts } = this;
    for (let i = starts[cluster]; i < starts[cluster + 1]; i++) prices[members[i]] *= factor;
  }

  #removeIdle(): void {
    const { members, starts } = this;
    let kept = 0, end = 0;
    for (let cluster = 0; cluster < this.count; cluster++) {
      if (this.#idle[cluster] >= MOST_IDLE_UPDATES) continue;
      const from = starts[cluster], to = starts[cluster + 1];
      starts[kept] = end;
      for (let i = from; i < to; i++) members[end++] = members[i];
      this.needs[kept] = this.needs[cluster];
      this.multipliers[kept] = this.multipliers[cluster];
      this.#idle[kept++] = this.#idle[cluster];
    }
    starts[kept] = end;
    this.count = kept;
  }
}
