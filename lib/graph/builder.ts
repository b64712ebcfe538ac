import { sortRange } from "../base/int_arrays.ts";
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

/** Collects edges in any order, and turns them into adjacency arrays in nearly linear time. */
export class GraphBuilder {
  /** Pairs of endpoints, the higher one first. */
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
    this.#block[this.#used++] = v ^ swap;
    this.#block[this.#used++] = u ^ swap;
  }

  /** Adds the edges between `ends[0]` and `ends[1]`, `ends[2]` and `ends[3]`, and so on. */
  addEdges(ends: Int32Array, count: number): void {
    if (this.#used + count > this.#block.length) {
      for (let i = 0; i < count; i += 2) this.addEdge(ends[i], ends[i + 1]);
      return;
    }
    const block = this.#block;
    let used = this.#used;
    for (let i = 0; i < count; i += 2) {
      const u = ends[i], v = ends[i + 1];
      const swap = (u ^ v) & ((v - u) >> 31);
      block[used] = v ^ swap;
      block[used + 1] = u ^ swap;
      if (u !== v) used += 2;
    }
    this.#loops += (count - (used - this.#used)) / 2;
    this.#used = used;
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
    const lower = groupByHigherEnd(blocks, starts);
    const edgeCount = sortAndDropRepeats(starts, lower);
    const adjacency = mirror(starts, lower);
    release(starts);
    release(lower);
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

/** Goes backward, so that each list keeps the order of the input, which is often sorted already. */
function scatter(block: Int32Array, ends: Int32Array, lower: Int32Array): void {
  for (let i = block.length - 2; i >= 0; i -= 2) lower[--ends[block[i]]] = block[i + 1];
}

/**
 * A counting sort: the lower neighbours of `v` end up in `starts[v] .. starts[v + 1] - 1`. Those lists are
 * short, since vertices are mostly numbered by their first appearance, and hubs appear early.
 */
function groupByHigherEnd(blocks: Scratch[], starts: Int32Array): Scratch {
  for (const block of blocks) countEnds(block, 2, starts);
  accumulate(starts);
  const lower = new Int32Array(starts[starts.length - 1]);
  for (const block of blocks.toReversed()) {
    scatter(block, starts, lower);
    release(block);
  }
  return lower;
}

/** Moves `lists[from .. to - 1]` down to `start`, sorted and without repeats. Gives its new end. */
function closeUpList(lists: Int32Array, from: number, to: number, start: number): number {
  sortRange(lists, from, to);
  let end = start;
  for (let i = from, last = -1; i < to; i++) {
    const neighbour = lists[i];
    if (neighbour !== last) lists[end++] = neighbour;
    last = neighbour;
  }
  return end;
}

/** Closes the lists up in place. Returns the number of edges. */
function sortAndDropRepeats(starts: Int32Array, lower: Int32Array): number {
  let from = 0;
  for (let vertex = 1; vertex < starts.length; vertex++) {
    const to = starts[vertex];
    starts[vertex] = closeUpList(lower, from, to, starts[vertex - 1]);
    from = to;
  }
  return starts[starts.length - 1];
}

/**
 * Copies the lower neighbours of each vertex to the start of its list, and sets `next` to the place after
 * them.
 */
function copyLowerEdges(
  starts: Int32Array,
  lower: Int32Array,
  neighbours: Int32Array,
  next: Int32Array,
): void {
  for (let vertex = 0; vertex < next.length; vertex++) {
    let place = next[vertex];
    for (let i = starts[vertex], end = starts[vertex + 1]; i < end; i++) {
      neighbours[place++] = lower[i];
    }
    next[vertex] = place;
  }
}

/**
 * Appends each vertex to the lists of its lower neighbours. The places are found first, in a loop of
 * their own, so that no cache miss waits for another. They overwrite `lower`.
 */
function appendHigherEdges(
  starts: Int32Array,
  lower: Int32Array,
  neighbours: Int32Array,
  next: Int32Array,
): void {
  for (let i = 0, end = starts[next.length]; i < end; i++) lower[i] = next[lower[i]]++;
  for (let vertex = 0; vertex < next.length; vertex++) {
    for (let i = starts[vertex], end = starts[vertex + 1]; i < end; i++) {
      neighbours[lower[i]] = vertex;
    }
  }
}

/** Both directions of every edge. The vertices take turns in rising order, so each list stays sorted. */
function mirror(starts: Int32Array, lower: Int32Array): Adjacency {
  const vertexCount = starts.length - 1, edgeCount = starts[vertexCount];
  const offsets = sharedArray(Int32Array, vertexCount + 1);
  const degrees = offsets.subarray(1);
  for (let v = 0; v < vertexCount; v++) degrees[v] = starts[v + 1] - starts[v];
  countEnds(lower.subarray(0, edgeCount), 1, degrees);
  accumulate(offsets);

  const neighbours = sharedArray(Int32Array, 2 * edgeCount);
  const next = new Int32Array(offsets.subarray(0, vertexCount));
  copyLowerEdges(starts, lower, neighbours, next);
  appendHigherEdges(starts, lower, neighbours, next);
  release(next);
  return { vertexCount, offsets, neighbours };
}
