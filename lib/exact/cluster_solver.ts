import type { Problem } from "../model/problem.ts";
import { BlockingSets, WORDS } from "./blocking_sets.ts";
import { type Cluster, CLUSTER_CAPACITY, ClusterCascade } from "./cluster_cascade.ts";

/** Whether some number of targets activates a cluster; `unknown` when the work ran out. */
export type Answer = "yes" | "no" | "unknown";

/**
 * With at least this many targets left to place, a new blocking set for the node prunes enough to
 * be worth computing.
 */
const FRESH_SET_DEPTH = 5;

/**
 * Decides how many targets a cluster needs while everything outside is active. It branches on the
 * vertices of a blocking set, and keeps the sets that it finds to prune other branches.
 */
export class ClusterSolver {
  /** After a `yes`, the positions of the targets are `targets[0 .. targetCount - 1]`. */
  readonly targets = new Int32Array(CLUSTER_CAPACITY + 1);
  targetCount = 0;
  readonly #cascade = new ClusterCascade();
  readonly #sets = new BlockingSets();
  readonly #permitted = new Int32Array(WORDS);
  /** Per level, the vertices that may still become targets, and those to branch on. */
  readonly #allowed = new Int32Array((CLUSTER_CAPACITY + 2) * WORDS);
  readonly #choices = new Int32Array((CLUSTER_CAPACITY + 2) * WORDS);
  readonly #mask = new Int32Array(WORDS);
  readonly #order = new Int32Array(CLUSTER_CAPACITY);
  #workLimit = 0;

  /** All the work done so far. */
  get work(): number {
    return this.#cascade.work;
  }

  /** Turns to a new cluster. */
  load(problem: Problem, cluster: Cluster): void {
    this.#sets.count = 0;
    this.reload(problem, cluster);
  }

  /** Turns to the same cluster with more members. Its blocking sets still block. */
  reload(problem: Problem, cluster: Cluster): void {
    this.#cascade.load(problem, cluster);
    this.#sets.words = (cluster.size + 31) >> 5;
    this.#permitted.fill(0);
    for (let i = 0; i < cluster.size; i++) {
      if (!problem.forbidden[cluster.members[i]]) this.#permitted[i >> 5] |= 1 << i;
    }
  }

  /** Whether the member at this position is inactive without targets. The others do not matter. */
  matters(position: number): boolean {
    return this.#cascade.inactiveCount(0) > 0 && this.#cascade.deficit(0, position) > 0;
  }

  /** Whether `count` targets or fewer activate the cluster. */
  suffices(count: number, work: number): Answer {
    this.#workLimit = this.work + work;
    this.targetCount = 0;
    if (this.#cascade.inactiveCount(0) === 0) return "yes";
    if (count === 0) return "no";
    this.#sets.listWithin(this.#inactiveMask(0));
    this.#cascade.work += this.#sets.count;
    this.#allowed.set(this.#permitted);
    if (this.#branch(0, count)) return "yes";
    return this.work > this.#workLimit ? "unknown" : "no";
  }

  /** Takes a member out of the cluster if `count` targets provably do not suffice even then. */
  dropIfRedundant(position: number, count: number, work: number): void {
    const spare = CLUSTER_CAPACITY + 3;
    this.#cascade.copy(0, spare);
    this.#cascade.target(spare, 0, position);
    if (this.suffices(count, work) !== "no") this.#cascade.copy(spare, 0);
  }

  #inactiveMask(level: number): Int32Array {
    const cascade = this.#cascade, mask = this.#mask;
    for (let w = 0; w < WORDS; w++) mask[w] = 0;
    for (let i = 0; i < cascade.size; i++) {
      mask[i >> 5] |= (-cascade.deficit(level, i) >>> 31) << i;
    }
    cascade.work += cascade.size >> 1;
    return mask;
  }

  /** Whether `left` more targets, at least 1, complete the incomplete cascade of `level`. */
  #branch(level: number, left: number): boolean {
    const cascade = this.#cascade, sets = this.#sets, base = level * WORDS, next = base + WORDS;
    const allowed = this.#allowed, choices = this.#choices;
    if (!cascade.mightSuffice(level, left)) return false;
    const inactive = this.#inactiveMask(level);
    for (let w = 0; w < sets.words; w++) allowed[base + w] &= inactive[w];
    if (sets.listLength(level) === 0 || left >= FRESH_SET_DEPTH) this.#findBlockingSet(level);
    if (this.#choose(level, left) === 0) return false;

    for (let vertex; (vertex = this.#bestChoice(level)) >= 0 && this.work <= this.#workLimit;) {
      this.targets[level] = vertex;
      cascade.target(level, level + 1, vertex);
      if (cascade.inactiveCount(level + 1) === 0) {
        this.targetCount = level + 1;
        return true;
      }
      if (left > 1) {
        const known = sets.count;
        sets.listWithout(level, vertex);
        cascade.work += sets.listLength(level);
        for (let w = 0; w < sets.words; w++) allowed[next + w] = allowed[base + w];
        if (this.#branch(level + 1, left - 1)) return true;
        sets.listNewer(level, known);
      }
      // Whatever this vertex activates is no better a target than it was.
      const stillInactive = this.#inactiveMask(level + 1);
      for (let w = 0; w < sets.words; w++) {
        allowed[base + w] &= stillInactive[w];
        choices[base + w] &= stillInactive[w];
      }
    }
    return false;
  }

  #choose(level: number, left: number): number {
    const sets = this.#sets;
    this.#cascade.work += 20 + sets.listLength(level) * (left === 1 ? 1 : 1 + sets.words);
    return left === 1
      ? sets.chooseLast(level, this.#allowed, this.#choices)
      : sets.choose(level, left, this.#allowed, this.#choices);
  }

  /** The choice that is hardest to activate and helps most, or -1. */
  #bestChoice(level: number): number {
    let best = -1, highest = 0;
    for (let w = 0; w < this.#sets.words; w++) {
      for (let word = this.#choices[level * WORDS + w]; word !== 0; word &= word - 1) {
        const vertex = 32 * w + 31 - Math.clz32(word & -word);
        const merit = this.#cascade.deficit(level, vertex) + this.#cascade.degree(vertex);
        if (merit > highest) highest = merit, best = vertex;
      }
    }
    return best;
  }

  /** Lists a minimal blocking set among the inactive vertices, with few allowed ones in it. */
  #findBlockingSet(level: number): void {
    const cascade = this.#cascade, order = this.#order;
    let front = 0, back = cascade.size;
    for (let i = 0; i < cascade.size; i++) {
      if ((this.#allowed[level * WORDS + (i >> 5)] >>> i) & 1) order[front++] = i;
      else order[--back] = i;
    }
    cascade.work += 2 * cascade.size;
    this.#sets.add(level, this.#inactiveMask(cascade.shrink(level, order, cascade.size)));
  }
}

let shared: ClusterSolver | undefined;

/** The thread's one solver, since there may be very many tiny components. Load it before each use. */
export function sharedSolver(): ClusterSolver {
  return shared ??= new ClusterSolver();
}
