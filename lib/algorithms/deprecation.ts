// The greedy algorithms of Cordasco, Gargano, Rescigno and others, which take the graph apart vertex by
// vertex. They target a vertex only when too few neighbours are left to activate it.
import { release } from "../base/system/memory.ts";
import { incomingOf, meanWeight, strength } from "../graph/graph.ts";
import { costOf, greatestCost, type Problem } from "../model/problem.ts";
import { mdg } from "./mdg.ts";

/** A deprecated vertex counts on its remaining neighbours, which can no longer count on it. */
const OPEN = 0, IN_LIMBO = 1, REMOVED = 2;
// The record of a vertex: its state, the weight that it still needs, and that of its open tails.
const STATE = 0, MISSING = 1, AVAILABLE = 2, FIELDS = 3;

/** The first two cases as priorities. Those of the third are at most 1. */
const ACTIVATED = 4, STRANDED = 3;
/** A forbidden vertex is deprecated before any other, while it has the most neighbours left. */
const FORBIDDEN = 2;
/** The vertices between two calls of `shouldStop`. */
const SLICE = 1024;

export interface DeprecationOptions {
  /** An empty queue, which settles the ties. */
  readonly queue: {
    readonly isEmpty: boolean;
    set(vertex: number, priority: number): void;
    pop(): number;
  };
  /** Whether a deprecated vertex still helps its neighbours, if it activates before they do. */
  readonly hasLimbo: boolean;
}

/**
 * A set that activates every vertex. Again and again, one vertex leaves the graph:
 *
 * 1. one that needs nothing more, which lowers the needs of its neighbours;
 * 2. else one that needs more than its remaining neighbours have, as a target, which lowers them too;
 * 3. else the one with the greatest `cost * need / (d (d + 1))`, for `d` remaining neighbours. It is
 *    deprecated, and lowers nothing.
 *
 * With directions and weights, `d` is the remaining incoming weight, and the need and `d` are counted
 * in arcs of the mean weight.
 *
 * @returns Nothing once `shouldStop` is true.
 */
export function deprecationGreedy(
  problem: Problem,
  { queue, hasLimbo }: DeprecationOptions,
  shouldStop: () => boolean = () => false,
): Int32Array | undefined {
  const { vertexCount, offsets, neighbours, weights, thresholds, forbidden } = problem;
  const arcWeight = meanWeight(problem);
  const dearest = greatestCost(problem) || 1;
  const records = new Int32Array(FIELDS * vertexCount);
  const hasForbidden = forbidden.includes(1);

  const schedule = (vertex: number): void => {
    const missing = records[FIELDS * vertex + MISSING];
    const available = records[FIELDS * vertex + AVAILABLE];
    if (missing <= 0) queue.set(vertex, ACTIVATED);
    else if (records[FIELDS * vertex + STATE] === IN_LIMBO) return;
    else if (available < missing) queue.set(vertex, STRANDED);
    else if (hasForbidden && forbidden[vertex]) queue.set(vertex, FORBIDDEN);
    else {
      const weighted = costOf(problem, vertex) * missing;
      queue.set(vertex, weighted / (available * (available / arcWeight + 1)) / dearest);
    }
  };

  /** Takes a vertex out, and tells whether it has to be a target. */
  const takeOut = (vertex: number): boolean => {
    const missing = records[FIELDS * vertex + MISSING];
    const wasOpen = records[FIELDS * vertex + STATE] === OPEN;
    const isTarget = missing > 0 && missing > records[FIELDS * vertex + AVAILABLE];
    const isActive = isTarget || missing <= 0;
    records[FIELDS * vertex + STATE] = !isActive && hasLimbo ? IN_LIMBO : REMOVED;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      if (records[FIELDS * head + STATE] === REMOVED) continue;
      const weight = weights ? weights[arc] : 1;
      if (isActive) records[FIELDS * head + MISSING] -= weight;
      if (wasOpen) records[FIELDS * head + AVAILABLE] -= weight;
      schedule(head);
    }
    return isTarget;
  };

  for (let vertex = 0; vertex < vertexCount; vertex++) {
    records[FIELDS * vertex + MISSING] = thresholds[vertex];
    records[FIELDS * vertex + AVAILABLE] = strength(incomingOf(problem), vertex);
    schedule(vertex);
  }
  const targets: number[] = [];
  for (let count = 0; !queue.isEmpty; count++) {
    if (count % SLICE === 0 && shouldStop()) return undefined;
    const vertex = queue.pop();
    if (takeOut(vertex)) targets.push(vertex);
  }
  release(records);
  // Forbidden neighbours can strand each other. MDG then replaces those that became targets.
  const isValid = !targets.some((vertex) => forbidden[vertex]);
  return isValid ? Int32Array.from(targets) : mdg(problem, targets);
}
