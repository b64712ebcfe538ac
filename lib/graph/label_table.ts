import { mix } from "../base/random.ts";
import { checkMemory, release, resized } from "../base/system/memory.ts";
import type { Labels } from "./graph.ts";
import { directNumber, type LabelBatch } from "./label_batch.ts";
import { checkLimit } from "./limits.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Smaller indexes take more time to free and build again than their memory is worth. */
const SMALLEST_COMPACTED = 2 ** 22;

/** FNV-1a, mixed so that its low bits can pick a slot. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return mix(hash);
}

/** Numbers labels in the order of their first appearance, and holds them as UTF-8 in one array. */
export class LabelTable implements Labels {
  count = 0;
  /** The label of `v` is `text[offsets[v] .. offsets[v + 1] - 1]`. */
  #text = new Uint8Array(256);
  #offsets = new Int32Array(64);
  /** For a label that is a small number, its vertex plus 1. */
  #byNumber = new Int32Array(64);
  /** For the others, open addressing over pairs of a hash and a vertex plus 1, at most half full. */
  #slots = new Int32Array(64);
  #usedSlots = 0;
  /** The vertices below this are in the two indexes. */
  #indexed = 0;
  #encoded = new Uint8Array(64);

  /** The bytes of all labels, to look at only. */
  get storage(): { text: Uint8Array; offsets: Int32Array } {
    return { text: this.#text, offsets: this.#offsets };
  }

  /** Whether every label is a small whole number. */
  get hasOnlyNumbers(): boolean {
    this.#completeIndex();
    return this.#usedSlots === 0;
  }

  get(vertex: number): string {
    return decoder.decode(this.#text.subarray(this.#offsets[vertex], this.#offsets[vertex + 1]));
  }

  find(label: string): number {
    if (!label.isWellFormed()) return -1;
    const length = this.#encode(label);
    return this.findBytes(this.#encoded, 0, length);
  }

  /** The vertex with this label, which is added if it is new. */
  intern(label: string): number {
    const length = this.#encode(label);
    return this.internBytes(this.#encoded, 0, length);
  }

  findBytes(bytes: Uint8Array, start: number, end: number): number {
    this.#completeIndex();
    const number = directNumber(bytes, start, end);
    if (number >= 0) return this.#findNumber(number);
    const slots = this.#slots, mask = slots.length - 2, hash = hashOf(bytes, start, end);
    for (let slot = hash & mask;; slot = (slot + 2) & mask) {
      const vertex = slots[slot + 1] - 1;
      if (vertex < 0 || (slots[slot] === hash && this.#is(vertex, bytes, start, end))) {
        return vertex;
      }
    }
  }

  internBytes(bytes: Uint8Array, start: number, end: number): number {
    const known = this.findBytes(bytes, start, end);
    return known >= 0 ? known : this.#append(bytes, start, end);
  }

  /**
   * Goes through a batch from an index on, and gives a vertex to each direct number that has none yet. It
   * stops at the first other label without one, and returns that index, or else the batch's count.
   */
  internNumbers(bytes: Uint8Array, batch: LabelBatch, from: number): number {
    const { count, starts, ends, numbers, vertices } = batch;
    this.#completeIndex();
    for (let i = from; i < count; i++) {
      if (vertices[i] >= 0) continue;
      if (numbers[i] < 0) return i;
      vertices[i] = this.#findNumber(numbers[i]);
      if (vertices[i] >= 0) continue;
      vertices[i] = this.#append(bytes, starts[i], ends[i]);
      this.#indexNumber(numbers[i], this.#indexed++);
    }
    return count;
  }

  /**
   * Looks many labels up at once. Finding one takes three reads that miss the cache, each waiting
   * for the last; done step by step for a whole batch, the waits overlap. After a clash of hashes,
   * this may give -1 for a known label, so a caller asks again for each that was not found.
   */
  findBatch(bytes: Uint8Array, batch: LabelBatch): void {
    const { count, starts, ends, numbers, hashes, vertices } = batch;
    if (this.hasOnlyNumbers) {
      const byNumber = this.#byNumber, { length } = byNumber;
      for (let i = 0; i < count; i++) {
        vertices[i] = numbers[i] >>> 0 < length ? byNumber[numbers[i]] - 1 : -1;
      }
      return;
    }
    const slots = this.#slots, mask = slots.length - 2, offsets = this.#offsets, text = this.#text;
    for (let i = 0; i < count; i++) hashes[i] = hashOf(bytes, starts[i], ends[i]);
    for (let i = 0; i < count; i++) vertices[i] = slots[hashes[i] & mask];
    for (let i = 0; i < count; i++) {
      let slot = hashes[i] & mask;
      while (slots[slot] !== hashes[i] && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      vertices[i] = numbers[i] < 0 ? slots[slot + 1] - 1 : this.#findNumber(numbers[i]);
    }
    // These two loops only bring the labels into the cache.
    for (let i = 0; i < count; i++) hashes[i] = offsets[vertices[i] + 1];
    for (let i = 0; i < count; i++) {
      const vertex = Math.max(0, vertices[i]);
      hashes[i] = text[offsets[vertex]] + text[offsets[vertex + 1] - 1];
    }
    for (let i = 0; i < count; i++) {
      if (vertices[i] >= 0 && !this.#is(vertices[i], bytes, starts[i], ends[i])) vertices[i] = -1;
    }
  }

  /** Frees the indexes if they are large. The next look-up builds them again. */
  compact(): void {
    if (this.#byNumber.byteLength + this.#slots.byteLength < SMALLEST_COMPACTED) return;
    this.#text = resized(this.#text, this.#offsets[this.count] + 1);
    this.#offsets = resized(this.#offsets, this.count + 1);
    this.#byNumber = resized(this.#byNumber, 64).fill(0);
    this.#slots = resized(this.#slots, 64).fill(0);
    this.#usedSlots = this.#indexed = 0;
  }

  #append(bytes: Uint8Array, start: number, end: number): number {
    const from = this.#offsets[this.count], to = from + end - start;
    checkLimit(this.count + 1, "vertices");
    checkLimit(to, "bytes of labels");
    if (to > this.#text.length) this.#text = resized(this.#text, 2 * to);
    if (this.count + 2 > this.#offsets.length) {
      this.#offsets = resized(this.#offsets, 2 * this.#offsets.length);
    }
    const text = this.#text;
    for (let i = start, j = from; i < end;) text[j++] = bytes[i++];
    this.#offsets[++this.count] = to;
    return this.count - 1;
  }

  #encode(label: string): number {
    if (3 * label.length > this.#encoded.length) this.#encoded = new Uint8Array(6 * label.length);
    return encoder.encodeInto(label, this.#encoded).written;
  }

  #findNumber(number: number): number {
    return number >= 0 && number < this.#byNumber.length ? this.#byNumber[number] - 1 : -1;
  }

  #is(vertex: number, bytes: Uint8Array, start: number, end: number): boolean {
    const text = this.#text, shift = this.#offsets[vertex] - start;
    if (this.#offsets[vertex + 1] !== end + shift) return false;
    for (let i = start; i < end; i++) if (bytes[i] !== text[i + shift]) return false;
    return true;
  }

  #completeIndex(): void {
    while (this.#indexed < this.count) this.#index(this.#indexed++);
  }

  #index(vertex: number): void {
    const start = this.#offsets[vertex], end = this.#offsets[vertex + 1];
    const number = directNumber(this.#text, start, end);
    if (number < 0) {
      if (4 * ++this.#usedSlots > this.#slots.length) this.#doubleSlots();
      this.#place(hashOf(this.#text, start, end), vertex + 1);
    } else this.#indexNumber(number, vertex);
  }

  #indexNumber(number: number, vertex: number): void {
    if (number >= this.#byNumber.length) {
      this.#byNumber = resized(this.#byNumber, 2 ** (32 - Math.clz32(number)));
    }
    this.#byNumber[number] = vertex + 1;
  }

  #place(hash: number, entry: number): void {
    const slots = this.#slots, mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  #doubleSlots(): void {
    const old = this.#slots;
    checkMemory(2 * old.byteLength, "the graph");
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.#place(old[slot], old[slot + 1]);
    }
    release(old);
  }
}
