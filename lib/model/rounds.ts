import { indexesWhere } from "../base/int_arrays.ts";
import { type Adjacency, weightAt } from "../graph/graph.ts";

/** The round of a vertex that never activates, or not by the deadline. */
export const NEVER = -1;

/**
 * The plain cascade, which checks every result: the round in which each vertex activates, as
 * Section 2 of the paper defines it. Targets have round 0. It shares no code with the searches.
 */
export function activationRounds(
  graph: Adjacency,
  thresholds: Int32Array,
  targets: Iterable<number>,
  deadline = Infinity,
): Int32Array {
  const { vertexCount, offsets, neighbours } = graph;
  const rounds = new Int32Array(vertexCount).fill(NEVER);
  const missing = thresholds.slice();
  const queue = new Int32Array(vertexCount);
  let write = 0;
  const activate = (vertex: number, round: number): void => {
    if (rounds[vertex] !== NEVER || round > deadline) return;
    rounds[vertex] = round;
    queue[write++] = vertex;
  };
  for (const target of targets) activate(target, 0);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (thresholds[vertex] <= 0) activate(vertex, 1);
  }
  for (let read = 0; read < write; read++) {
    const vertex = queue[read];
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      missing[neighbours[edge]] -= weightAt(graph, edge);
      if (missing[neighbours[edge]] <= 0) activate(neighbours[edge], rounds[vertex] + 1);
    }
  }
  return rounds;
}

/** The vertices that `targets` leave inactive, in rising order. */
export function inactiveVertices(
  graph: Adjacency,
  thresholds: Int32Array,
  targets: Iterable<number>,
  deadline = Infinity,
): Int32Array {
  const rounds = activationRounds(graph, thresholds, targets, deadline);
  return indexesWhere(rounds.length, (vertex) => rounds[vertex] === NEVER);
}
