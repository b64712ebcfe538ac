import { fromUnits } from "../base/decimals.ts";
import { connectedComponents } from "./components.ts";
import { degree, type Graph, incomingOf } from "./graph.ts";

/** The shape of a graph in a few numbers. */
export interface GraphStatistics {
  /** With directions, of the arcs in and out together. */
  readonly degree: { min: number; median: number; mean: number; max: number };
  readonly isolatedVertices: number;
  readonly components: number;
  /** The number of vertices in the largest component. */
  readonly largestComponent: number;
}

/** The statistics of a graph with at least one vertex. */
export function graphStatistics(graph: Graph): GraphStatistics {
  const { vertexCount } = graph;
  const { count, componentOf } = connectedComponents(graph);
  const sizes = new Int32Array(count);
  const withDegree = new Int32Array((graph.isDirected ? 2 : 1) * vertexCount);
  let largestComponent = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    largestComponent = Math.max(largestComponent, ++sizes[componentOf[vertex]]);
    withDegree[
      degree(graph, vertex) + (graph.isDirected ? degree(incomingOf(graph), vertex) : 0)
    ]++;
  }
  const degreeAt = (rank: number): number => {
    let value = 0;
    for (let seen = withDegree[0]; seen <= rank;) seen += withDegree[++value];
    return value;
  };
  return {
    degree: {
      min: degreeAt(0),
      median: (degreeAt((vertexCount - 1) >> 1) + degreeAt(vertexCount >> 1)) / 2,
      mean: 2 * graph.edgeCount / vertexCount,
      max: degreeAt(vertexCount - 1),
    },
    isolatedVertices: withDegree[0],
    components: count,
    largestComponent,
  };
}

/** The sum of the weights of all edges, or arcs. */
export function totalWeight({ weights, neighbours, isDirected, weightDigits = 0 }: Graph): number {
  const units = weights?.reduce((sum, weight) => sum + weight, 0) ?? neighbours.length;
  return fromUnits(isDirected ? units : units / 2, weightDigits);
}
