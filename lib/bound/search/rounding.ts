import { DENOMINATOR, type ProofCluster } from "../proof.ts";
import type { ClusterPool } from "./cluster_pool.ts";

/**
 * Rounds the real multipliers of a pool, which may overload a vertex, to feasible whole multiples
 * of 1 / DENOMINATOR. It keeps those with the best bound.
 */
export class Rounding {
  /** The best bound so far. */
  value = 0;
  work = 0;
  readonly #pool: ClusterPool;
  /** Per vertex: its load, and later a cluster that holds it. All 0 between uses. */
  readonly #scratch: Int32Array;
  #best = {
    starts: new Int32Array(1),
    members: new Int32Array(),
    needs: new Int32Array(),
    multipliers: new Int32Array(),
  };

  constructor(pool: ClusterPool) {
    this.#pool = pool;
    this.#scratch = new Int32Array(pool.prices.length);
  }

  /** The clusters that prove `value`. */
  clusters(): ProofCluster[] {
    const { starts, members, needs, multipliers } = this.#best;
    return Array.from(multipliers, (multiplier, i) => {
      return { vertices: members.subarray(starts[i], starts[i + 1]), need: needs[i], multiplier };
    }).filter(({ multiplier }) => multiplier > 0);
  }

  update(): void {
    const pool = this.#pool, { count } = pool;
    const multipliers = this.#wholeMultipliers(), value = this.#valueOf(multipliers);
    this.work += 6 * pool.passWork;
    if (value <= this.value) return;
    this.value = value;
    const starts = pool.starts.slice(0, count + 1), members = pool.members.slice(0, starts[count]);
    this.#best = { starts, members, needs: pool.needs.slice(0, count), multipliers };
  }

  /**
   * Divides each multiplier by the highest load in its cluster, then raises each in turn by the
   * slack that is left.
   */
  #wholeMultipliers(): Int32Array<ArrayBuffer> {
    const { count, multipliers: real } = this.#pool;
    const truncated = new Int32Array(count);
    const multipliers = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      truncated[i] = Math.floor(real[i] * DENOMINATOR);
      this.#addLoad(i, truncated[i]);
    }
    for (let i = 0; i < count; i++) {
      if (truncated[i] > 0) {
        multipliers[i] = Math.floor(truncated[i] * DENOMINATOR / this.#highestLoad(i));
      }
    }
    for (let i = 0; i < count; i++) this.#addLoad(i, multipliers[i] - truncated[i]);
    for (let i = 0; i < count; i++) {
      if (multipliers[i] === 0) continue;
      const slack = DENOMINATOR - this.#highestLoad(i);
      multipliers[i] += slack;
      this.#addLoad(i, slack);
    }
    this.#clear();
    return multipliers;
  }

  /**
   * Clusters that overlap form a group. Groups have no target in common, so each one's sum is
   * rounded up.
   */
  #valueOf(multipliers: Int32Array): number {
    const { count, starts, members, needs, forbidden } = this.#pool, holders = this.#scratch;
    const parents = new Int32Array(count);
    const sums = new Float64Array(count);
    for (let cluster = 0; cluster < count; cluster++) {
      parents[cluster] = cluster;
      if (multipliers[cluster] === 0) continue;
      sums[cluster] = multipliers[cluster] * needs[cluster];
      for (let i = starts[cluster]; i < starts[cluster + 1]; i++) {
        if (forbidden[members[i]]) continue;
        let other = (holders[members[i]] || cluster + 1) - 1;
        holders[members[i]] = cluster + 1;
        while (parents[other] !== other) other = parents[other] = parents[parents[other]];
        if (other === cluster) continue;
        parents[other] = cluster;
        sums[cluster] += sums[other];
        sums[other] = 0;
      }
    }
    this.#clear();
    return sums.reduce((value, sum) => value + Math.ceil(sum / DENOMINATOR), 0);
  }

  #addLoad(cluster: number, load: number): void {
    const { starts, members, forbidden } = this.#pool;
    if (load === 0) return;
    for (let i = starts[cluster]; i < starts[cluster + 1]; i++) {
      if (!forbidden[members[i]]) this.#scratch[members[i]] += load;
    }
  }

  #highestLoad(cluster: number): number {
    const { starts, members } = this.#pool;
    let most = 0;
    for (let i = starts[cluster]; i < starts[cluster + 1]; i++) {
      most = Math.max(most, this.#scratch[members[i]]);
    }
    return most;
  }

  #clear(): void {
    const { count, starts, members } = this.#pool;
    for (let i = 0; i < starts[count]; i++) this.#scratch[members[i]] = 0;
  }
}
