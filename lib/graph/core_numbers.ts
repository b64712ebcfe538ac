import { type Adjacency, degree } from "./graph.ts";

/**
 * For each vertex, the largest k such that it lies in a subgraph whose degrees are all at least k
 * (Batagelj and Zaversnik 2003). With directions, the arcs in and out both count, as in networkx.
 */
export function coreNumbers(graph: Adjacency): Int32Array {
  const { vertexCount, incoming } = graph;
  const sides = incoming ? [graph, incoming] : [graph];
  const cores = new Int32Array(vertexCount)
    .map((_, vertex) => degree(graph, vertex) + (incoming ? degree(incoming, vertex) : 0));
  // `order` has the vertices by their remaining degree. Those with degree d begin at `starts[d]`.
  const starts = new Int32Array(2 * vertexCount + 1);
  for (const remaining of cores) starts[remaining]++;
  for (let d = 1; d < starts.length; d++) starts[d] += starts[d - 1];
  const places = cores.map((remaining) => --starts[remaining]);
  const order = new Int32Array(vertexCount);
  places.forEach((place, vertex) => order[place] = vertex);

  const lowerDegree = (vertex: number): void => {
    const first = starts[cores[vertex]--]++;
    order[places[vertex]] = order[first];
    places[order[first]] = places[vertex];
    order[first] = vertex;
    places[vertex] = first;
  };
  for (let i = 0; i < vertexCount; i++) {
    const vertex = order[i];
    for (const { offsets, neighbours } of sides) {
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        if (cores[neighbours[arc]] > cores[vertex]) lowerDegree(neighbours[arc]);
      }
    }
  }
  return cores;
}
