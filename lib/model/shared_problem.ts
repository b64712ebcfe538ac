import { sharedArray, sharedCopy } from "../base/shared_array.ts";
import type { Problem } from "./problem.ts";

/** A copy of a problem that workers can be sent without a further copy for each. */
export function sharedProblem(problem: Problem): Problem {
  const forbidden = sharedArray(Uint8Array, problem.vertexCount);
  forbidden.set(problem.forbidden);
  return {
    vertexCount: problem.vertexCount,
    offsets: sharedCopy(problem.offsets),
    neighbours: sharedCopy(problem.neighbours),
    thresholds: sharedCopy(problem.thresholds),
    forbidden,
  };
}
