import type { Adjacency, Lists } from "./graph.ts";

/** Union-find in which a parent is never above its child, so each root is its component's lowest. */
function rootOf(parent: Int32Array, vertex: number): number {
  while (parent[vertex] !== vertex) vertex = parent[vertex] = parent[parent[vertex]];
  return vertex;
}

/** Joins a vertex with at most `most` of its neighbours. */
function join(
  parent: Int32Array,
  { offsets, neighbours }: Lists,
  vertex: number,
  most: number,
): void {
  let root = rootOf(parent, vertex);
  for (let i = offsets[vertex], end = Math.min(offsets[vertex + 1], i + most); i < end; i++) {
    const other = rootOf(parent, neighbours[i]);
    if (other < root) root = parent[root] = other;
    else parent[other] = root;
  }
}

/**
 * One edge of each vertex mostly makes a giant component already, and the edges of its vertices need no
 * look: one that leaves it is seen from its other end (Afforest; Sutton, Ben-Nun and Barak 2018).
 */
function joinNeighbours(graph: Adjacency, parent: Int32Array): void {
  const { vertexCount, incoming, neighbours } = graph;
  for (let vertex = 0; vertex < vertexCount; vertex++) parent[vertex] = vertex;
  for (let vertex = 0; vertex < vertexCount; vertex++) join(parent, graph, vertex, 1);
  const likelyInGiant = neighbours[neighbours.length >> 1] ?? 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (rootOf(parent, vertex) === rootOf(parent, likelyInGiant)) continue;
    join(parent, graph, vertex, neighbours.length);
    if (incoming) join(parent, incoming, vertex, neighbours.length);
  }
}

/** The components, whatever the directions, numbered from 0 in the order of their lowest vertices. */
export function connectedComponents(graph: Adjacency): { count: number; componentOf: Int32Array } {
  const componentOf = new Int32Array(graph.vertexCount);
  joinNeighbours(graph, componentOf);
  let count = 0;
  // Below `vertex`, the array already holds components; from there on, still parents.
  for (let vertex = 0; vertex < componentOf.length; vertex++) {
    const parent = componentOf[vertex];
    componentOf[vertex] = parent === vertex ? count++ : componentOf[parent];
  }
  return { count, componentOf };
}
