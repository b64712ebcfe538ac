import { byFallingDegree } from "../graph/degree_order.ts";
import type { Problem } from "../model/problem.ts";
import { solutionOf } from "../model/solution.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { deprecationGreedy } from "./deprecation.ts";
import { VertexHeap } from "./vertex_heap.ts";

/** MTS (Cordasco, Gargano and Rescigno 2016): the deprecation greedy with limbo. Ties fall as in MDG. */
export function mts(problem: Problem): Int32Array {
  const queue = new VertexHeap(byFallingDegree(problem));
  return deprecationGreedy(problem, { queue, hasLimbo: true })!;
}

export const MTS: Algorithm<"mts"> = {
  name: "mts",
  deterministic: true,
  defaults: {},
  defaultIterations: () => 1,
  run(search) {
    search.count(1, 1);
    search.offer(solutionOf(search.problem, mts(search.problem)));
    return Promise.resolve("finished");
  },
};
