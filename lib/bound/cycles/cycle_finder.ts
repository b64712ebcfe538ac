import { MinHeap } from "../../base/min_heap.ts";
import { incomingOf, type Lists } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";

/** A cycle is worth a price if its arcs are used by this much more than any cascade can. */
export const LEAST_EXCESS = 0.02;
/** Each arc is this much longer than its unused share, so that short cycles are preferred. */
const STEP_LENGTH = 0.005;
/** The arcs that one search from a vertex may follow. */
export const MOST_FOLLOWED = 600;

/** Finds cycles whose unused shares of arcs add up to less than 1, which no cascade allows. */
export class CycleFinder {
  work = 0;
  readonly #incoming: Lists;
  readonly #heap = new MinHeap(MOST_FOLLOWED);
  readonly #distances: Float32Array;
  /** For a vertex that was reached: the arc by which, and that arc's head. */
  readonly #arcs: Int32Array;
  readonly #heads: Int32Array;

  /** @param add Takes the arcs of a cycle, in which the head of each is the tail of the next. */
  constructor(
    problem: Problem,
    readonly usage: Float32Array,
    readonly add: (arcs: number[]) => void,
  ) {
    this.#incoming = incomingOf(problem);
    this.#distances = new Float32Array(problem.vertexCount).fill(Infinity);
    this.#arcs = new Int32Array(problem.vertexCount);
    this.#heads = new Int32Array(problem.vertexCount);
  }

  /** Adds the shortest longer cycle through a vertex, by Dijkstra's search against the arcs. */
  findLonger(root: number): void {
    const { usage } = this, { offsets, neighbours } = this.#incoming;
    const heap = this.#heap, distances = this.#distances, reached = [root];
    let shortest = 1 - LEAST_EXCESS, closing = -1, last = root;
    heap.size = distances[root] = 0;
    heap.push(root, 0);
    while (heap.size > 0 && heap.lowest < shortest && reached.length < MOST_FOLLOWED) {
      const distance = heap.lowest, vertex = heap.pop();
      if (distance > distances[vertex]) continue;
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const tail = neighbours[arc],
          further = Math.fround(distance + 1 + STEP_LENGTH - usage[arc]);
        if (further >= shortest) continue;
        if (tail === root) {
          if (this.#heads[vertex] !== root) [shortest, closing, last] = [further, arc, vertex];
        } else if (further < distances[tail] && reached.length < MOST_FOLLOWED) {
          heap.push(tail, distances[tail] = further);
          reached.push(tail);
          this.#arcs[tail] = arc;
          this.#heads[tail] = vertex;
        }
      }
      this.work += 10 + offsets[vertex + 1] - offsets[vertex];
    }
    for (const vertex of reached) distances[vertex] = Infinity;
    this.work += 10 * reached.length;
    if (closing < 0) return;
    const cycle = [closing];
    for (let vertex = last; vertex !== root; vertex = this.#heads[vertex]) {
      cycle.push(this.#arcs[vertex]);
    }
    this.add(cycle);
  }
}
