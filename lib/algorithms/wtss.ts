import { byFallingDegree } from "../graph/degree_order.ts";
import type { Problem } from "../model/problem.ts";
import { solutionOf } from "../model/solution.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { deprecationGreedy } from "./deprecation.ts";
import { VertexHeap } from "./vertex_heap.ts";

/**
 * WTSS (Cordasco, Gargano, Rescigno and Vaccaro 2015): the deprecation greedy with costs, and without
 * limbo. Ties go to the higher degree, and then to the lower number.
 */
export function wtss(problem: Problem): Int32Array {
  const queue = new VertexHeap(byFallingDegree(problem));
  return deprecationGreedy(problem, { queue, hasLimbo: false })!;
}

export const WTSS: Algorithm<"wtss"> = {
  name: "wtss",
  deterministic: true,
  scope: "general",
  defaults: {},
  defaultIterations: () => 1,
  run(search) {
    search.count(1, 1);
    search.offer(solutionOf(search.problem, wtss(search.problem)));
    return Promise.resolve("finished");
  },
};
