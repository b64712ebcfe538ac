import type { Adjacency } from "../graph/graph.ts";

/**
 * What an algorithm sees: find few vertices, none of them forbidden, that activate all others.
 * Some valid set always exists. A vertex with threshold 0 activates by itself, and one whose
 * threshold exceeds its degree must be a target. It can be sent to a worker as it is.
 */
export interface Problem extends Adjacency {
  readonly thresholds: Int32Array;
  /** 1 for a vertex that must not be a target. */
  readonly forbidden: Uint8Array;
}
