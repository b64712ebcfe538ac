import { clamped, lesser } from "../../../base/branchless.ts";
import { sortRange } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";

/** Times lie in `0..TIME_RANGE-1`, which leaves a bit of a 32-bit integer for the critical flag. */
export const TIME_RANGE = 2 ** 30;

/** Up to this many neighbours are sorted outright; more are first spread over buckets. */
const FEW = 12;
/** A gap that costs this many temperatures more than the best is never drawn: e^-9 is 0.0001. */
const NEGLIGIBLE = 9;
/** Keeps a draw off the two ends, where a gap may have no odds. */
const INSET = 1e-7;

/**
 * Draws a vertex's new time from the Boltzmann distribution. Between two consecutive neighbours the
 * cost is constant: the vertex's own capped deficit, plus 1 for each critical neighbour before it.
 * A neighbour is critical if its own cost would be 1 lower with this vertex before it.
 *
 * A draw is over-relaxed: it mirrors the old time within that distribution, give or take some noise.
 * That keeps the distribution, and the order changes faster than by independent draws.
 */
export class GapSampler {
  /** To be filled before a draw: twice each neighbour's time, plus 1 if it is critical. */
  readonly keys: Int32Array;
  readonly #random: Random;
  readonly #sorted: Int32Array;
  /** For each bucket, how many non-critical and how many critical neighbours it holds. */
  readonly #counts: Int32Array;
  readonly #next: Int32Array;
  /** The gaps that may be drawn: first time, number of times, cost. */
  readonly #gaps: Int32Array;
  readonly #cumulativeOdds: Float64Array;
  /** The odds of a gap by how much more it costs than the best, up to `#margin`; then 0. */
  readonly #boltzmann = new Float64Array(64);
  #margin = 0;

  /** @param noise On a mirrored draw, as a share of the whole distribution. */
  constructor(highestDegree: number, random: Random, private readonly noise: number) {
    const room = highestDegree + 2;
    this.#random = random;
    this.keys = new Int32Array(room);
    this.#sorted = new Int32Array(room);
    this.#counts = new Int32Array(2 * room);
    this.#next = new Int32Array(room);
    this.#gaps = new Int32Array(6 * room);
    this.#cumulativeOdds = new Float64Array(2 * room);
  }

  /** The temperature, in units of one missing supporter. */
  set temperature(temperature: number) {
    const boltzmann = this.#boltzmann.fill(0);
    this.#margin = Math.min(boltzmann.length - 2, Math.floor(NEGLIGIBLE * temperature));
    for (let i = 0; i <= this.#margin; i++) boltzmann[i] = Math.exp(-i / temperature);
  }

  /** A time that no neighbour has, for a vertex at the time `own` with `degree` keys whose cost stops at `cap`. */
  draw(degree: number, threshold: number, cap: number, own: number): number {
    if (degree > FEW) return this.#pick(this.#listLikelyGaps(degree, threshold, cap), own);
    this.#sortFew(degree);
    return this.#pick(this.#listGaps(0, 0, degree, 0, TIME_RANGE, 0, threshold, cap), own);
  }

  /** Sorts by counting each key's rank, which has no branch to mispredict. */
  #sortFew(count: number): void {
    const keys = this.keys;
    const ranks = this.#next;
    const sorted = this.#sorted;
    for (let i = 0; i < count; i++) {
      const key = keys[i];
      let rank = 0;
      for (let j = 0; j < i; j++) {
        const isBefore = +(keys[j] <= key);
        rank = (rank + isBefore) | 0;
        ranks[j] = (ranks[j] + 1 - isBefore) | 0;
      }
      ranks[i] = rank;
    }
    for (let i = 0; i < count; i++) sorted[ranks[i]] = keys[i];
  }

