import { Random } from "../../lib/base/random.ts";
import { graphOf } from "./graphs.ts";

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
