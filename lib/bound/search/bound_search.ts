import type { Random } from "../../base/random.ts";
import { countingBound } from "../../exact/counting_bound.ts";
import type { Problem } from "../../model/problem.ts";
import { DENOMINATOR, type ProofCluster } from "../proof.ts";
import type { WorkerPool } from "../worker_pool.ts";
import { BatchFinder } from "./batch_finder.ts";
import { ClusterFinder, type Finder } from "./cluster_finder.ts";
import { ClusterPool } from "./cluster_pool.ts";
import { GreedyCandidates } from "./greedy_candidates.ts";
import { Rounding } from "./rounding.ts";

/** What one counted step of this search costs, in edge visits of a plain cascade (measured). */
const STEP_COST = 1.6;
/** The passes over the pool between two roundings. */
const PASSES = 10;
/** The search for clusters gets this many times the work of those passes. */
const SEARCH_FACTOR = 6;
/** The clusters whose multipliers one step updates. */
const CHUNK = 4096;
/** On fewer vertices, batches are too small to be worth handing to a worker pool. */
const FEWEST_FOR_BATCHES = 500;
/** Prices stay within the range of floating point up to this sharpness. */
const MOST_SHARPNESS = 300;

/**
 * An anytime search for a lower bound, by column generation. It alternates between finding clusters
 * that need many targets for their price, and choosing their multipliers so that no vertex counts
 * more than once. Work is counted in edge visits, and the same work gives the same bound, however
 * it is sliced.
 */
export class BoundSearch {
  readonly #problem: Problem;
  readonly #byCounting: number;
  readonly #pool: ClusterPool;
  readonly #random: Random;
  readonly #finder: Finder;
  readonly #greedy: GreedyCandidates;
  readonly #rounding: Rounding;
  readonly #steps = this.#run();
  #workLimit = 0;

  /** The problem may have parallel edges. With a worker pool, steps are longer. */
  constructor(problem: Problem, random: Random, workerPool?: WorkerPool) {
    this.#random = random;
    this.#problem = problem;
    this.#byCounting = countingBound(problem);
    this.#pool = new ClusterPool(problem);
    this.#finder = workerPool && problem.vertexCount >= FEWEST_FOR_BATCHES
      ? new BatchFinder(problem, this.#pool, workerPool, random.word() >>> 0)
      : new ClusterFinder(problem, this.#pool, random);
    this.#greedy = new GreedyCandidates(problem, this.#pool.prices, this.#finder, random);
    this.#rounding = new Rounding(this.#pool);
  }

  /** No valid set is smaller than this. It never falls. */
  get value(): number {
    return Math.max(this.#byCounting, this.#rounding.value);
  }

  /** Searches on for about `work`, or until the bound meets `upperBound`. */
  improve(work: number, upperBound = Infinity): void {
    const enough = Math.min(upperBound, this.#problem.vertexCount);
    this.#workLimit += work / STEP_COST;
    while (this.#work < this.#workLimit && this.value < enough) this.#steps.next();
    this.#workLimit = Math.min(this.#workLimit, this.#work);
  }

  /** The clusters that prove `value`. */
  clusters(): ProofCluster[] {
    if (this.#rounding.value >= this.#byCounting) return this.#rounding.clusters();
    const vertices = this.#problem.thresholds.map((_, vertex) => vertex);
    return [{ vertices, need: this.#byCounting, multiplier: DENOMINATOR }];
  }

  get #work(): number {
    return this.#finder.work + this.#greedy.work + this.#pool.work + this.#rounding.work;
  }

  *#run(): Generator<void, never> {
    const { vertexCount, neighbours } = this.#problem, pool = this.#pool;
    const greedySteps = this.#greedy.steps();
    // The work of the greedy runs, less a multiple of the work of growing clusters. Whichever is
    // behind takes the next step, and the multiple falls towards 1 as the search goes on.
    let greedyLead = 0;
    for (;;) {
      // The limits on a cluster's size and on the work to solve it, and the sharpness of the
      // penalty, grow with the work done so far. High values only help once the small clusters have
      // been found.
      const progress = Math.sqrt(this.#work / (10 * vertexCount + neighbours.length));
      this.#finder.decisionWork = Math.min(1000 * (3 + progress), 300_000);
      const mostSize = Math.min(8 + 2 * progress, 80);
      const end = this.#work + 5000 + this.#work / 1000 + SEARCH_FACTOR * PASSES * pool.passWork;
      while (this.#work < end) {
        const before = this.#work;
        const isGreedy = greedyLead <= 0;
        if (isGreedy) greedySteps.next();
        else this.#grow(mostSize);
        greedyLead += (this.#work - before) * (isGreedy ? 1 : -1 - 10 / (1 + progress));
        yield;
      }
      this.#finder.flush?.();
      yield pool.refresh(Math.min(8 + progress, MOST_SHARPNESS));
      for (let pass = 0; pass < PASSES; pass++) {
        for (let from = 0; from < pool.count; from += CHUNK) {
          yield pool.updateMultipliers(from, Math.min(from + CHUNK, pool.count));
        }
      }
      yield this.#rounding.update();
    }
  }

  /** Grows a random cluster of the pool, or a new one from a random vertex. */
  #grow(mostSize: number): void {
    const random = this.#random, { count, starts, members, needs } = this.#pool;
    if (this.#greedy.finishedRuns > 0 && count > 0 && random.below(4) > 0) {
      const cluster = random.below(count),
        vertices = members.subarray(starts[cluster], starts[cluster + 1]);
      this.#finder.examine(vertices, needs[cluster], mostSize);
    } else {
      const seed = Int32Array.of(random.below(this.#problem.vertexCount));
      this.#finder.examine(seed, 0, mostSize);
    }
  }
}
