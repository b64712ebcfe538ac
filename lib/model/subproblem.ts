import type { Problem } from "./problem.ts";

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
  const { offsets, neighbours, forbidden } = problem;
  const vertexCount = vertices.length;
  let mostEdges = 0;
  for (let i = 0; i < vertexCount; i++) {
    scratch[vertices[i]] = i + 1;
    mostEdges += offsets[vertices[i] + 1] - offsets[vertices[i]];
  }
  const newOffsets = new Int32Array(vertexCount + 1);
  const newNeighbours = new Int32Array(mostEdges + 1);
  const newThresholds = new Int32Array(vertexCount);
  const newForbidden = new Uint8Array(vertexCount);
  let count = 0;
  for (let i = 0; i < vertexCount; i++) {
    const vertex = vertices[i];
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const place = scratch[neighbours[edge]];
      newNeighbours[count] = place - 1;
      count += +(place !== 0);
    }
    newOffsets[i + 1] = count;
    newThresholds[i] = thresholds[vertex];
    newForbidden[i] = forbidden[vertex];
  }
  for (let i = 0; i < vertexCount; i++) scratch[vertices[i]] = 0;
  return {
    vertexCount,
    offsets: newOffsets,
    neighbours: newNeighbours.subarray(0, count),
    thresholds: newThresholds,
    forbidden: newForbidden,
  };
}
