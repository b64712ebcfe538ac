import type { Random } from "../../base/random.ts";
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

/** Finds clusters that need more targets than the pool's prices put in them. */
export class ClusterFinder {
  /** Fill it, then call {@linkcode examine}. It is empty between calls. */
  readonly candidate: Candidate;
  /** The work that one exact decision may take. */
  effort = 0;
  readonly #growth: BlockingGrowth;
  readonly #solver = sharedSolver();
  #solverWork = 0;

  constructor(readonly problem: Problem, readonly pool: ClusterPool, readonly random: Random) {
    this.candidate = new Candidate(pool.prices);
    this.#growth = new BlockingGrowth(problem, this.candidate, random);
  }

  get work(): number {
    return this.#solverWork + this.#growth.work;
  }

  /** Grows a cluster of up to `mostSize` vertices from a random vertex. */
  growFromVertex(mostSize: number): void {
    const seed = this.random.below(this.problem.vertexCount);
    if (this.#growth.extend(seed, mostSize, MOST_LOSS)) this.examine(1, mostSize);
  }

  /** Grows a random cluster of the pool to up to `mostSize` vertices. */
  growFromCluster(mostSize: number): void {
    const { starts, members, needs, count } = this.pool, cluster = this.random.below(count);
    for (let i = starts[cluster]; i < starts[cluster + 1]; i++) this.candidate.include(members[i]);
    this.examine(needs[cluster], mostSize);
  }

  /**
   * Solves the candidate, which is known to need at least `need` targets. While it is no gain, it
   * grows by a blocking set that its optimal targets miss, so that the need tends to rise.
   */
  examine(need: number, mostSize: number): void {
    const { problem, candidate } = this, solver = this.#solver, workBefore = solver.work;
    solver.load(problem, candidate);
    for (;;) {
      const answer = solver.suffices(need, this.effort);
      if (answer === "no" && need < candidate.size) need++;
      else if (need - candidate.price > LEAST_GAIN) {
        this.#record(need);
        break;
      } else if (answer === "yes" && this.#defeatTargets(mostSize, need + MOST_LOSS)) {
        solver.reload(problem, candidate);
      } else break;
    }
    candidate.clear();
    this.#solverWork += 50 + solver.work - workBefore;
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

  /** Adds the candidate to the pool without the members that it can spare, the dearest first. */
  #record(need: number): void {
    const { members, size, prices } = this.candidate, solver = this.#solver;
    const positions = Array.from({ length: size }, (_, position) => position)
      .sort((a, b) => prices[members[b]] - prices[members[a]]);
    const workLimit = solver.work + 10 * this.effort;
    for (const position of positions) {
      if (solver.work >= workLimit) break;
      if (solver.matters(position)) solver.dropIfStillHard(position, need - 1, this.effort);
    }
    this.pool.add(members.slice(0, size).filter((_, position) => solver.matters(position)), need);
    this.#solverWork += 200 + 30 * size;
  }
}
