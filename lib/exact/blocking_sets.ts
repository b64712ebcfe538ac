import { CLUSTER_CAPACITY } from "./cluster_cascade.ts";

/** The words in a mask with one bit for each position of a cluster. */
export const WORDS = CLUSTER_CAPACITY / 32;

/** Hard proofs gain from thousands of sets. The start of each mask must fit a 16-bit list entry. */
const MOST_SETS = 4096;

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * The blocking sets found in a cluster, as bit masks. Each must hold a target. Every level of a
 * search has a list of those that its targets miss; the lists lie on one stack.
 */
export class BlockingSets {
  count = 0;
  /** How many words of a mask are in use. */
  words = 1;
  readonly #masks = new Int32Array((MOST_SETS + CLUSTER_CAPACITY) * WORDS);
  readonly #lists = new Int16Array((MOST_SETS + CLUSTER_CAPACITY) * (CLUSTER_CAPACITY + 2));
  /** The list of a level ends where that of the next one starts. */
  readonly #starts = new Int32Array(CLUSTER_CAPACITY + 4);
  readonly #packed = new Int32Array(WORDS);

  /** Lists a new set for `level`. With no room to keep it, it lasts only while that level does. */
  add(level: number, mask: Int32Array): void {
    const start = WORDS * (this.count < MOST_SETS ? this.count++ : MOST_SETS + level);
    for (let w = 0; w < WORDS; w++) this.#masks[start + w] = mask[w];
    this.#lists[this.#starts[level + 1]++] = start;
  }

  listLength(level: number): number {
    return this.#starts[level + 1] - this.#starts[level];
  }

  /** Lists for level 0 the sets that lie within `mask`. */
  listWithin(mask: Int32Array): void {
    let end = 0;
    for (let set = 0; set < this.count; set++) {
      let outside = 0;
      for (let w = 0; w < this.words; w++) outside |= this.#masks[set * WORDS + w] & ~mask[w];
      if (outside === 0) this.#lists[end++] = set * WORDS;
    }
    this.#starts[1] = end;
  }

  /** Adds to the list of `level` the sets from number `first` on. */
  listNewer(level: number, first: number): void {
    for (let set = first; set < this.count; set++) {
      this.#lists[this.#starts[level + 1]++] = set * WORDS;
    }
  }

  /** Lists for the next level the sets of `level` that lack `vertex`. */
  listWithout(level: number, vertex: number): void {
    const lists = this.#lists, masks = this.#masks, stop = this.#starts[level + 1];
    let end = stop;
    for (let i = this.#starts[level]; i < stop; i++) {
      lists[end] = lists[i];
      end += (~masks[lists[i] + (vertex >> 5)] >>> vertex) & 1;
    }
    this.#starts[level + 2] = end;
  }

  /**
   * Writes to `choices` the fewest `allowed` vertices of which one must be a target, and returns
   * their number: 0 if `targets` cannot hit all listed sets. Both masks start at `level * WORDS`.
   */
  choose(level: number, targets: number, allowed: Int32Array, choices: Int32Array): number {
    const masks = this.#masks, packed = this.#packed, words = this.words, base = level * WORDS;
    let fewest = CLUSTER_CAPACITY + 1, best = -1, disjoint = 0;
    for (let w = 0; w < words; w++) packed[w] = 0;
    for (let i = this.#starts[level], end = this.#starts[level + 1]; i < end; i++) {
      const set = this.#lists[i];
      let size = 0;
      let overlap = 0;
      for (let w = 0; w < words; w++) {
        const word = masks[set + w] & allowed[base + w];
        size += countBits(word);
        overlap |= word & packed[w];
      }
      if (size < fewest) fewest = size, best = set;
      if (overlap !== 0) continue;
      if (size === 0 || ++disjoint > targets) return 0;
      for (let w = 0; w < words; w++) packed[w] |= masks[set + w] & allowed[base + w];
    }
    let size = 0;
    for (let w = 0; w < words; w++) {
      // As many disjoint sets as targets leave no target for a vertex outside them.
      if (disjoint === targets) allowed[base + w] &= packed[w];
      choices[base + w] = allowed[base + w] & (best < 0 ? -1 : masks[best + w]);
      size += countBits(choices[base + w]);
    }
    return size;
  }

  /** Like {@linkcode choose} for the last target, which must lie in every listed set. */
  chooseLast(level: number, allowed: Int32Array, choices: Int32Array): number {
    const start = this.#starts[level], end = this.#starts[level + 1];
    let size = 0;
    for (let w = 0; w < this.words; w++) {
      let common = allowed[level * WORDS + w];
      for (let i = start; i < end && common !== 0; i++) common &= this.#masks[this.#lists[i] + w];
      choices[level * WORDS + w] = common;
      size += countBits(common);
    }
    return size;
  }
}
