// The greedy algorithms rank vertices by their merit: the outgoing weight for the cost. In the
// paper's problem that is the degree.
import { release } from "../base/system/memory.ts";
import { byFallingDegree } from "../graph/degree_order.ts";
import { strength } from "../graph/graph.ts";
import { costOf, isPlain, type Problem } from "./problem.ts";

/** Infinite for a vertex that is free. */
export function meritOf(problem: Problem, vertex: number): number {
  const cost = costOf(problem, vertex);
  return cost === 0 ? Infinity : strength(problem, vertex) / cost;
}

/** The merit of each vertex, for hot loops. */
export function meritsOf(problem: Problem): Float32Array {
  return new Float32Array(problem.vertexCount).map((_, vertex) => meritOf(problem, vertex));
}

/** A copy of `vertices` by falling merit, and among equals by rising number. */
export function sortedByMerit(problem: Problem, vertices: Int32Array): Int32Array {
  const merits = new Float64Array(vertices.length).map((_, place) =>
    meritOf(problem, vertices[place])
  );
  const places = vertices.map((_, place) => place);
  places.sort((a, b) => merits[b] - merits[a] || vertices[a] - vertices[b]);
  release(merits);
  return places.map((place) => vertices[place]);
}

/** All vertices in that order. */
export function byFallingMerit(problem: Problem): Int32Array {
  if (isPlain(problem)) return byFallingDegree(problem);
  return sortedByMerit(problem, problem.thresholds.map((_, vertex) => vertex));
}
