import { ArcBuilder } from "./arc_builder.ts";
import { type BuiltGraph, GraphBuilder } from "./builder.ts";

/** What an edge means besides its two ends. Without these, directions and weights are ignored. */
export interface EdgeOptions {
  /** An edge `u v` means that `u` influences `v`. */
  directed?: boolean;
  /** Directed, but `v` influences `u`, as in follower and followee. */
  reversed?: boolean;
  /** An edge counts with its weight, and repeated edges add up. */
  weighted?: boolean;
}

/** Takes the edges of any input, and hands them to the builder that the options call for. */
export class EdgeCollector {
  readonly isDirected: boolean;
  readonly isWeighted: boolean;
  readonly #isReversed: boolean;
  readonly #plain = new GraphBuilder();
  readonly #arcs: ArcBuilder | undefined;
  #hasArc = false;

  constructor({ directed, reversed, weighted }: EdgeOptions = {}) {
    const isDirected = this.isDirected = Boolean(directed || reversed);
    const isWeighted = this.isWeighted = Boolean(weighted);
    this.#isReversed = Boolean(reversed);
    if (isDirected || isWeighted) this.#arcs = new ArcBuilder({ isDirected, isWeighted });
  }

  /** How many edges were added, with loops and repeats. */
  get listed(): number {
    return (this.#arcs ?? this.#plain).listed;
  }

  /** Says that the input lists an undirected edge at both its ends, or may do so. */
  expectBothEnds(): void {
    if (this.#arcs) this.#arcs.listsBothEnds = true;
  }

  /** An edge from `u` to `v`, unless the input says that it `isUndirected`. */
  addEdge(u: number, v: number, weight = 1, isUndirected = false): void {
    if (!this.#arcs) return this.#plain.addEdge(u, v);
    this.#hasArc ||= !isUndirected;
    if (this.#isReversed) this.#arcs.add(v, u, weight, isUndirected);
    else this.#arcs.add(u, v, weight, isUndirected);
  }

  /**
   * Like `addEdge`, for each pair among the first `count` of `ends`. Its weight, and 1 if it is undirected,
   * stand at the index of its first end.
   */
  addEdges(
    ends: Int32Array,
    count: number,
    weights: Float64Array,
    areUndirected: Uint8Array,
  ): void {
    if (!this.#arcs) return this.#plain.addEdges(ends, count);
    for (let i = 0; i < count; i += 2) {
      this.addEdge(ends[i], ends[i + 1], weights[i], areUndirected[i] === 1);
    }
  }

  /** Closes the gaps of some vertices that no edge touches. */
  removeVertices(vertices: readonly number[]): void {
    (this.#arcs ?? this.#plain).renumber((v) =>
      vertices.reduce((number, gone) => number - +(gone < v), v)
    );
  }

  /** Builds the graph, and uses the collector up. `notes` say what was done to the edges. */
  build(vertexCount: number): BuiltGraph & { notes: string[] } {
    if (!this.#arcs) return { ...this.#plain.build(vertexCount), notes: [] };
    const graph = this.#arcs.build(vertexCount);
    if (this.isDirected && !this.#hasArc && this.listed > 0) {
      graph.notes.push("the input says that its edges are undirected, so each counts both ways");
    }
    return graph;
  }
}
