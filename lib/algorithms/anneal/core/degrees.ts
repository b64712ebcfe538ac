import { degree } from "../../../graph/graph.ts";
import { isPlain, type Problem } from "../../../model/problem.ts";

/** A graph is nearly regular if the standard deviation of its degrees is at most this share of their mean. */
const REGULAR_SPREAD = 0.5;

/** The mean degree of a random edge's end, which is far above the mean degree among hubs. */
export function neighbourDegree(kernel: Problem): number {
  let squares = 0;
  for (let vertex = 0; vertex < kernel.vertexCount; vertex++) {
    squares += degree(kernel, vertex) ** 2;
  }
  return squares / Math.max(1, kernel.neighbours.length);
}

/** Whether a problem is plain and has no hubs, like a lattice or a random regular graph. */
export function isNearlyRegular(kernel: Problem): boolean {
  const { vertexCount, neighbours } = kernel;
  return isPlain(kernel) &&
    neighbourDegree(kernel) * vertexCount <= (1 + REGULAR_SPREAD ** 2) * neighbours.length;
}
