import type { Random } from "../../base/random.ts";
import { CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import type { Candidate } from "./candidate.ts";

// The neighbour with the lowest score joins the set. A score has a term for the price, a term for
// the missing edges, and random noise from 0 to 1. The noise is strong on purpose: many different
// attempts found more clusters than few careful ones.
const SCORE_PER_PRICE = 0.5;
/** For each further edge into the set that the neighbour would need to be blocked itself. */
const SCORE_PER_MISSING_EDGE = { outside: 0.2, inCandidate: 0.1 };

const FREE = 0, TAKEN = 1, AVOIDED = 2;

/** Grows blocking sets: no member can activate first, because too many of its edges lie inside. */
export class BlockingSetBuilder {
  work = 0;
  readonly #members = new Int32Array(CLUSTER_CAPACITY);
  /** For each vertex, its edges into the set. */
  readonly #inside: Int32Array;
  readonly #states: Uint8Array;

  constructor(readonly problem: Problem, readonly candidate: Candidate, readonly random: Random) {
    this.#inside = new Int32Array(problem.vertexCount);
    this.#states = new Uint8Array(problem.vertexCount);
  }

  /** Keeps a vertex out of the sets, or lets it in again. */
  avoid(vertex: number, isAvoided: boolean): void {
    this.#states[vertex] = isAvoided ? AVOIDED : FREE;
  }

  /**
   * Tries to add a blocking set around `seed` to the candidate, which may grow to `mostSize`
   * vertices and `mostPrice`.
   */
  extend(seed: number, mostSize: number, mostPrice: number): boolean {
    const { candidate } = this, members = this.#members;
    let { size: unionSize, price } = candidate, size = 0, satisfied = 0;
    this.work += 10;
    for (let vertex = this.#states[seed] === FREE ? seed : -1; vertex >= 0;) {
      if (!candidate.places[vertex]) unionSize++, price += candidate.prices[vertex];
      if (unionSize > mostSize || price > mostPrice) break;
      if (this.#missingEdges(vertex) > mostSize - size) break;
      this.#mark(members[size++] = vertex, 1);
      while (satisfied < size && this.#missingEdges(members[satisfied]) <= 0) satisfied++;
      vertex = satisfied < size ? this.#bestNeighbour(members[satisfied]) : -1;
    }
    for (let i = 0; i < size; i++) this.#mark(members[i], -1);
    if (size === 0 || satisfied < size) return false;
    for (let i = 0; i < size; i++) candidate.include(members[i]);
    return true;
  }

  /** How many more edges into the set a vertex needs to be blocked. */
  #missingEdges(vertex: number): number {
    const { problem } = this;
    return degree(problem, vertex) - problem.thresholds[vertex] + 1 - this.#inside[vertex];
  }

  #mark(vertex: number, change: 1 | -1): void {
    const { offsets, neighbours } = this.problem, inside = this.#inside;
    const start = offsets[vertex], end = offsets[vertex + 1];
    for (let edge = start; edge < end; edge++) inside[neighbours[edge]] += change;
    this.#states[vertex] = change > 0 ? TAKEN : FREE;
    this.work += 6 + end - start;
  }

  #bestNeighbour(vertex: number): number {
    const { offsets, neighbours } = this.problem, { places, prices } = this.candidate;
    const start = offsets[vertex], end = offsets[vertex + 1];
    let best = -1, lowest = Infinity;
    for (let edge = start; edge < end; edge++) {
      const other = neighbours[edge];
      if (this.#states[other] !== FREE) continue;
      const missingEdges = Math.max(0, this.#missingEdges(other));
      let score = places[other]
        ? SCORE_PER_MISSING_EDGE.inCandidate * missingEdges
        : SCORE_PER_MISSING_EDGE.outside * missingEdges + SCORE_PER_PRICE * prices[other];
      if (score >= lowest) continue;
      score += this.random.fraction();
      if (score < lowest) lowest = score, best = other;
    }
    this.work += 4 * (end - start);
    return best;
  }
}
