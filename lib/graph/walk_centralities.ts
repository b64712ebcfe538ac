// PageRank and eigenvector centrality. The iterations and their end are those of networkx's defaults,
// so the values are too.
import { type Adjacency, incomingOf, strength } from "./graph.ts";

const DAMPING = 0.85;
/** An iteration is the last if it changes a vertex by less than this on average. */
const TOLERANCE = 1e-6;
/** Where networkx would give up, the values reached by then are used. */
const MOST_ITERATIONS = 1000;

/** The weighted sum of the values of those that each vertex influences. */
export function neighbourSums(
  { offsets, neighbours, weights }: Adjacency,
  values: Float64Array,
): Float64Array {
  const sums = new Float64Array(values.length);
  for (let vertex = 0; vertex < values.length; vertex++) {
    let sum = 0;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      sum += values[neighbours[edge]] * (weights ? weights[edge] : 1);
    }
    sums[vertex] = sum;
  }
  return sums;
}

function fixedPoint(
  { vertexCount }: Adjacency,
  step: (values: Float64Array) => Float64Array,
  isHurried: () => boolean,
): Float64Array {
  let values: Float64Array = new Float64Array(vertexCount).fill(1 / vertexCount);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const last = values;
    values = step(last);
    const change = values.reduce((sum, value, v) => sum + Math.abs(value - last[v]), 0);
    if (change < TOLERANCE * vertexCount || isHurried()) break;
  }
  return values;
}

/**
 * A walker goes against the arcs, so a vertex ranks high if it influences others that do. From a vertex
 * that nobody influences it jumps anywhere. Once `isHurried`, the iteration ends.
 */
export function pageRank(graph: Adjacency, isHurried: () => boolean = () => false): Float64Array {
  const strengths = new Float64Array(graph.vertexCount).map((_, v) =>
    strength(incomingOf(graph), v)
  );
  return fixedPoint(graph, (ranks) => {
    const stuck = ranks.reduce((sum, rank, v) => strengths[v] > 0 ? sum : sum + rank, 0);
    const jump = (DAMPING * stuck + 1 - DAMPING) / graph.vertexCount;
    const shares = ranks.map((rank, vertex) => rank / Math.max(1, strengths[vertex]));
    return neighbourSums(graph, shares).map((sum) => DAMPING * sum + jump);
  }, isHurried);
}

/** Of length 1. A vertex also counts itself, or a bipartite graph would swing for ever. */
export function eigenvectorCentrality(
  graph: Adjacency,
  isHurried: () => boolean = () => false,
): Float64Array {
  return fixedPoint(graph, (values) => {
    const sums = neighbourSums(graph, values).map((sum, vertex) => sum + values[vertex]);
    const length = Math.sqrt(sums.reduce((squares, sum) => squares + sum * sum, 0));
    return sums.map((sum) => sum / length);
  }, isHurried);
}
