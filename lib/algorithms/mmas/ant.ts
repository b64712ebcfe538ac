import type { Random } from "../../base/random.ts";
import { Cascade } from "../../model/cascade.ts";
import type { Problem } from "../../model/problem.ts";
import type { Ranking } from "./ranking.ts";

const NO_SLOT = -1;

/** How many of the best inactive vertices an ant chooses from. */
function candidateLimit(vertexCount: number): number {
  return Math.min(1000, Math.max(10, Math.floor(vertexCount / 100)));
}

/**
 * Builds target sets from a ranking, in about the time of one cascade.
 *
 * It draws every target. The authors' program by default takes the best candidate 7 times in 10,
 * which stays far above their published sizes; drawing meets them.
 */
export class Ant {
  readonly #cascade: Cascade;
  readonly #targets: Int32Array;
  /** In no order: exactly the inactive vertices among the first `#reach` of the ranking. */
  readonly #candidates: Int32Array;
  /** Where each vertex is in `#candidates`. A walk ends with all vertices active, so with none. */
  readonly #slots: Int32Array;
  #candidateCount = 0;
  #reach = 0;

  constructor(problem: Problem, readonly ranking: Ranking) {
    this.#cascade = new Cascade(problem);
    this.#targets = new Int32Array(problem.vertexCount);
    this.#candidates = new Int32Array(candidateLimit(problem.vertexCount));
    this.#slots = new Int32Array(problem.vertexCount).fill(NO_SLOT);
  }

  /** A valid set, in the order of choice. The next call overwrites it. */
  walk(random: Random): Int32Array {
    const cascade = this.#cascade;
    const targets = this.#targets;
    const { order, values } = this.ranking;
    const { missing } = cascade;
    cascade.reset();
    this.#reach = 0;
    let size = 0;
    for (let best = 0; !cascade.isComplete; size++) {
      while (missing[order[best]] <= 0) best++;
      this.#fillCandidates();
      const activeBefore = cascade.activeCount;
      targets[size] = this.#draw(values[order[best]], random);
      cascade.activate(targets[size]);
      this.#dropCandidates(activeBefore);
    }
    return targets.subarray(0, size);
  }

  /**
   * A candidate, with a probability in proportion to its value, by rejection. Neighbours in the
   * ranking mostly have similar values, and those that stand out are soon drawn and gone.
   */
  #draw(highestValue: number, random: Random): number {
    const candidates = this.#candidates;
    const { values } = this.ranking;
    for (;;) {
      const candidate = candidates[random.below(this.#candidateCount)];
      if (random.fraction() * highestValue < values[candidate]) return candidate;
    }
  }

  #fillCandidates(): void {
    const candidates = this.#candidates;
    const { order } = this.ranking;
    const { missing } = this.#cascade;
    let count = this.#candidateCount;
    let reach = this.#reach;
    for (; count < candidates.length && reach < order.length; reach++) {
      const vertex = order[reach];
      if (missing[vertex] <= 0) continue;
      this.#slots[vertex] = count;
      candidates[count++] = vertex;
    }
    this.#candidateCount = count;
    this.#reach = reach;
  }

  /** Removes the candidates that the cascade has activated since it had `activeBefore` active. */
  #dropCandidates(activeBefore: number): void {
    const candidates = this.#candidates;
    const slots = this.#slots;
    const { order: activated, activeCount } = this.#cascade;
    for (let i = activeBefore; i < activeCount; i++) {
      const slot = slots[activated[i]];
      if (slot === NO_SLOT) continue;
      const last = candidates[--this.#candidateCount];
      candidates[slot] = last;
      slots[last] = slot;
      slots[activated[i]] = NO_SLOT;
    }
  }
}
