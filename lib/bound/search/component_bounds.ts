import { groupBy } from "../../base/group_by.ts";
import type { Random } from "../../base/random.ts";
import { CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";
import { searchPlainExactly } from "../../exact/solve_exactly.ts";
import { connectedComponents } from "../../graph/components.ts";
import type { Problem } from "../../model/problem.ts";
import { subproblem } from "../../model/subproblem.ts";
import { DENOMINATOR, type ProofCluster } from "../proof.ts";
import type { WorkerPool } from "../worker_pool.ts";
import { BoundSearch } from "./bound_search.ts";

/** The work of one pass over the open components, and the least that one of them gets. */
const WORK = { pass: 1e6, least: 2e4 };
/**
 * The work of the first attempt to solve a small component exactly, its growth, and its limit. An
 * attempt cannot be interrupted, and a checker has to repeat it, so it must stay near a second.
 */
const ATTEMPT = { first: 2e4, growth: 4, most: 3.5e8 };
/**
 * Exact attempts stop once those that raised the bound have taken this much work in all. A checker
 * has to repeat that work, and more would take too long.
 */
const MOST_PROOF_WORK = 2e9;

/** A component whose optimum is not known yet. */
interface OpenComponent {
  readonly vertices: Int32Array;
  readonly problem: Problem;
  readonly search: BoundSearch;
  /** What the exact attempts have proved beyond the search. */
  least: number;
  /** The work that is saved up for the next exact attempt, and the work of that attempt. */
  saved: number;
  attempt: number;
}

function valueOf({ least, search }: OpenComponent): number {
  return Math.max(least, search.value);
}

function clustersOf({ vertices, least, search }: OpenComponent): ProofCluster[] {
  if (least > search.value) return [{ vertices, need: least, multiplier: DENOMINATOR }];
  return search.clusters().map((cluster) => {
    return { ...cluster, vertices: cluster.vertices.map((vertex) => vertices[vertex]) };
  });
}

/** A lower bound as the sum over the components: exact for the easy ones, searched for the rest. */
export class ComponentBounds {
  value = 0;
  /** The work done so far, in edge visits. */
  work = 0;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #solved: ProofCluster[] = [];
  readonly #open = new Set<OpenComponent>();
  readonly #steps = this.#run();
  #isExact = false;
  #mostWork = Infinity;
  #proofWork = 0;

  constructor(problem: Problem, random: Random, readonly workerPool?: WorkerPool) {
    this.#problem = problem;
    this.#random = random;
  }

  /** Whether `value` is the optimum. */
  get isExact(): boolean {
    return this.#isExact;
  }

  /** Does a short step. An exact attempt is cut to `mostWork`. */
  step(mostWork = Infinity): void {
    this.#mostWork = mostWork;
    this.#isExact = this.#steps.next().done === true;
  }

  /** The clusters that prove `value`. */
  clusters(): ProofCluster[] {
    return [...this.#solved, ...[...this.#open].flatMap(clustersOf)];
  }

  *#run(): Generator<void, void> {
    const whole = this.#problem, { count, componentOf } = connectedComponents(whole);
    const verticesOf = groupBy(componentOf, count), scratch = new Int32Array(whole.vertexCount);
    for (let component = 0; component < count; component++) {
      const vertices = verticesOf(component);
      const problem = count === 1 ? whole : subproblem(whole, vertices, whole.thresholds, scratch);
      const { least, targets } = searchPlainExactly(problem, ATTEMPT.first);
      if (targets) this.#addSolved(vertices, least);
      else {
        const search = new BoundSearch(problem, this.#random, this.workerPool);
        const open = { vertices, problem, search, least, saved: 0, attempt: ATTEMPT.first };
        this.#open.add(open);
        this.value += valueOf(open);
      }
      yield;
    }
    while (this.#open.size > 0) {
      const total = [...this.#open].reduce((sum, { vertices }) => sum + vertices.length, 0);
      for (const open of this.#open) {
        yield this.#advance(open, Math.max(WORK.least, WORK.pass * open.vertices.length / total));
      }
    }
  }

  #advance(open: OpenComponent, work: number): void {
    const attempt = open.attempt * ATTEMPT.growth;
    const isSolvable = open.vertices.length <= CLUSTER_CAPACITY && attempt <= ATTEMPT.most &&
      this.#proofWork < MOST_PROOF_WORK;
    const searchWork = isSolvable ? work / 4 : work;
    this.work += work;
    this.value -= valueOf(open);
    open.search.improve(searchWork);
    open.saved += work - searchWork;
    if (isSolvable && open.saved >= attempt) this.#attempt(open, attempt);
    if (this.#open.has(open)) this.value += valueOf(open);
  }

  #attempt(open: OpenComponent, work: number): void {
    const known = valueOf(open);
    const { least, targets } = searchPlainExactly(
      open.problem,
      Math.min(work, this.#mostWork),
      known,
    );
    open.saved -= work;
    open.attempt = work;
    if (least > known) {
      open.least = least;
      this.#proofWork += work;
    }
    if (!targets) return;
    // The clusters of the search, where they suffice, are far quicker to check than the whole component.
    for (const cluster of clustersOf(open)) this.#solved.push(cluster);
    this.value += least;
    this.#open.delete(open);
  }

  #addSolved(vertices: Int32Array, need: number): void {
    if (need > 0) this.#solved.push({ vertices, need, multiplier: DENOMINATOR });
    this.value += need;
  }
}
