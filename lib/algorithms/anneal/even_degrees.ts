import { degree } from "../../graph/graph.ts";
import { isPlain, type Problem } from "../../model/problem.ts";

/** Degrees are even if their standard deviation is at most this share of their mean. */
const EVEN_DEGREES = 0.5;

/** Whether a problem is plain and has no hubs, like a lattice or a random regular graph. */
export function hasEvenDegrees(kernel: Problem): boolean {
  if (!isPlain(kernel)) return false;
  const { vertexCount, neighbours } = kernel;
  let squares = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) squares += degree(kernel, vertex) ** 2;
  return squares * vertexCount <= (1 + EVEN_DEGREES ** 2) * neighbours.length ** 2;
}
