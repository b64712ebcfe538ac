import { degree } from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";
import { SETTLED } from "./reduction.ts";

/** One pass of the rules. A vertex is gone once its `representative` is another vertex, or SETTLED. */
export class ReductionPass {
  readonly thresholds: Int32Array;
  readonly representative: Int32Array;
  readonly forced: number[] = [];
  goneCount = 0;
  /** Edges to vertices that are not gone. Exact during `peel` only. */
  readonly #degrees: Int32Array;

  constructor(readonly problem: Problem) {
    this.thresholds = problem.thresholds.slice();
    this.representative = this.thresholds.map((_, vertex) => vertex);
    this.#degrees = this.thresholds.map((_, vertex) => degree(problem, vertex));
  }

  /** Removes vertices whose threshold is at most 0 or above their degree, and dominated leaves. */
  peel(): void {
    const { vertexCount, offsets, neighbours } = this.problem;
    const { thresholds, representative } = this, degrees = this.#degrees;
    const stack: number[] = [];
    for (let first = 0; first < vertexCount; first++) {
      for (let vertex: number | undefined = first; vertex !== undefined; vertex = stack.pop()) {
        if (representative[vertex] !== vertex) continue;
        const isSettled = thresholds[vertex] <= 0 || thresholds[vertex] > degrees[vertex];
        if (!isSettled && degrees[vertex] > 1) continue;
        const successor = isSettled ? SETTLED : this.#betterNeighbour(vertex);
        if (successor === vertex) continue;
        if (thresholds[vertex] > degrees[vertex]) this.forced.push(vertex);
        this.#remove(vertex, successor);
        for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
          const neighbour = neighbours[edge];
          if (representative[neighbour] !== neighbour) continue;
          degrees[neighbour]--;
          if (isSettled) thresholds[neighbour]--;
          if (neighbour <= first) stack.push(neighbour);
        }
      }
    }
  }

  /**
   * Contracts vertices of threshold 1. Adjacent ones activate each other, so they become one. One
   * with two edges only passes activity from one neighbour to the other, so it becomes an edge.
   */
  contract(): void {
    const { vertexCount, offsets, neighbours, forbidden } = this.problem;
    const { thresholds, representative } = this;
    const needsOne = thresholds.map((threshold, v) =>
      +(threshold === 1 && representative[v] === v)
    );
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!needsOne[vertex]) continue;
      let isAlone = true;
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        if (!needsOne[neighbours[edge]]) continue;
        isAlone = false;
        const ours = this.lastRepresentative(vertex),
          theirs = this.lastRepresentative(neighbours[edge]);
        if (ours === theirs) continue;
        if (forbidden[theirs]) this.#remove(theirs, ours);
        else this.#remove(ours, theirs);
      }
      if (isAlone && this.#degrees[vertex] === 2) {
        this.#remove(vertex, this.#betterNeighbour(vertex));
      }
    }
  }

  /** The remaining vertex that has taken this one's place, or SETTLED. */
  lastRepresentative(vertex: number): number {
    const { representative } = this;
    let last = vertex;
    while (last !== SETTLED && representative[last] !== last) last = representative[last];
    while (vertex !== last) {
      const next = representative[vertex];
      representative[vertex] = last;
      vertex = next;
    }
    return last;
  }

  /** For a vertex of threshold 1: a neighbour that is at least as good a target, else itself. */
  #betterNeighbour(vertex: number): number {
    const { offsets, neighbours, forbidden } = this.problem;
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const neighbour = neighbours[edge];
      if (
        this.representative[neighbour] === neighbour && forbidden[neighbour] <= forbidden[vertex]
      ) {
        return neighbour;
      }
    }
    return vertex;
  }

  #remove(vertex: number, representative: number): void {
    this.representative[vertex] = representative;
    if (representative !== vertex) this.goneCount++;
  }
}
