import { MinHeap } from "../../base/min_heap.ts";
import { incomingOf, type Lists } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";

/** A cycle joins the pool if the usage of its k arcs exceeds k - 1 by this much. */
export const LEAST_VIOLATION = 0.02;
/**
 * The length of an arc is 1 less its usage, plus this, so that cycles of few arcs are preferred.
 */
const LENGTH_PER_ARC = 0.005;
/** The arcs that one search from a vertex may follow. */
export const MOST_FOLLOWED = 600;

/**
 * Separates cycle inequalities: a cycle violates its own if 1 - usage, summed over its arcs, is
 * below 1.
 */
export class CycleFinder {
  work = 0;
  readonly #incoming: Lists;
  readonly #heap = new MinHeap(MOST_FOLLOWED);
  readonly #distances: Float32Array;
  /** For a visited vertex: the arc by which the search came to it, and that arc's head. */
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

  /**
   * Adds the shortest violated cycle of more than two arcs through a vertex, by Dijkstra's
   * algorithm on the reversed arcs.
   */
  findLonger(root: number): void {
    const { usage } = this, { offsets, neighbours } = this.#incoming;
    const heap = this.#heap;
    const distances = this.#distances;
    const visited = [root];
    let shortest = 1 - LEAST_VIOLATION;
    let closing = -1;
    let last = root;
    heap.size = distances[root] = 0;
    heap.push(root, 0);
    while (heap.size > 0 && heap.lowest < shortest && visited.length < MOST_FOLLOWED) {
      const distance = heap.lowest, vertex = heap.pop();
      if (distance > distances[vertex]) continue;
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const tail = neighbours[arc];
        const tailDistance = Math.fround(distance + 1 + LENGTH_PER_ARC - usage[arc]);
        if (tailDistance >= shortest) continue;
        if (tail === root) {
          if (this.#heads[vertex] !== root) [shortest, closing, last] = [tailDistance, arc, vertex];
        } else if (tailDistance < distances[tail] && visited.length < MOST_FOLLOWED) {
          heap.push(tail, distances[tail] = tailDistance);
          visited.push(tail);
          this.#arcs[tail] = arc;
          this.#heads[tail] = vertex;
        }
      }
      this.work += 10 + offsets[vertex + 1] - offsets[vertex];
    }
    for (const vertex of visited) distances[vertex] = Infinity;
    this.work += 10 * visited.length;
    if (closing < 0) return;
    const cycle = [closing];
    for (let vertex = last; vertex !== root; vertex = this.#heads[vertex]) {
      cycle.push(this.#arcs[vertex]);
    }
    this.add(cycle);
  }
}
