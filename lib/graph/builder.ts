import { sharedArray } from "../base/shared_array.ts";
import { checkMemory, release } from "../base/system/memory.ts";
import type { Adjacency, Graph } from "./graph.ts";
import { checkLimit } from "./limits.ts";

/** Blocks double up to this many integers: 32 MiB, which the allocator gives back when freed. */
const LARGEST_BLOCK = 2 ** 23;

type Scratch = Int32Array<ArrayBuffer>;

/** A simple graph, and what was dropped to make it simple. */
export interface BuiltGraph extends Omit<Graph, "labels"> {
  /** Listed edges that joined a vertex to itself. */
  readonly droppedLoops: number;
  /** Listed edges that had been listed before. With weights they add up instead. */
  readonly droppedRepeats: number;
}

/** Collects edges in any order, and turns them into adjacency arrays in linear time. */
export class GraphBuilder {
  /** Pairs of endpoints, the lower one first. */
  readonly #fullBlocks: Scratch[] = [];
  #block = new Int32Array(64);
  #used = 0;
  #inFullBlocks = 0;
  #loops = 0;

  /** How many edges were added, with loops and repeats. */
  get listed(): number {
    return this.#inFullBlocks + this.#used / 2 + this.#loops;
  }

  addEdge(u: number, v: number): void {
    if (u === v) {
      this.#loops++;
      return;
    }
    if (this.#used === this.#block.length) this.#startBlock();
    // Which end is lower is a coin toss, so this avoids a branch.
    const swap = (u ^ v) & ((v - u) >> 31);
    this.#block[this.#used++] = u ^ swap;
    this.#block[this.#used++] = v ^ swap;
  }

  /** Gives the ends so far other numbers, in the same order. */
  renumber(numberOf: (vertex: number) => number): void {
    for (const block of [...this.#fullBlocks, this.#block.subarray(0, this.#used)]) {
      for (let i = 0; i < block.length; i++) block[i] = numberOf(block[i]);
    }
  }

  #startBlock(): void {
    this.#fullBlocks.push(this.#block);
    this.#inFullBlocks += this.#used / 2;
    checkLimit(this.#inFullBlocks, "edges");
    const length = Math.min(2 * this.#used, LARGEST_BLOCK);
    checkMemory(4 * (length + this.#inFullBlocks), "the graph");
    this.#block = new Int32Array(length);
    this.#used = 0;
  }

  /** Builds the graph, in 12 bytes for each listed edge at the peak, and uses the builder up. */
  build(vertexCount: number): BuiltGraph {
    const pairs = this.listed - this.#loops;
    checkLimit(pairs, "edges");
    checkMemory(4 * pairs + 12 * vertexCount, "the graph");
    const blocks = [...this.#fullBlocks, this.#block.subarray(0, this.#used)];
    const starts = new Int32Array(vertexCount + 1);
    const higher = groupByLowerEnd(blocks, starts);
    const edgeCount = dropRepeats(starts, higher);
    const adjacency = mirror(starts, higher);
    release(starts);
    release(higher);
    const droppedRepeats = pairs - edgeCount;
    return { ...adjacency, edgeCount, droppedLoops: this.#loops, droppedRepeats };
  }
}

function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

function countEnds(ends: Int32Array, step: number, counts: Int32Array): void {
  for (let i = 0; i < ends.length; i += step) counts[ends[i]]++;
}

function scatter(block: Int32Array, ends: Int32Array, higher: Int32Array): void {
  for (let i = 0; i < block.length; i += 2) higher[--ends[block[i]]] = block[i + 1];
}

/** A counting sort: the higher neighbours of `v` end up in `starts[v] .. starts[v + 1] - 1`. */
function groupByLowerEnd(blocks: Scratch[], starts: Int32Array): Scratch {
  for (const block of blocks) countEnds(block, 2, starts);
  accumulate(starts);
  const higher = new Int32Array(starts[starts.length - 1]);
  for (const block of blocks) {
    scatter(block, starts, higher);
    release(block);
  }
  return higher;
}

/** Closes the lists up in place, each neighbour once. Returns the number of edges. */
function dropRepeats(starts: Int32Array, higher: Int32Array): number {
  const vertexCount = starts.length - 1;
  // One bit for each vertex stays in the cache, and is clear between two lists.
  const seen = new Int32Array((vertexCount >> 5) + 1);
  let kept = 0;
  for (let vertex = 0, i = 0; vertex < vertexCount; vertex++) {
    starts[vertex] = kept;
    for (const end = starts[vertex + 1]; i < end; i++) {
      const neighbour = higher[i], word = seen[neighbour >> 5];
      higher[kept] = neighbour;
      kept += ~(word >> neighbour) & 1;
      seen[neighbour >> 5] = word | (1 << neighbour);
    }
    for (let j = starts[vertex]; j < kept; j++) seen[higher[j] >> 5] = 0;
  }
  return starts[vertexCount] = kept;
}

/** Appends each vertex, in rising order, to the lists of those in `from[starts[v] .. ends[v] - 1]`. */
function transpose(
  from: Int32Array,
  starts: Int32Array,
  ends: Int32Array,
  to: Int32Array,
  next: Int32Array,
): void {
  for (let vertex = 0; vertex < ends.length; vertex++) {
    for (let i = starts[vertex], end = ends[vertex]; i < end; i++) to[next[from[i]]++] = vertex;
  }
}

/** Both directions of every edge. Transposing twice leaves each list in rising order. */
function mirror(starts: Int32Array, higher: Int32Array): Adjacency {
  const vertexCount = starts.length - 1, edgeCount = starts[vertexCount];
  const offsets = sharedArray(Int32Array, vertexCount + 1);
  const degrees = offsets.subarray(1);
  for (let v = 0; v < vertexCount; v++) degrees[v] = starts[v + 1] - starts[v];
  countEnds(higher.subarray(0, edgeCount), 1, degrees);
  accumulate(offsets);

  const neighbours = sharedArray(Int32Array, 2 * edgeCount);
  const next = new Int32Array(offsets.subarray(0, vertexCount));
  transpose(higher, starts, starts.subarray(1), neighbours, next);
  // When a vertex has its turn, its list holds just its lower neighbours, and `next` is their end.
  transpose(neighbours, offsets, next, neighbours, next);
  release(next);
  return { vertexCount, offsets, neighbours };
}
