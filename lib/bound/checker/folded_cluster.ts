import { indexesWhere } from "../../base/int_arrays.ts";
import { degree, neighboursOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import type { Effort } from "./effort.ts";
import { VertexMap } from "./vertex_map.ts";

const GONE = -1;

/**
 * A cluster after the steps that plainly keep its optimum, applied until none is left:
 * - a vertex that lacks no neighbour is active, and one that lacks more than it has is a target;
 * - two adjacent vertices that each lack one activate each other, so they merge;
 * - a vertex that lacks one and has at most two edges merges into a neighbour, which activates it
 *   and so is at least as good a target, unless only that neighbour is forbidden.
 */
export class FoldedCluster {
  /** The targets that the steps have placed. */
  targets = 0;
  /** The active neighbours that each vertex lacks. */
  readonly lacks: Int32Array;
  readonly degrees: Int32Array;
  readonly forbidden: Uint8Array;
  /** The vertex itself, the one that it has merged into, or GONE. */
  readonly #into: Int32Array;
  /** The neighbour lists that have changed. They may name vertices that have since merged or gone. */
  readonly #lists = new VertexMap<number[]>();
  readonly #hasMerged: Uint8Array;
  readonly #pending: number[] = [];

  constructor(readonly cluster: Problem, readonly effort: Effort) {
    this.lacks = cluster.thresholds.slice();
    this.forbidden = cluster.forbidden.slice();
    this.degrees = this.lacks.map((_, vertex) => degree(cluster, vertex));
    this.#into = this.lacks.map((_, vertex) => vertex);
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
    this.effort.spend(10 + 5 * listed.length);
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
    const { lacks, degrees, forbidden } = this;
    if (this.#into[vertex] !== vertex) return;
    if (lacks[vertex] <= 0 || lacks[vertex] > degrees[vertex]) return this.#activate(vertex);
    if (lacks[vertex] > 1) return;
    if (!this.#hasMerged[vertex]) return this.#mergeWithPeers(vertex);
    if (degrees[vertex] > 2) return;
    const host = this.neighbours(vertex).find((other) => forbidden[other] <= forbidden[vertex]);
    if (host !== undefined) this.#merge(vertex, host);
  }

  #activate(vertex: number): void {
    if (this.lacks[vertex] > 0) this.targets++;
    for (const other of this.neighbours(vertex)) {
      this.lacks[other]--;
      this.degrees[other]--;
      this.#pending.push(other);
    }
    this.#into[vertex] = GONE;
    this.#lists.set(vertex, undefined);
  }

  #mergeWithPeers(vertex: number): void {
    this.#hasMerged[vertex] = 1;
    this.#pending.push(vertex);
    for (const neighbour of this.neighbours(vertex)) {
      const ours = this.#find(vertex), theirs = this.#find(neighbour);
      if (ours === theirs || this.lacks[theirs] !== 1 || !this.#hasMerged[theirs]) continue;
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
