import { Random } from "../../lib/base/random.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import type { Graph } from "../../lib/graph/graph.ts";
import { graphOf } from "./graphs.ts";
import { arcsOf, verticesOf } from "./naive.ts";

/** Edges of a graph with hubs and triangles, which no reduction or exact solver finishes off. */
export function socialEdges(vertexCount: number, seed = 1) {
  const random = new Random(seed);
  const edges = [[0, 1]];
  for (let vertex = 2; vertex < vertexCount; vertex++) {
    for (let links = 1 + random.below(3); links > 0; links--) {
      const [u, v] = edges[random.below(edges.length)];
      edges.push([vertex, u], [vertex, random.below(2) ? v : random.below(vertex)]);
    }
  }
  return edges.filter(([u, v]) => u !== v);
}

export function socialGraph(vertexCount: number, seed = 1) {
  return graphOf(vertexCount, socialEdges(vertexCount, seed));
}

export function socialEdgeList(vertexCount: number) {
  return socialEdges(vertexCount).map((edge) => `${edge.join(" ")}\n`).join("");
}

/** Hubs and a mean degree near 50, so that one large cascade depends on nearly all targets. */
export function denseGraph(vertexCount: number) {
  const random = new Random(1), end = () => Math.floor(vertexCount * random.fraction() ** 2);
  return createGraph(Array.from({ length: 25 * vertexCount }, () => [end(), end()]));
}

/** Groups of 8 to 100 vertices, each dense within, and a few random edges between them. */
export function communityGraph(vertexCount: number) {
  const random = new Random(1), edges = [];
  for (let first = 0; first < vertexCount;) {
    const size = Math.min(vertexCount - first, Math.floor(8 * 12.5 ** random.fraction()));
    const member = () => first + Math.floor(size * random.fraction() ** 1.5);
    for (let left = size * (2 + random.below(8)); left > 0; left--) {
      edges.push([member(), member()]);
    }
    for (let left = size >> 1; left > 0; left--) edges.push([member(), random.below(vertexCount)]);
    first += size;
  }
  return graphOf(vertexCount, edges);
}

/** Arcs between uniformly random vertices. */
export function randomDigraph(vertexCount: number, arcCount: number) {
  const random = new Random(1), end = () => random.below(vertexCount);
  return createGraph(Array.from({ length: arcCount }, () => [end(), end()]), { directed: true });
}

/** Like a campus network: a vertex has friends in two groups, and degrees vary much. */
export function campusGraph(vertexCount: number, groupCount: number, meanDegree: number) {
  const random = new Random(1), groups: number[][] = Array.from({ length: groupCount }, () => []);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    groups[vertex % groupCount].push(vertex);
    groups[random.below(groupCount)].push(vertex);
  }
  const edges = Array.from({ length: vertexCount * meanDegree / 2 }, () => {
    const group = groups[random.below(groupCount)];
    return [0, 1].map(() => group[Math.floor(group.length * random.fraction() ** 1.3)]);
  });
  return graphOf(vertexCount, edges);
}

/** Two undirected graphs side by side. */
export function disjointUnion(first: Graph, second: Graph) {
  const shifted = arcsOf(second).map((arc) => arc.map((vertex) => first.vertexCount + vertex));
  return graphOf(first.vertexCount + second.vertexCount, [...arcsOf(first), ...shifted]);
}

/** `count` cliques of `size` vertices each. */
export function cliques(count: number, size: number) {
  const vertices = verticesOf({ vertexCount: count * size });
  const edges = vertices.flatMap((v) => vertices.slice(v - v % size, v).map((u) => [u, v]));
  return graphOf(vertices.length, edges);
}
