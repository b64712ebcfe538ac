import { indexesWhere } from "../base/int_arrays.ts";
import type { Adjacency } from "../graph/graph.ts";

/**
 * What an algorithm sees: find cheap vertices, none of them forbidden, that activate all others.
 * Some valid set always exists. A vertex with threshold 0 activates by itself, and one whose
 * threshold exceeds its incoming weight must be a target. It can be sent to a worker as it is.
 */
export interface Problem extends Adjacency {
  readonly thresholds: Int32Array;
  /** 1 for a vertex that must not be a target. */
  readonly forbidden: Uint8Array;
  /** In whole units. Absent if all are 1. */
  readonly costs?: Float64Array;
}

/** Whether it is the paper's problem: no directions, no weights and no costs. */
export function isPlain({ weights, costs }: Problem): boolean {
  return !weights && !costs;
}

/** What it costs to target a vertex. */
export function costOf({ costs }: Pick<Problem, "costs">, vertex: number): number {
  return costs ? costs[vertex] : 1;
}

/** What it costs to target all of these. */
export function totalCost({ costs }: Pick<Problem, "costs">, targets: ArrayLike<number>): number {
  if (!costs) return targets.length;
  let sum = 0;
  for (let i = 0; i < targets.length; i++) sum += costs[targets[i]];
  return sum;
}

/** What the cheapest vertex costs. */
export function leastCost({ costs }: Problem): number {
  return costs?.reduce((least, cost) => Math.min(least, cost), Infinity) ?? 1;
}

/** What the dearest vertex costs. */
export function greatestCost({ costs }: Problem): number {
  return costs?.reduce((most, cost) => Math.max(most, cost), 0) ?? 1;
}

/** The vertices that may be targets. */
export function allowedVertices({ forbidden }: Pick<Problem, "forbidden">): Int32Array {
  return indexesWhere(forbidden.length, (vertex) => !forbidden[vertex]);
}

/** What each of some vertices costs. */
export function costsOf({ costs }: Problem, vertices: Int32Array): Float64Array {
  const each = new Float64Array(vertices.length).fill(1);
  for (let i = 0; costs && i < vertices.length; i++) each[i] = costs[vertices[i]];
  return each;
}
