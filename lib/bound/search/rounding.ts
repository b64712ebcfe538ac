import { DENOMINATOR, type ProofCluster } from "../proof.ts";
import type { ClusterPool } from "./cluster_pool.ts";

/** Turns the soft multipliers of a pool into whole ones that overload no vertex, and keeps the best. */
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

  /** Scales each cluster by its fullest vertex, then lets each in turn take the room that is left. */
  #wholeMultipliers(): Int32Array<ArrayBuffer> {
    const { count, multipliers: soft } = this.#pool;
    const rough = new Int32Array(count), multipliers = new Int32Array(count);
    for (let i = 0; i < count; i++) this.#addLoad(i, rough[i] = Math.floor(soft[i] * DENOMINATOR));
    for (let i = 0; i < count; i++) {
      if (rough[i] > 0) multipliers[i] = Math.floor(rough[i] * DENOMINATOR / this.#fullest(i));
    }
    for (let i = 0; i < count; i++) this.#addLoad(i, multipliers[i] - rough[i]);
    for (let i = 0; i < count; i++) {
      if (multipliers[i] === 0) continue;
      const room = DENOMINATOR - this.#fullest(i);
      multipliers[i] += room;
      this.#addLoad(i, room);
    }
    this.#clear();
    return multipliers;
  }

  /** Clusters that overlap form a group. Groups share no target, so each one's sum is rounded up. */
  #valueOf(multipliers: Int32Array): number {
    const { count, starts, members, needs, forbidden } = this.#pool, holders = this.#scratch;
    const leaders = new Int32Array(count), sums = new Float64Array(count);
    for (let cluster = 0; cluster < count; cluster++) {
      leaders[cluster] = cluster;
      if (multipliers[cluster] === 0) continue;
      sums[cluster] = multipliers[cluster] * needs[cluster];
      for (let i = starts[cluster]; i < starts[cluster + 1]; i++) {
        if (forbidden[members[i]]) continue;
        let other = (holders[members[i]] || cluster + 1) - 1;
        holders[members[i]] = cluster + 1;
        while (leaders[other] !== other) other = leaders[other] = leaders[leaders[other]];
        if (other === cluster) continue;
        leaders[other] = cluster;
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

  #fullest(cluster: number): number {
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
