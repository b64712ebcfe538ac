import type { Random } from "../../base/random.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import type { Finder } from "./cluster_finder.ts";

/** The vertices that one step handles, so that a step is short on any graph. */
const CHUNK = 1024;
/** Priorities are sorted as whole numbers below this. */
const PRIORITIES = 256;
const NEVER = 2 ** 31 - 1;

/**
 * Builds a target set greedily, dear and resistant vertices first. Once the cascade has swept
 * through the graph, it leaves small pockets of inactive vertices. Each blocks itself and is cheap,
 * which makes it a good candidate for a cluster.
 */
export class PocketSweep {
  work = 0;
  /** How many sweeps have ended. */
  finished = 0;
  /** The targets of this sweep so far. */
  #time = 0;
  /** The vertices of one priority form a list. Entries are vertices plus 1, and 0 ends a list. */
  readonly #firsts = new Int32Array(PRIORITIES);
  readonly #nexts: Int32Array;
  /** The active neighbours that each vertex lacks: 0 or less if it is active. */
  readonly #missing: Int32Array;
  /** Active vertices that have not told their neighbours yet. */
  readonly #untold: number[] = [];

  constructor(
    readonly problem: Problem,
    readonly prices: Float64Array,
    readonly finder: Finder,
    readonly random: Random,
  ) {
    const { vertexCount } = problem;
    this.#nexts = new Int32Array(vertexCount);
    this.#missing = new Int32Array(vertexCount);
  }

  /** Sweeps again and again, and pauses after each short step. */
  *steps(): Generator<void, never> {
    const { vertexCount } = this.problem;
    for (;; this.finished++) {
      this.#firsts.fill(0);
      this.#time = 0;
      this.finder.settle?.();
      for (let from = 0; from < vertexCount; from += CHUNK) {
        yield this.#reset(from, Math.min(from + CHUNK, vertexCount));
      }
      for (let priority = PRIORITIES - 1; priority >= 0; priority--) {
        while (this.#firsts[priority] !== 0) {
          yield this.#untold.length > 0 ? this.#spread() : this.#targetNext(priority);
        }
      }
      this.#untold.length = 0;
      this.work += PRIORITIES;
    }
  }

  #reset(from: number, to: number): void {
    const { problem, random, prices, finder: { activeSince } } = this;
    for (let vertex = from; vertex < to; vertex++) {
      const threshold = this.#missing[vertex] = problem.thresholds[vertex];
      activeSince[vertex] = threshold <= 0 ? 0 : NEVER;
      if (threshold <= 0) this.#untold.push(vertex);
      if (threshold <= 0 || problem.forbidden[vertex]) continue;
      const resistance = Math.log(Math.max(1, degree(problem, vertex) - threshold + 1));
      const price = prices[vertex] + (random.fraction() < prices[vertex] ? 1 : 0);
      const merit = resistance + 3 * price + 2 * random.fraction();
      const priority = Math.min(PRIORITIES - 1, Math.floor(20 * merit));
      this.#nexts[vertex] = this.#firsts[priority];
      this.#firsts[priority] = vertex + 1;
    }
    this.work += 12 * (to - from);
  }

  #spread(): void {
    const { offsets, neighbours } = this.problem;
    const missing = this.#missing, untold = this.#untold, { activeSince } = this.finder;
    for (let told = 0; told < CHUNK && untold.length > 0; told++) {
      const vertex = untold.pop()!, start = offsets[vertex], end = offsets[vertex + 1];
      for (let edge = start; edge < end; edge++) {
        if (--missing[neighbours[edge]] !== 0) continue;
        untold.push(neighbours[edge]);
        activeSince[neighbours[edge]] = this.#time;
      }
      this.work += 6 + end - start;
    }
  }

  #targetNext(priority: number): void {
    for (let seen = 0; seen < CHUNK && this.#firsts[priority] !== 0; seen++) {
      const vertex = this.#firsts[priority] - 1;
      this.#firsts[priority] = this.#nexts[vertex];
      this.work += 3;
      if (this.#missing[vertex] <= 0) continue;
      this.finder.activeSince[vertex] = ++this.#time;
      this.finder.examinePocket(vertex, this.#time);
      this.#missing[vertex] = 0;
      this.#untold.push(vertex);
      return;
    }
  }
}
