import type { Problem } from "../model/problem.ts";

/** The most vertices that are solved by branching. A position among them fits a byte. */
export const CLUSTER_CAPACITY = 128;

/** A search goes one level down per target, and shrinking a blocking set borrows two more. */
const LEVELS = CLUSTER_CAPACITY + 4;

/** What a step costs besides its loop, in edge visits: activating a vertex, and loading or copying. */
const VISIT_WORK = 3, CALL_WORK = 4;

/** Some vertices of a problem, each with a position. */
export interface Cluster {
  readonly size: number;
  /** The vertex at each position. */
  readonly members: Int32Array;
  /** For each vertex of the problem, its position plus 1, or 0 if it is outside. */
  readonly places: Uint8Array;
}

/**
 * The cascade inside a cluster while everything outside is active. Vertices are named by their
 * positions. It keeps a stack of states, called levels, so that a search undoes nothing.
 */
export class ClusterCascade {
  size = 0;
  /** The edges visited so far, and other steps of that cost. */
  work = 0;
  /** A link leads to a neighbour's position, and stands for all parallel edges to it. */
  readonly #linkEnds = new Uint8Array(CLUSTER_CAPACITY * CLUSTER_CAPACITY);
  readonly #linkEdges = new Int32Array(CLUSTER_CAPACITY * CLUSTER_CAPACITY);
  readonly #firstLink = new Int32Array(CLUSTER_CAPACITY + 1);
  /** How many more edges than neighbours a vertex has inside. */
  readonly #parallelEdges = new Int32Array(CLUSTER_CAPACITY);
  /** Per level and vertex, the active neighbours that it lacks. An active one has 0 or less. */
  readonly #deficits = new Int32Array(LEVELS * CLUSTER_CAPACITY);
  readonly #inactive = new Int32Array(LEVELS);
  readonly #queue = new Int32Array(CLUSTER_CAPACITY);
  /**
   * For each step of the activation order, how many vertices could activate then at the earliest.
   */
  readonly #tally = new Int32Array(CLUSTER_CAPACITY + 1);
  /** 1 for a vertex that is known to complete the cascade once it is active. */
  readonly #completesCascade = new Uint8Array(CLUSTER_CAPACITY);

  /** Makes level 0 the state of this cluster without any target. */
  load({ offsets, neighbours, thresholds }: Problem, { size, members, places }: Cluster): void {
    const linkEnds = this.#linkEnds, linkEdges = this.#linkEdges;
    let linkCount = 0, queued = 0;
    for (let position = 0; position < size; position++) {
      const vertex = members[position], start = offsets[vertex], end = offsets[vertex + 1];
      let inside = 0, previous = 0;
      for (let edge = start; edge < end; edge++) {
        const place = places[neighbours[edge]];
        if (place === 0) continue;
        if (place !== previous) {
          linkEnds[linkCount] = place - 1;
          linkEdges[linkCount++] = 0;
        }
        linkEdges[linkCount - 1]++;
        previous = place;
        inside++;
      }
      this.#firstLink[position + 1] = linkCount;
      this.#parallelEdges[position] = inside - this.degree(position);
      const outside = end - start - inside;
      this.#deficits[position] = thresholds[vertex] - outside;
      if (this.#deficits[position] <= 0) this.#queue[queued++] = position;
      this.work += CALL_WORK + end - start;
    }
    this.size = this.#inactive[0] = size;
    this.#spread(0, queued);
  }

  /** The number of distinct neighbours inside. */
  degree(vertex: number): number {
    return this.#firstLink[vertex + 1] - this.#firstLink[vertex];
  }

  deficit(level: number, vertex: number): number {
    return this.#deficits[level * CLUSTER_CAPACITY + vertex];
  }

  inactiveCount(level: number): number {
    return this.#inactive[level];
  }

  copy(from: number, to: number): void {
    const deficits = this.#deficits,
      source = from * CLUSTER_CAPACITY,
      destination = to * CLUSTER_CAPACITY;
    for (let i = 0; i < this.size; i++) deficits[destination + i] = deficits[source + i];
    this.#inactive[to] = this.#inactive[from];
    this.work += CALL_WORK + (this.size >> 2);
  }

  /** Makes level `to` the state of level `from` with one more target, which is inactive there. */
  target(from: number, to: number, vertex: number): void {
    this.copy(from, to);
    this.#deficits[to * CLUSTER_CAPACITY + vertex] = 0;
    this.#queue[0] = vertex;
    this.#spread(to, 1);
  }

  #spread(level: number, queued: number): void {
    const deficits = this.#deficits, queue = this.#queue;
    const linkEnds = this.#linkEnds, linkEdges = this.#linkEdges;
    const base = level * CLUSTER_CAPACITY, inactive = this.#inactive[level];
    for (let head = 0; head < queued && queued < inactive; head++) {
      const vertex = queue[head];
      if (this.#completesCascade[vertex]) {
        queued = inactive;
        break;
      }
      const start = this.#firstLink[vertex], end = this.#firstLink[vertex + 1];
      for (let link = start; link < end; link++) {
        const neighbour = linkEnds[link];
        const before = deficits[base + neighbour], after = before - linkEdges[link];
        deficits[base + neighbour] = after;
        if (before > 0 && after <= 0) queue[queued++] = neighbour;
      }
      this.work += VISIT_WORK + end - start;
    }
    // A level with nothing inactive keeps stale deficits, which nobody reads.
    this.#inactive[level] = inactive - queued;
  }

  /**
   * Activates as much of `order` as it can without completing the cascade, and returns a level
   * above `level` with the outcome. The vertices that are inactive there form a blocking set.
   */
  shrink(level: number, order: Int32Array, count: number): number {
    let kept = level + 1, trial = level + 2;
    this.copy(level, kept);
    for (let i = 0; i < count; i++) {
      if (this.deficit(kept, order[i]) <= 0) continue;
      this.target(kept, trial, order[i]);
      // This vertex completes the cascade, so a later trial may stop once it activates it.
      if (this.#inactive[trial] === 0) this.#completesCascade[order[i]] = 1;
      else [kept, trial] = [trial, kept];
    }
    for (let i = 0; i < count; i++) this.#completesCascade[order[i]] = 0;
    return kept;
  }

  /**
   * False if `targets` more cannot suffice even in a clique, where the first other vertex to
   * activate has `targets` active neighbours, the second one more, and so on.
   */
  mightSuffice(level: number, targets: number): boolean {
    const tally = this.#tally, others = this.#inactive[level] - targets;
    for (let i = 0; i < others; i++) tally[i] = 0;
    for (let vertex = 0; vertex < this.size; vertex++) {
      const deficit = this.deficit(level, vertex);
      const neighboursNeeded = deficit - this.#parallelEdges[vertex];
      const step = Math.max(0, neighboursNeeded - targets);
      if (deficit > 0 && step < others) tally[step]++;
    }
    this.work += this.size;
    for (let step = 0, ready = 0; step < others; step++) {
      ready += tally[step];
      if (ready <= step) return false;
    }
    return true;
  }
}
