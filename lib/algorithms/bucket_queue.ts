import { release } from "../base/system/memory.ts";

const NONE = -1;
// The record of a vertex: its bucket, and its neighbours in that bucket's list.
const BUCKET = 0, PREVIOUS = 1, NEXT = 2, FIELDS = 3;
/** A bucket is the leading bits of a 32-bit float: its exponent, and this many bits more. */
const FRACTION_BITS = 5;

/**
 * Vertices by a priority of 0 or more that can change, each step in constant time. Priorities within
 * about 3% of each other may count as equal, and of equals the latest to arrive comes out first.
 */
export class BucketQueue {
  readonly #records: Int32Array<ArrayBuffer>;
  readonly #firsts = new Int32Array(256 << FRACTION_BITS).fill(NONE);
  /** A bit for each bucket that has a vertex, and one for each word of those that is not 0. */
  readonly #filled = new Int32Array(this.#firsts.length >> 5);
  readonly #filledWords = new Int32Array(this.#filled.length >> 5);
  readonly #float = new Float32Array(1);
  readonly #bits = new Int32Array(this.#float.buffer);
  #size = 0;

  constructor(vertexCount: number) {
    this.#records = new Int32Array(FIELDS * vertexCount).fill(NONE);
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /** Adds a vertex, or changes its priority. */
  set(vertex: number, priority: number): void {
    const records = this.#records;
    this.#float[0] = priority;
    const bucket = this.#bits[0] >> (23 - FRACTION_BITS);
    const former = records[FIELDS * vertex + BUCKET];
    if (bucket === former) return;
    if (former !== NONE) this.#remove(vertex);
    const next = this.#firsts[bucket];
    records[FIELDS * vertex + BUCKET] = bucket;
    records[FIELDS * vertex + PREVIOUS] = NONE;
    records[FIELDS * vertex + NEXT] = next;
    if (next !== NONE) records[FIELDS * next + PREVIOUS] = vertex;
    this.#firsts[bucket] = vertex;
    this.#filled[bucket >> 5] |= 1 << bucket;
    this.#filledWords[bucket >> 10] |= 1 << (bucket >> 5);
    this.#size++;
  }

  /** Takes out a vertex with the highest priority. */
  pop(): number {
    let group = this.#filledWords.length - 1;
    while (this.#filledWords[group] === 0) group--;
    const word = 32 * group + highestBit(this.#filledWords[group]);
    const vertex = this.#firsts[32 * word + highestBit(this.#filled[word])];
    this.#remove(vertex);
    return vertex;
  }

  /** Frees its memory now. It cannot be used afterwards. */
  dispose(): void {
    release(this.#records);
  }

  #remove(vertex: number): void {
    const records = this.#records;
    const bucket = records[FIELDS * vertex + BUCKET];
    const previous = records[FIELDS * vertex + PREVIOUS];
    const next = records[FIELDS * vertex + NEXT];
    records[FIELDS * vertex + BUCKET] = NONE;
    this.#size--;
    if (next !== NONE) records[FIELDS * next + PREVIOUS] = previous;
    if (previous !== NONE) records[FIELDS * previous + NEXT] = next;
    else this.#firsts[bucket] = next;
    if (previous !== NONE || next !== NONE) return;
    this.#filled[bucket >> 5] ^= 1 << bucket;
    if (this.#filled[bucket >> 5] === 0) this.#filledWords[bucket >> 10] ^= 1 << (bucket >> 5);
  }
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}
