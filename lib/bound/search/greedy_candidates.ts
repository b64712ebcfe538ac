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
 * Finds candidates for clusters by building target sets greedily. It prefers vertices with a high
 * price, and those whose degree exceeds their threshold by much. Once the cascade has covered most
 * of the graph, the inactive vertices form small connected components. Each is a blocking set and
 * tends to have a low price, so the finder examines the component of every new target.
 */
export class GreedyCandidates {
  work = 0;
  /** How many greedy runs have ended. */
  finishedRuns = 0;
  /** The number of targets of this run so far, which is the time in `activeSince`. */
  #time = 0;
  /** The vertices of one priority form a list. Entries are vertices plus 1, and 0 ends a list. */
  readonly #firsts = new Int32Array(PRIORITIES);
  readonly #nexts: Int32Array;
  /** The active neighbours that each vertex lacks: 0 or less if it is active. */
  readonly #missing: Int32Array;
  /** Active vertices that their neighbours have not counted yet. */
  readonly #frontier: number[] = [];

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

  /** Builds one target set after another, and pauses after each short step. */
  *steps(): Generator<void, never> {
    const { vertexCount } = this.problem;
    for (;; this.finishedRuns++) {
      this.#firsts.fill(0);
      this.#time = 0;
      this.finder.flush?.();
      for (let from = 0; from < vertexCount; from += CHUNK) {
        yield this.#reset(from, Math.min(from + CHUNK, vertexCount));
      }
      for (let priority = PRIORITIES - 1; priority >= 0; priority--) {
        while (this.#firsts[priority] !== 0) {
          yield this.#frontier.length > 0 ? this.#spread() : this.#targetNext(priority);
        }
      }
      this.#frontier.length = 0;
      this.work += PRIORITIES;
    }
  }

  #reset(from: number, to: number): void {
    const { problem, random, prices, finder: { activeSince } } = this;
    for (let vertex = from; vertex < to; vertex++) {
      const threshold = this.#missing[vertex] = problem.thresholds[vertex];
      activeSince[vertex] = threshold <= 0 ? 0 : NEVER;
      if (threshold <= 0) this.#frontier.push(vertex);
      if (threshold <= 0 || problem.forbidden[vertex]) continue;
      const logSlack = Math.log(Math.max(1, degree(problem, vertex) - threshold + 1));
      const price = prices[vertex] + (random.fraction() < prices[vertex] ? 1 : 0);
      const score = logSlack + 3 * price + 2 * random.fraction();
      const priority = Math.min(PRIORITIES - 1, Math.floor(20 * score));
      this.#nexts[vertex] = this.#firsts[priority];
      this.#firsts[priority] = vertex + 1;
    }
    this.work += 12 * (to - from);
  }

  #spread(): void {
    const { offsets, neighbours } = this.problem;
    const missing = this.#missing;
    const frontier = this.#frontier;
    const { activeSince } = this.finder;
    for (let handled = 0; handled < CHUNK && frontier.length > 0; handled++) {
      const vertex = frontier.pop()!;
      const start = offsets[vertex];
      const end = offsets[vertex + 1];
      for (let edge = start; edge < end; edge++) {
        if (--missing[neighbours[edge]] !== 0) continue;
        frontier.push(neighbours[edge]);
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
      this.finder.examineInactiveComponent(vertex, this.#time);
      this.#missing[vertex] = 0;
      this.#frontier.push(vertex);
      return;
    }
  }
}
