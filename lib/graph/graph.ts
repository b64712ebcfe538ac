import { positionOf } from "../base/int_arrays.ts";
import type { Random } from "../base/random.ts";

/**
 * A list for each of the vertices `0..vertexCount-1`, as compressed arrays: that of `v` is
 * `neighbours[offsets[v] .. offsets[v + 1] - 1]`. They are never written once built.
 */
export interface Lists {
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  /** The weight of each entry, in whole units. Absent if all are 1 and the graph is undirected. */
  readonly weights?: Int32Array;
}

/** A graph as the lists of those that each vertex influences. Workers read them without a copy. */
export interface Adjacency extends Lists {
  readonly vertexCount: number;
  /** The lists of those that influence each vertex. Absent if they are the same lists. */
  readonly incoming?: Lists;
}

/** The names that the input gave to the vertices. */
export interface Labels {
  /** The label of a vertex. */
  get(vertex: number): string;
  /** The vertex with exactly this label, or -1. */
  find(label: string): number;
}

/** What a table of vertices, or the graph's own file, says of the vertices. */
export interface VertexColumns {
  readonly names: readonly string[];
  /** The values of a column by label, read as one kind of number, and what was assumed about them. */
  numbers(
    name: string,
    kind: "threshold" | "cost" | "reward" | "acceptance",
    graph: Graph,
  ): { values: Map<string, number>; notes: string[] };
  /** The values of a column by label, as text. A vertex whose value is missing is left out. */
  texts(name: string, graph: Graph): Map<string, string>;
}

/** A simple graph with labelled vertices. Each list is in rising order. */
export interface Graph extends Adjacency {
  /** With directions, the number of arcs. */
  readonly edgeCount: number;
  readonly labels: Labels;
  /** Absent if the vertices have no attributes. */
  readonly columns?: VertexColumns;
  /** Whether it was read with directions, and with weights. */
  readonly isDirected?: boolean;
  readonly isWeighted?: boolean;
  /** A weight's unit is 10 to the minus this. Default 0. */
  readonly weightDigits?: number;
  /** The largest weight that a single edge was listed with. */
  readonly largestWeight?: number;
  /** If the weights could be chances and some edges are repeated: the graph in which those are independent tries. */
  readonly asChances?: Adjacency & { readonly weightDigits: number };
}

/** The length of a vertex's list. With directions, that is its out-degree. */
export function degree(graph: Lists, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

/** The list of a vertex, as a view. It allocates, so hot loops index the arrays instead. */
export function neighboursOf(graph: Lists, vertex: number): Int32Array {
  return graph.neighbours.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

/** A random entry of a vertex's list, or the vertex itself if that is empty. */
export function anyNeighbour(graph: Lists, vertex: number, random: Random): number {
  const count = degree(graph, vertex);
  return count > 0 ? graph.neighbours[graph.offsets[vertex] + random.below(count)] : vertex;
}

/** The lists of those that influence each vertex. */
export function incomingOf(graph: Adjacency): Lists {
  return graph.incoming ?? graph;
}

/** The weight of the entry at this place of the lists. */
export function weightAt({ weights }: Lists, place: number): number {
  return weights ? weights[place] : 1;
}

/** The sum of the weights in a vertex's list. */
export function strength(graph: Lists, vertex: number): number {
  const { offsets, weights } = graph;
  if (!weights) return degree(graph, vertex);
  let sum = 0;
  for (let place = offsets[vertex]; place < offsets[vertex + 1]; place++) sum += weights[place];
  return sum;
}

/** The mean weight of an entry of the lists, or 1 if they have none above 0. */
export function meanWeight({ weights }: Lists): number {
  if (!weights) return 1;
  let sum = 0;
  for (let place = 0; place < weights.length; place++) sum += weights[place];
  return sum / weights.length || 1;
}

/** The place of `other` in the list of `vertex`, or -1. */
export function placeOf({ offsets, neighbours }: Lists, vertex: number, other: number): number {
  return positionOf(neighbours, other, offsets[vertex], offsets[vertex + 1]);
}
