import { incomingOf, type Lists, strength } from "../graph/graph.ts";
import type { Problem } from "./problem.ts";

/** The lists of `vertices`, cut down to those with a place: their new number plus 1. */
function restricted(lists: Lists, vertices: Int32Array, places: Int32Array): Lists {
  const { offsets, neighbours, weights } = lists;
  let most = 1;
  for (let i = 0; i < vertices.length; i++) most += offsets[vertices[i] + 1] - offsets[vertices[i]];
  const newOffsets = new Int32Array(vertices.length + 1);
  const newNeighbours = new Int32Array(most);
  const newWeights = weights && new Int32Array(most);
  let count = 0;
  for (let i = 0; i < vertices.length; i++) {
    for (let edge = offsets[vertices[i]], end = offsets[vertices[i] + 1]; edge < end; edge++) {
      const place = places[neighbours[edge]];
      newNeighbours[count] = place - 1;
      if (newWeights) newWeights[count] = weights[edge];
      count += +(place !== 0);
    }
    newOffsets[i + 1] = count;
  }
  const kept = { offsets: newOffsets, neighbours: newNeighbours.subarray(0, count) };
  return newWeights ? { ...kept, weights: newWeights.subarray(0, count) } : kept;
}

/**
 * The problem on `vertices` alone, in which `vertices[i]` has the number `i`. Edges to other
 * vertices are gone, so `thresholds` (by old number) must allow for any help from outside.
 *
 * @param scratch Zeroes, one per vertex of `problem`, left as zeroes. Pass it to make many
 * small subproblems cheaply.
 */
export function subproblem(
  problem: Problem,
  vertices: Int32Array,
  thresholds: Int32Array = problem.thresholds,
  scratch: Int32Array = new Int32Array(problem.vertexCount),
): Problem {
  const { incoming, costs } = problem;
  const vertexCount = vertices.length;
  const newThresholds = new Int32Array(vertexCount);
  const forbidden = new Uint8Array(vertexCount);
  for (let i = 0; i < vertexCount; i++) {
    scratch[vertices[i]] = i + 1;
    newThresholds[i] = thresholds[vertices[i]];
    forbidden[i] = problem.forbidden[vertices[i]];
  }
  const part = {
    vertexCount,
    ...restricted(problem, vertices, scratch),
    thresholds: newThresholds,
    forbidden,
    ...incoming && { incoming: restricted(incoming, vertices, scratch) },
    ...costs && { costs: Float64Array.from(vertices, (vertex) => costs[vertex]) },
  };
  for (let i = 0; i < vertexCount; i++) scratch[vertices[i]] = 0;
  return part;
}

/** The problem on `vertices` while all others are active. */
export function withRestActive(
  problem: Problem,
  vertices: Int32Array,
  scratch?: Int32Array,
): Problem {
  const part = subproblem(problem, vertices, problem.thresholds, scratch);
  vertices.forEach((vertex, i) => {
    part.thresholds[i] -= strength(incomingOf(problem), vertex) - strength(incomingOf(part), i);
  });
  return part;
}
