import { filtered } from "../base/int_arrays.ts";
import {
  degree,
  incomingOf,
  type Lists,
  neighboursOf,
  strength,
  weightAt,
} from "../graph/graph.ts";
import { costOf, type Problem } from "../model/problem.ts";

/**
 * Dominance rules: forbids vertices that some optimal set does not contain. Each rule replaces a
 * target by a vertex that is still allowed and costs no more, so every step keeps the optimum.
 */
export class Dominance {
  readonly forbidden: Uint8Array;
  /** How many vertices it has forbidden. */
  count = 0;
  /** For such a vertex, one that is as good a target. For the others, the vertex itself. */
  readonly #better: Int32Array;
  readonly #incoming: Lists;

  constructor(readonly problem: Problem) {
    const { vertexCount, thresholds } = problem;
    this.#incoming = incomingOf(problem);
    this.forbidden = problem.forbidden.slice();
    this.#better = thresholds.map((_, vertex) => vertex);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!this.forbidden[vertex]) this.#compareWithNeighbours(vertex);
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) this.#forbidSurplusLeaves(vertex);
  }

  /** The vertex that has taken this one's place as a target. */
  standInOf(vertex: number): number {
    const better = this.#better;
    while (better[vertex] !== vertex) vertex = better[vertex] = better[better[vertex]];
    return vertex;
  }

  /**
   * A vertex is dominated by one that activates it alone, or by the only one that it influences.
   */
  #compareWithNeighbours(vertex: number): void {
    const { problem } = this, incoming = this.#incoming, threshold = problem.thresholds[vertex];
    const costsNoMore = (other: number): boolean =>
      !this.forbidden[other] && costOf(problem, other) <= costOf(problem, vertex);
    for (let arc = incoming.offsets[vertex]; arc < incoming.offsets[vertex + 1]; arc++) {
      const tail = incoming.neighbours[arc];
      if (weightAt(incoming, arc) >= threshold && costsNoMore(tail)) {
        return this.#forbid(vertex, tail);
      }
    }
    if (degree(problem, vertex) !== 1 || threshold > strength(incoming, vertex)) return;
    const head = problem.neighbours[problem.offsets[vertex]];
    if (costsNoMore(head)) this.#forbid(vertex, head);
  }

  /**
   * A leaf helps its hub only as a target, and by one unit. So an optimal set takes the cheapest
   * leaves first, no more than the hub needs, and only while they cost less than the hub does.
   */
  #forbidSurplusLeaves(hub: number): void {
    const { problem } = this, incoming = this.#incoming;
    const isLeaf = (vertex: number): boolean =>
      degree(problem, vertex) === 1 && degree(incoming, vertex) === 1 && !this.forbidden[vertex] &&
      incoming.neighbours[incoming.offsets[vertex]] === hub &&
      weightAt(problem, problem.offsets[vertex]) === 1 &&
      problem.thresholds[vertex] > 0 && problem.thresholds[vertex] <= strength(incoming, vertex);
    const tails = neighboursOf(incoming, hub);
    if (tails.length < 2 || !tails.some(isLeaf)) return;
    const leaves = filtered(tails, isLeaf).sort((a, b) => costOf(problem, a) - costOf(problem, b));
    const most = this.forbidden[hub] ? Infinity : costOf(problem, hub);
    let totalCost = 0;
    leaves.forEach((leaf, rank) => {
      totalCost += costOf(problem, leaf);
      if (totalCost >= most || rank >= problem.thresholds[hub]) this.#forbid(leaf, hub);
    });
  }

  #forbid(vertex: number, better: number): void {
    this.forbidden[vertex] = 1;
    this.#better[vertex] = better;
    this.count++;
  }
}
