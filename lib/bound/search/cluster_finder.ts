import type { Random } from "../../base/random.ts";
import { CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";
import { sharedSolver } from "../../exact/cluster_solver.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { BlockingGrowth } from "./blocking_growth.ts";
import { Candidate } from "./candidate.ts";
import type { ClusterPool } from "./cluster_pool.ts";

/** A cluster joins the pool if its need exceeds its price by this much. */
const LEAST_GAIN = 0.03;
/** A cluster whose price exceeds its need by this much seldom catches up. */
const MOST_LOSS = 1.5;
/** The attempts at a blocking set that defeats the current targets. */
const ATTEMPTS = 3;

/** Where clusters go, and what prices them. */
export type Market = Pick<ClusterPool, "prices" | "add">;

/** Finds clusters that need more targets than the prices put in them, and adds those. */
export interface Finder {
  readonly work: number;
  /** When a sweep activated each vertex. */
  readonly activeSince: Int32Array;
  /** The work that one exact decision may take. */
  effort: number;
  /**
   * Tries vertices that are known to need `need` targets, and may grow them to `mostSize`. With a need
   * of 0, it first grows a blocking set around the one vertex.
   */
  examine(vertices: Int32Array, need: number, mostSize: number): void;
  /** Tries the vertices that are connected to `first` and not active before `time`, unless too many. */
  examinePocket(first: number, time: number): void;
  /** Adds what it still holds back. Until then, the prices and all past times must stand. */
  settle?(): void;
}

/** Whether a cluster is worth adding. */
export function isGain(need: number, price: number): boolean {
  return need - price > LEAST_GAIN;
}

/** The finder that adds each cluster at once. */
export class ClusterFinder implements Finder {
  effort = 0;
  /** It is empty between calls. */
  readonly candidate: Candidate;
  readonly #growth: BlockingGrowth;
  readonly #solver = sharedSolver();
  #ownWork = 0;

  constructor(
    readonly problem: Problem,
    readonly market: Market,
    readonly random: Random,
    readonly activeSince: Int32Array = new Int32Array(problem.vertexCount),
  ) {
    this.candidate = new Candidate(market.prices);
    this.#growth = new BlockingGrowth(problem, this.candidate, random);
  }

  get work(): number {
    return this.#ownWork + this.#growth.work;
  }

  examine(vertices: Int32Array, need: number, mostSize: number): void {
    if (need > 0) { for (const vertex of vertices) this.candidate.include(vertex); }
    else if (!this.#growth.extend(vertices[0], mostSize, MOST_LOSS)) return;
    this.#solve(Math.max(need, 1), mostSize);
  }

  examinePocket(first: number, time: number): void {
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
   * Solves the candidate, which is known to need at least `need` targets. While it is no gain, it
   * grows by a blocking set that its optimal targets miss, so that the need tends to rise.
   */
  #solve(need: number, mostSize: number): void {
    const { problem, candidate } = this, solver = this.#solver, workBefore = solver.work;
    solver.load(problem, candidate);
    for (;;) {
      const answer = solver.suffices(need, this.effort);
      if (answer === "no" && need < candidate.size) need++;
      else if (isGain(need, candidate.price)) {
        this.#record(need);
        break;
      } else if (answer === "yes" && this.#defeatTargets(mostSize, need + MOST_LOSS)) {
        solver.reload(problem, candidate);
      } else break;
    }
    candidate.clear();
    this.#ownWork += 50 + solver.work - workBefore;
  }

  #defeatTargets(mostSize: number, mostPrice: number): boolean {
    const { members, size } = this.candidate, { targets, targetCount } = this.#solver;
    if (size >= mostSize) return false;
    for (let i = 0; i < targetCount; i++) this.#growth.avoid(members[targets[i]], true);
    let isDefeated = false;
    for (let attempt = 0; attempt < ATTEMPTS && !isDefeated; attempt++) {
      isDefeated = this.#growth.extend(this.#nearbyVertex(), mostSize, mostPrice);
    }
    for (let i = 0; i < targetCount; i++) this.#growth.avoid(members[targets[i]], false);
    return isDefeated;
  }

  /** A member of the candidate, or a neighbour of one. */
  #nearbyVertex(): number {
    const { problem, candidate, random } = this;
    const member = candidate.members[random.below(candidate.size)], edges = degree(problem, member);
    if (edges === 0 || random.below(2) === 0) return member;
    return problem.neighbours[problem.offsets[member] + random.below(edges)];
  }

  /** Adds the candidate to the market without the members that it can spare, the dearest first. */
  #record(need: number): void {
    const { members, size, prices } = this.candidate, solver = this.#solver;
    const positions = Array.from({ length: size }, (_, position) => position)
      .sort((a, b) => prices[members[b]] - prices[members[a]]);
    const workLimit = solver.work + 10 * this.effort;
    for (const position of positions) {
      if (solver.work >= workLimit) break;
      if (solver.matters(position)) solver.dropIfStillHard(position, need - 1, this.effort);
    }
    this.market.add(members.slice(0, size).filter((_, position) => solver.matters(position)), need);
    this.#ownWork += 200 + 30 * size;
  }
}
