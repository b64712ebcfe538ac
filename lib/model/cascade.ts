import { indexesWhere } from "../base/int_arrays.ts";
import type { Problem } from "./problem.ts";

/** The fast cascade. It continues as targets are added, so each edge is visited once in all. */
export class Cascade {
  /** How much more active weight each vertex needs: 0 or less exactly for the active ones. */
  readonly missing: Int32Array;
  /** The active vertices in the order of activation, in the first `activeCount` entries. */
  readonly order: Int32Array;
  activeCount = 0;
  readonly #problem: Problem;
  readonly #selfStarters: Int32Array;

  /** Starts with no targets, so that only vertices with threshold 0 set anything off. */
  constructor(problem: Problem) {
    const { vertexCount, thresholds } = problem;
    this.#problem = problem;
    this.missing = new Int32Array(vertexCount);
    // One spare entry, because #spread writes a candidate before it knows whether to keep it.
    this.order = new Int32Array(vertexCount + 1);
    this.#selfStarters = indexesWhere(vertexCount, (vertex) => thresholds[vertex] <= 0);
    this.reset();
  }

  get isComplete(): boolean {
    return this.activeCount === this.#problem.vertexCount;
  }

  isActive(vertex: number): boolean {
    return this.missing[vertex] <= 0;
  }

  /** Takes all targets back. */
  reset(): void {
    this.missing.set(this.#problem.thresholds);
    this.order.set(this.#selfStarters);
    this.#spread(0, this.#selfStarters.length);
  }

  /** Targets a vertex and runs the cascade to its end. False if the vertex was active already. */
  activate(vertex: number): boolean {
    if (this.missing[vertex] <= 0) return false;
    this.missing[vertex] = 0;
    this.order[this.activeCount] = vertex;
    this.#spread(this.activeCount, this.activeCount + 1);
    return true;
  }

  /** Targets several vertices, which all come in `order` before any vertex that they activate. */
  activateAll(vertices: ArrayLike<number>): void {
    let write = this.activeCount;
    for (let i = 0; i < vertices.length; i++) {
      if (this.missing[vertices[i]] <= 0) continue;
      this.missing[vertices[i]] = 0;
      this.order[write++] = vertices[i];
    }
    this.#spread(this.activeCount, write);
  }

  /** `order[from..to)` are active but have not told their neighbours yet. */
  #spread(from: number, to: number): void {
    const { weights } = this.#problem;
    if (weights) return this.#spreadWeights(from, to, weights);
    const { offsets, neighbours } = this.#problem;
    const { missing, order } = this;
    // The `| 0` lets the compiler keep both in integer registers, which nearly doubles the speed.
    let read = from | 0;
    let write = to | 0;
    for (; read < write; read = (read + 1) | 0) {
      const vertex = order[read];
      const end = offsets[vertex + 1];
      for (let edge = offsets[vertex]; edge < end; edge = (edge + 1) | 0) {
        const neighbour = neighbours[edge];
        const left = (missing[neighbour] - 1) | 0;
        missing[neighbour] = left;
        // No branch: whether a neighbour activates is close to a coin toss for the processor.
        order[write] = neighbour;
        write = (write + +(left === 0)) | 0;
      }
    }
    this.activeCount = write;
  }

  /** The same where a weight can jump over 0. */
  #spreadWeights(from: number, to: number, weights: Int32Array): void {
    const { offsets, neighbours } = this.#problem;
    const { missing, order } = this;
    let write = to | 0;
    for (let read = from | 0; read < write; read = (read + 1) | 0) {
      const end = offsets[order[read] + 1];
      for (let arc = offsets[order[read]]; arc < end; arc = (arc + 1) | 0) {
        const before = missing[neighbours[arc]];
        const after = (before - weights[arc]) | 0;
        missing[neighbours[arc]] = after;
        order[write] = neighbours[arc];
        write = (write + (+(before > 0) & +(after <= 0))) | 0;
      }
    }
    this.activeCount = write;
  }
}
