import { mdg } from "../algorithms/mdg.ts";
import { filtered } from "../base/int_arrays.ts";
import { isUncertain } from "../model/partial_problem.ts";
import { allowedVertices, type Problem } from "../model/problem.ts";

/**
 * The user's set made valid by MDG, or without one MDG's own. MDG cannot tell what meets an expected
 * coverage, so there the user's set stays as it is, and the only other one that is known is all vertices.
 */
export function startOf(problem: Problem, start: Int32Array | undefined): Int32Array {
  if (!isUncertain(problem) || problem.objective.kind === "budget") return mdg(problem, start);
  return start ? filtered(start, (vertex) => !problem.forbidden[vertex]) : allowedVertices(problem);
}
