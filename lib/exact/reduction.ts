import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { sharedCopy } from "../base/shared_array.ts";
import { incomingOf, strength } from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";

/** What stands for a vertex that is active, or a target, whatever the kernel's set is. */
export const SETTLED = -1;

/** Another pass copies the graph again, so it has to remove this share of it. */
export const WORTHWHILE_SHARE = 0.002;

/**
 * A smaller problem with the same optimum. That of a plain problem may have parallel edges: a
 * neighbour is then repeated in the sorted list, and counts once for each edge.
 */
export interface Reduction {
  readonly kernel: Problem;
  /** For each vertex of the kernel, the vertex that it stands for. */
  readonly original: Int32Array;
  /** For each original vertex, the kernel's vertex that is as good a target, or SETTLED. */
  readonly standIn: Int32Array;
  /** Targets that complete any valid set of the kernel to a valid set of the original. */
  readonly forced: number[];
}

/** The reduction that removes nothing. */
export function identityReduction(problem: Problem): Reduction {
  const original = sharedCopy(problem.thresholds.map((_, vertex) => vertex));
  return { kernel: problem, original, standIn: sharedCopy(original), forced: [] };
}

/**
 * Fixes vertices of the kernel that some optimal set holds as targets. Their thresholds are raised
 * above their incoming weight, so that the next pass removes them as forced.
 */
export function withForced(reduction: Reduction, targets: readonly number[]): Reduction {
  const { kernel } = reduction, thresholds = sharedCopy(kernel.thresholds);
  for (const target of targets) thresholds[target] = strength(incomingOf(kernel), target) + 1;
  return { ...reduction, kernel: { ...kernel, thresholds } };
}

/** A valid set of the kernel as a valid set of the original problem. */
export function liftSet({ original, forced }: Reduction, targets: Int32Array): Int32Array {
  return concatenated(forced, targets.map((vertex) => original[vertex]));
}

/** The kernel's stand-ins for a set of the original problem, each once. */
export function projectSet({ standIn }: Reduction, targets: Int32Array): Int32Array {
  return distinctSorted(targets.map((v) => standIn[v])).filter((vertex) => vertex !== SETTLED);
}
