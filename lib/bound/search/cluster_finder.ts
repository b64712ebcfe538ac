import type { Random } from "../../base/random.ts";
import { CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";
import { sharedSolver } from "../../exact/cluster_solver.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { BlockingSetBuilder } from "./blocking_set_builder.ts";
import { Candidate } from "./candidate.ts";
import type { ClusterPool } from "./cluster_pool.ts";

/**
 * A cluster joins the pool if its reduced cost, which is its need less its price, is above this.
 */
const LEAST_REDUCED_COST = 0.03;
/** A cluster whose price exceeds its need by this much seldom becomes improving as it grows. */
const MOST_PRICE_EXCESS = 1.5;
/** The attempts to find a blocking set that holds none of the current targets. */
const ATTEMPTS = 3;

/**
 * What column generation needs of the restricted master problem: its dual prices, and a way to add
 * a column.
 */
export type MasterProblem = Pick<ClusterPool, "prices" | "add">;

/**
 * The pricing step of column generation: finds clusters whose need exceeds the sum of their
 * vertices' prices, and adds them to the master problem.
 */
export interface Finder {
  readonly work: number;
  /** For each vertex, the number of targets after which the current greedy run activated it. */
  readonly activeSince: Int32Array;
  /** The work limit for deciding whether some number of targets activates a cluster. */
  decisionWork: number;
  /**
   * Tries vertices that are known to need `need` targets, and may grow them to `mostSize`. With a need
   * of 0, it first grows a blocking set around the one vertex.
   */
  examine(vertices: Int32Array, need: number, mostSize: number): void;
  /** Tries the vertices that are connected to `first` and not active before `time`, unless too many. */
  examineInactiveComponent(first: number, time: number): void;
  /**
   * Adds the clusters that are still pending. Until then, neither the prices nor the past times in
   * `activeSince` may change.
   */
  flush?(): void;
}

/** Whether a cluster's reduced cost is high enough to add it. */
export function isImproving(need: number, price: number): boolean {
  return need - price > LEAST_REDUCED_COST;
}

/** The finder that adds each cluster at once. */
export class ClusterFinder implements Finder {
  decisionWork = 0;
  /** It is empty between calls. */
  readonly candidate: Candidate;
  readonly #builder: BlockingSetBuilder;
  readonly #solver = sharedSolver();
  #ownWork = 0;

  constructor(
    readonly problem: Problem,
    readonly master: MasterProblem,
    readonly random: Random,
    readonly activeSince: Int32Array = new Int32Array(problem.vertexCount),
  ) {
    this.candidate = new Candidate(master.prices);
    this.#builder = new BlockingSetBuilder(problem, this.candidate, random);
  }

  get work(): number {
    return this.#ownWork + this.#builder.work;
  }

  examine(vertices: Int32Array, need: number, mostSize: number): void {
    if (need > 0) { for (const vertex of vertices) this.candidate.include(vertex); }
    else if (!this.#builder.extend(vertices[0], mostSize, MOST_PRICE_EXCESS)) return;
    this.#solve(Math.max(need, 1), mostSize);
  }

  examineInactiveComponent(first: number, time: number): void {
    const { candidate, activeSince, problem: { offsets, neighbours } } = this;
    candidate.include(first);
    for (let head = 0; head < candidate.size; head++) {
      const vertex = candidate.members[head];
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        this.#ownWork += 2;
        if (activeSince[neighbours[edge]] < time || candidate.places[neighbours[edge]]) continue;
        if (candidate.size === CLUSTER_CAPACITY) return candidate.clear();
        candidate.include(neighbours[edge]);
      }
    }
    this.#solve(1, 0);
  }

  /**
   * Solves the candidate, which is known to need at least `need` targets. While it is not
   * improving, it grows by a blocking set that its optimal targets miss, so that the need tends to
   * rise.
   */
  #solve(need: number, mostSize: number): void {
    const { problem, candidate } = this;
    const solver = this.#solver;
    const workBefore = solver.work;
    solver.load(problem, candidate);
    for (;;) {
      const answer = solver.suffices(need, this.decisionWork);
      if (answer === "no" && need < candidate.size) need++;
      else if (isImproving(need, candidate.price)) {
        this.#shrinkAndAdd(need);
        break;
      } else if (
        answer === "yes" && this.#addMissedBlockingSet(mostSize, need + MOST_PRICE_EXCESS)
      ) {
        solver.reload(problem, candidate);
      } else break;
    }
    candidate.clear();
    this.#ownWork += 50 + solver.work - workBefore;
  }

  #addMissedBlockingSet(mostSize: number, mostPrice: number): boolean {
    const { members, size } = this.candidate, { targets, targetCount } = this.#solver;
    if (size >= mostSize) return false;
    for (let i = 0; i < targetCount; i++) this.#builder.avoid(members[targets[i]], true);
    let isExtended = false;
    for (let attempt = 0; attempt < ATTEMPTS && !isExtended; attempt++) {
      isExtended = this.#builder.extend(this.#nearbyVertex(), mostSize, mostPrice);
    }
    for (let i = 0; i < targetCount; i++) this.#builder.avoid(members[targets[i]], false);
    return isExtended;
  }

  /** A member of the candidate, or a neighbour of one. */
  #nearbyVertex(): number {
    const { problem, candidate, random } = this;
    const member = candidate.members[random.below(candidate.size)], edges = degree(problem, member);
    if (edges === 0 || random.below(2) === 0) return member;
    return problem.neighbours[problem.offsets[member] + random.below(edges)];
  }

  /**
   * Adds the candidate to the master problem. First it drops the members without which the need
   * stays the same, trying those with the highest price first.
   */
  #shrinkAndAdd(need: number): void {
    const { members, size, prices } = this.candidate, solver = this.#solver;
    const positions = Array.from({ length: size }, (_, position) => position)
      .sort((a, b) => prices[members[b]] - prices[members[a]]);
    const workLimit = solver.work + 10 * this.decisionWork;
    for (const position of positions) {
      if (solver.work >= workLimit) break;
      if (solver.matters(position)) solver.dropIfRedundant(position, need - 1, this.decisionWork);
    }
    this.master.add(members.slice(0, size).filter((_, position) => solver.matters(position)), need);
    this.#ownWork += 200 + 30 * size;
  }
}