  /** Lists the gaps of those buckets of time that can hold a cheap one, and sorts only them. */
  #listLikelyGaps(degree: number, threshold: number, cap: number): number {
    const keys = this.keys;
    const sorted = this.#sorted;
    const counts = this.#counts;
    const next = this.#next;
    // Two to four neighbours a bucket, on average.
    const bits = 30 - Math.clz32(degree);
    const shift = 31 - bits;
    const bucketCount = 1 << bits;
    for (let i = 0; i < degree; i++) counts[((keys[i] >> shift) << 1) | (keys[i] & 1)]++;

    let leastCost = Math.min(threshold, cap) | 0;
    for (let bucket = 0, rank = 0, criticalBefore = 0; bucket < bucketCount; bucket++) {
      next[bucket] = rank;
      criticalBefore = (criticalBefore + counts[2 * bucket + 1]) | 0;
      rank = (rank + counts[2 * bucket] + counts[2 * bucket + 1]) | 0;
      leastCost = lesser(leastCost, criticalBefore + clamped(threshold - rank, cap));
    }
    for (let i = 0; i < degree; i++) sorted[next[keys[i] >> shift]++] = keys[i];

    const width = TIME_RANGE >> bits;
    const most = (leastCost + this.#margin) | 0;
    let gapCount = 0;
    for (let bucket = 0, from = 0, criticalBefore = 0; bucket < bucketCount; bucket++) {
      const to = next[bucket];
      if (criticalBefore + clamped(threshold - to, cap) <= most) {
        sortRange(sorted, from, to);
        const start = Math.imul(bucket, width);
        gapCount = this.#listGaps(
          gapCount,
          from,
          to,
          start,
          start + width,
          criticalBefore,
          threshold,
          cap,
        );
      }
      criticalBefore = (criticalBefore + counts[2 * bucket + 1]) | 0;
      counts[2 * bucket] = counts[2 * bucket + 1] = 0;
      from = to;
    }
    return gapCount;
  }

  /** Appends the gaps around the sorted keys `from..to-1`, within the times `start..end-1`. */
  #listGaps(
    gapCount: number,
    from: number,
    to: number,
    start: number,
    end: number,
    firstCriticalBefore: number,
    threshold: number,
    cap: number,
  ): number {
    const sorted = this.#sorted;
    const gaps = this.#gaps;
    let count = gapCount | 0;
    let first = start | 0;
    let criticalBefore = firstCriticalBefore | 0;
    for (let rank = from | 0; rank <= to; rank++) {
      const limit = rank < to ? sorted[rank] >> 1 : end | 0;
      gaps[3 * count] = first;
      gaps[3 * count + 1] = limit - first;
      gaps[3 * count + 2] = criticalBefore + clamped(threshold - rank, cap);
      count = (count + +(limit > first)) | 0;
      criticalBefore = (criticalBefore + (sorted[rank] & 1)) | 0;
      first = (limit + 1) | 0;
    }
    return count;
  }

  #pick(gapCount: number, own: number): number {
    const gaps = this.#gaps;
    const cumulativeOdds = this.#cumulativeOdds;
    const boltzmann = this.#boltzmann;
    let leastCost = gaps[2];
    let total = 0;
    let before = 0;
    for (let i = 1; i < gapCount; i++) leastCost = lesser(leastCost, gaps[3 * i + 2]);
    for (let i = 0; i < gapCount; i++) {
      const length = gaps[3 * i + 1];
      const odds = boltzmann[lesser(gaps[3 * i + 2] - leastCost, 63)];
      before += odds * clamped(own - gaps[3 * i], length);
      cumulativeOdds[i] = total += length * odds;
    }
    const noisy = Math.abs(before + (this.#random.fraction() - 0.5) * this.noise * total);
    const point = Math.abs(total - noisy) * (1 - 2 * INSET) + INSET * total;
    let gap = 0;
    for (let i = 0; i < gapCount; i++) gap = (gap + +(cumulativeOdds[i] < point)) | 0;
    const rest = (cumulativeOdds[gap] - point) /
      boltzmann[lesser(gaps[3 * gap + 2] - leastCost, 63)];
    return gaps[3 * gap] + clamped((gaps[3 * gap + 1] - rest) | 0, gaps[3 * gap + 1] - 1);
  }
}
