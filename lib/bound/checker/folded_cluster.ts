import { indexesWhere } from "../../base/int_arrays.ts";
import { degree, neighboursOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { VertexMap } from "./vertex_map.ts";
import type { WorkLimit } from "./work_limit.ts";

const GONE = -1;

/**
 * A cluster after folding: reductions that keep its optimum, applied until none is left. The
 * deficit of a vertex is the number of active neighbours that it still needs.
 * - A vertex without a deficit is active, and one whose deficit exceeds its degree is a target.
 * - Two adjacent vertices of deficit 1 activate each other, so they merge.
 * - A vertex of deficit 1 with at most two edges merges into a neighbour, which activates it and so
 *   is at least as good a target, unless only that neighbour is forbidden.
 */
export class FoldedCluster {
  /** The targets that the reductions have forced. */
  targets = 0;
  /** The active neighbours that each vertex still needs. */
  readonly deficits: Int32Array;
  readonly degrees: Int32Array;
  readonly forbidden: Uint8Array;
  /** The vertex itself, the one that it has merged into, or GONE. */
  readonly #into: Int32Array;
  /** The neighbour lists that have changed. They may name vertices that have since merged or gone. */
  readonly #lists = new VertexMap<number[]>();
  readonly #hasMerged: Uint8Array;
  readonly #pending: number[] = [];

  constructor(readonly cluster: Problem, readonly workLimit: WorkLimit) {
    this.deficits = cluster.thresholds.slice();
    this.forbidden = cluster.forbidden.slice();
    this.degrees = this.deficits.map((_, vertex) => degree(cluster, vertex));
    this.#into = this.deficits.map((_, vertex) => vertex);
    this.#hasMerged = new Uint8Array(cluster.vertexCount);
    for (let vertex = 0; vertex < cluster.vertexCount; vertex++) {
      this.#pending.push(vertex);
      while (this.#pending.length > 0) this.#fold(this.#pending.pop()!);
    }
  }

  /** The vertices that are left. */
  vertices(): Int32Array {
    return indexesWhere(this.#into.length, (vertex) => this.#into[vertex] === vertex);
  }

  /** The neighbours of a vertex that is left, one for each edge. */
  neighbours(vertex: number): number[] {
    const listed = this.#lists.get(vertex) ?? Array.from(neighboursOf(this.cluster, vertex));
    this.workLimit.spend(10 + 5 * listed.length);
    const live = listed.map((v) => this.#find(v)).filter((v) => v !== GONE && v !== vertex);
    if (this.#lists.get(vertex) || live.length < listed.length) this.#lists.set(vertex, [...live]);
    return live;
  }

  #find(vertex: number): number {
    const into = this.#into;
    while (vertex !== GONE && into[vertex] !== vertex) {
      if (into[vertex] !== GONE) into[vertex] = into[into[vertex]];
      vertex = into[vertex];
    }
    return vertex;
  }

  #fold(vertex: number): void {
    const { deficits, degrees, forbidden } = this;
    if (this.#into[vertex] !== vertex) return;
    if (deficits[vertex] <= 0 || deficits[vertex] > degrees[vertex]) return this.#activate(vertex);
    if (deficits[vertex] > 1) return;
    if (!this.#hasMerged[vertex]) return this.#mergeWithDeficitOneNeighbours(vertex);
    if (degrees[vertex] > 2) return;
    const host = this.neighbours(vertex).find((other) => forbidden[other] <= forbidden[vertex]);
    if (host !== undefined) this.#merge(vertex, host);
  }

  #activate(vertex: number): void {
    if (this.deficits[vertex] > 0) this.targets++;
    for (const other of this.neighbours(vertex)) {
      this.deficits[other]--;
      this.degrees[other]--;
      this.#pending.push(other);
    }
    this.#into[vertex] = GONE;
    this.#lists.set(vertex, undefined);
  }

  #mergeWithDeficitOneNeighbours(vertex: number): void {
    this.#hasMerged[vertex] = 1;
    this.#pending.push(vertex);
    for (const neighbour of this.neighbours(vertex)) {
      const ours = this.#find(vertex), theirs = this.#find(neighbour);
      if (ours === theirs || this.deficits[theirs] !== 1 || !this.#hasMerged[theirs]) continue;
      this.forbidden[ours] = this.forbidden[theirs] &= this.forbidden[ours];
      if (this.degrees[ours] < this.degrees[theirs]) this.#merge(ours, theirs);
      else this.#merge(theirs, ours);
    }
  }

  #merge(vertex: number, host: number): void {
    const list = this.#lists.get(host) ?? Array.from(neighboursOf(this.cluster, host));
    for (const other of this.neighbours(vertex)) {
      this.degrees[host] += other === host ? -1 : 1;
      if (other === host) continue;
      list.push(other);
      this.#pending.push(other);
    }
    this.#lists.set(host, list);
    this.#lists.set(vertex, undefined);
    this.#into[vertex] = host;
    this.#pending.push(host);
  }
}
