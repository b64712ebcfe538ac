import { sharedCopy } from "../base/shared_array.ts";
import type { Problem } from "./problem.ts";

/** A copy for cascades alone, which workers can be sent without a further copy for each. */
export function sharedProblem(problem: Problem): Problem {
  const { vertexCount, offsets, neighbours, weights, thresholds, forbidden, costs } = problem;
  return {
    vertexCount,
    offsets: sharedCopy(offsets),
    neighbours: sharedCopy(neighbours),
    thresholds: sharedCopy(thresholds),
    forbidden: sharedCopy(forbidden),
    ...weights && { weights: sharedCopy(weights) },
    ...costs && { costs: sharedCopy(costs) },
  };
}
