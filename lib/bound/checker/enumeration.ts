import type { FoldedCluster } from "./folded_cluster.ts";
import type { WorkLimit } from "./work_limit.ts";

/** The deficit of each vertex; 0 or less if it is active. */
type State = number[];

/** The blocking sets that are remembered at a node of the enumeration. */
const MOST_SETS = 3000;

/** Enumerates the ways to place a number of targets in a small folded cluster, with pruning. */
export class Enumeration {
  readonly #vertices: number[];
  readonly #neighbours: number[][];
  /** How many more edges than distinct neighbours each vertex has. */
  readonly #parallelEdges: number[];
  readonly #start: State;
  readonly #allowed: boolean[];
  readonly #workLimit: WorkLimit;
  /** The blocking sets in the order of their discovery. */
  readonly #found: number[][] = [];

  constructor(cluster: FoldedCluster) {
    const left = Array.from(cluster.vertices()).sort((a, b) =>
      cluster.degrees[b] - cluster.degrees[a]
    );
    this.#vertices = left.map((_, i) => i);
    this.#neighbours = left.map((v) => cluster.neighbours(v).map((other) => left.indexOf(other)));
    this.#parallelEdges = this.#neighbours.map((list) => list.length - new Set(list).size);
    this.#start = left.map((v) => cluster.deficits[v]);
    this.#allowed = left.map((v) => !cluster.forbidden[v]);
    this.#workLimit = cluster.workLimit;
  }

  /** Whether `count` targets can activate the cluster. */
  suffices(count: number): boolean {
    // Starting with a small blocking set near each vertex saves a deep enumeration from branching
    // on large ones.
    const sets = (count > 2 ? this.#vertices : []).map((vertex) =>
      this.#blockingSet(this.#start, this.#farthestFirst(vertex), this.#allowed)
    );
    return this.#completes(this.#start, this.#allowed, count, sets);
  }

  #farthestFirst(centre: number): number[] {
    const visited = new Set([centre]);
    for (const vertex of visited) for (const other of this.#neighbours[vertex]) visited.add(other);
    return [...new Set([...visited, ...this.#vertices])].reverse();
  }

  /** `sets` are blocking sets that hold no target yet, so each must get one. */
  #completes(state: State, mayTarget: boolean[], count: number, sets: number[][]): boolean {
    const inactive = this.#vertices.filter((v) => state[v] > 0);
    this.#workLimit.spend(50 + 5 * state.length);
    if (inactive.length === 0) return true;
    if (count === 0 || this.#failsEvenAsClique(state, inactive, count)) return false;
    const allowed = mayTarget.map((may, v) => may && state[v] > 0);
    if (sets.length === 0 || count > 4) sets.push(this.#blockingSet(state, inactive, allowed));
    const merit = (v: number): number => state[v] + this.#neighbours[v].length;

    for (const target of this.#choices(sets, allowed, count).sort((a, b) => merit(b) - merit(a))) {
      if (!allowed[target]) continue;
      const next = this.#withTarget(state, target), known = this.#found.length;
      const missed = count > 1 ? sets.filter((set) => !set.includes(target)) : [];
      if (this.#completes(next, allowed, count - 1, missed)) return true;
      sets.push(...this.#found.slice(known, known + Math.max(0, MOST_SETS - sets.length)));
      if (this.#found.length > known + MOST_SETS) this.#found.length = known + MOST_SETS;
      // Any set with a vertex that this target activates would also work with this target.
      for (const vertex of inactive) if (next[vertex] <= 0) allowed[vertex] = false;
    }
    return false;
  }

  /** Allowed vertices of which one must be a target; none if too many of the sets are disjoint. */
  #choices(sets: number[][], allowed: boolean[], count: number): number[] {
    if (count === 1) {
      this.#workLimit.spend(20 * sets.length);
      return sets[0].filter((v) => allowed[v] && sets.every((set) => set.includes(v)));
    }
    const options = sets.map((set) => set.filter((v) => allowed[v]));
    options.sort((a, b) => a.length - b.length);
    const used = allowed.map(() => false);
    let disjoint = 0;
    for (const option of options) {
      this.#workLimit.spend(50 + 5 * option.length);
      if (option.some((v) => used[v])) continue;
      if (++disjoint > count) return [];
      for (const vertex of option) used[vertex] = true;
    }
    return options[0];
  }

  /**
   * Even in a clique, the non-target at position `i` of the activation order would have only `count
   * + i` active neighbours.
   */
  #failsEvenAsClique(state: State, inactive: number[], count: number): boolean {
    const neighboursNeeded = Int32Array.from(inactive, (v) => state[v] - this.#parallelEdges[v])
      .sort();
    return neighboursNeeded.some((needed, position) =>
      position + count < neighboursNeeded.length && needed > position + count
    );
  }

  /**
   * Activates as many vertices as it can without completing the cascade. The rest is a blocking
   * set.
   */
  #blockingSet(state: State, inactive: number[], allowed: boolean[]): number[] {
    for (const vertex of inactive.toSorted((a, b) => +allowed[b] - +allowed[a])) {
      if (state[vertex] <= 0) continue;
      const next = this.#withTarget(state, vertex);
      if (next.some((deficit) => deficit > 0)) state = next;
    }
    const set = inactive.filter((v) => state[v] > 0);
    this.#found.push(set);
    return set;
  }

  #withTarget(state: State, target: number): State {
    const next = state.slice(), queue = [target];
    let steps = 20 + next.length;
    next[target] = 0;
    for (const vertex of queue) {
      for (const other of this.#neighbours[vertex]) if (--next[other] === 0) queue.push(other);
      steps += this.#neighbours[vertex].length;
    }
    this.#workLimit.spend(steps);
    return next;
  }
}
