import { mix } from "../../base/random.ts";

/** The most cycles, which a `Set` of their hashes can hold. */
const MOST_CYCLES = 8_000_000;
/** A cycle is removed after this many calls of `removeIdle` in a row with a multiplier of 0. */
const MOST_IDLE_CALLS = 8;

/** The cut pool: the cycles whose inequalities are relaxed, as lists of arcs. */
export class CyclePool {
  /** The arcs of cycle `c` are `arcs[starts[c] .. starts[c + 1] - 1]`. */
  readonly starts = [0];
  readonly arcs: number[] = [];
  /** The multipliers that gave the best bound so far. */
  readonly multipliers: number[] = [];
  /** The scale of each multiplier's steps: the least cost of a vertex on its cycle. */
  readonly scales: number[] = [];
  readonly #idle: number[] = [];
  readonly #hashes = new Set<number>();

  get count(): number {
    return this.multipliers.length;
  }

  /** Adds a cycle unless it is known, or the pool is full. */
  add(arcs: number[] | Int32Array, scale: number): void {
    const hash = hashOf(arcs, 0, arcs.length);
    if (
      this.#hashes.has(hash) || this.arcs.length > 4 * MOST_CYCLES || this.count === MOST_CYCLES
    ) return;
    this.#hashes.add(hash);
    for (const arc of arcs) this.arcs.push(arc);
    this.starts.push(this.arcs.length);
    this.multipliers.push(0);
    this.scales.push(scale);
    this.#idle.push(0);
  }

  removeIdle(): void {
    const { starts, arcs, multipliers, scales } = this, idle = this.#idle;
    let kept = 0, end = 0;
    for (let cycle = 0; cycle < this.count; cycle++) {
      const from = starts[cycle], to = starts[cycle + 1];
      idle[kept] = multipliers[cycle] > 0 ? 0 : idle[cycle] + 1;
      if (idle[kept] >= MOST_IDLE_CALLS) {
        this.#hashes.delete(hashOf(arcs, from, to));
        continue;
      }
      starts[kept] = end;
      for (let i = from; i < to; i++) arcs[end++] = arcs[i];
      multipliers[kept] = multipliers[cycle];
      scales[kept++] = scales[cycle];
    }
    starts[kept] = arcs.length = end;
    starts.length = kept + 1;
    multipliers.length = scales.length = idle.length = kept;
  }
}

/** The same wherever a cycle starts. A collision only keeps a cycle out of the pool. */
function hashOf(arcs: ArrayLike<number>, from: number, to: number): number {
  let hash = 0;
  for (let i = from; i < to; i++) hash = (hash + mix(arcs[i] + 1)) | 0;
  return hash;
}
