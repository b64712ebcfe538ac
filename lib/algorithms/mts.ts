import { byFallingDegree } from "../graph/degree_order.ts";
import { degree } from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";
import { solutionOf } from "../model/solution.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { mdg } from "./mdg.ts";
import { VertexHeap } from "./vertex_heap.ts";

/** A vertex in limbo counts on its remaining neighbours, which can no longer count on it. */
const OPEN = 0, IN_LIMBO = 1, REMOVED = 2;

/** The three cases of MTS as priorities. Those of case 3, `k / (d (d + 1))`, are at most 1/2. */
const ACTIVATED = 3, STRANDED = 2;
/** A forbidden vertex goes to limbo before any other, while it has the most helpers. */
const FORBIDDEN = 1;

/**
 * MTS (Cordasco, Gargano and Rescigno 2016). It takes the graph apart vertex by vertex, and targets
 * one only when too few neighbours are left to activate it. Ties fall as in MDG.
 */
export function mts(problem: Problem): Int32Array {
  const { vertexCount, offsets, neighbours, thresholds, forbidden } = problem;
  const missing = thresholds.slice();
  const helpers = thresholds.map((_, vertex) => degree(problem, vertex));
  const states = new Uint8Array(vertexCount).fill(OPEN);
  const due = new VertexHeap(byFallingDegree(problem));
  const schedule = (vertex: number): void => {
    const k = missing[vertex];
    const d = helpers[vertex];
    if (k <= 0) due.set(vertex, ACTIVATED);
    else if (states[vertex] === IN_LIMBO) return;
    else if (d < k) due.set(vertex, STRANDED);
    else due.set(vertex, forbidden[vertex] ? FORBIDDEN : k / (d * (d + 1)));
  };

  const targets: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) schedule(vertex);
  while (!due.isEmpty) {
    const vertex = due.pop();
    const wasHelper = states[vertex] === OPEN;
    const isTarget = missing[vertex] > helpers[vertex] && missing[vertex] > 0;
    const isActive = isTarget || missing[vertex] <= 0;
    if (isTarget) targets.push(vertex);
    states[vertex] = isActive ? REMOVED : IN_LIMBO;
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const neighbour = neighbours[edge];
      if (states[neighbour] === REMOVED) continue;
      if (isActive) missing[neighbour]--;
      if (wasHelper) helpers[neighbour]--;
      schedule(neighbour);
    }
  }
  // Forbidden neighbours can strand each other. MDG then replaces those that became targets.
  return targets.some((vertex) => forbidden[vertex])
    ? mdg(problem, targets)
    : Int32Array.from(targets);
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
