import { indexesWhere } from "../base/int_arrays.ts";
import { sharedArray, sharedCopy } from "../base/shared_array.ts";
import { type AddArc, buildArcs } from "../graph/arcs.ts";
import { type Reduction, SETTLED } from "./reduction.ts";

/** What one pass of rules makes of a kernel. Vertices have the kernel's numbers. */
export interface Rewrite {
  /** How many vertices and arcs it removes or forbids. */
  readonly gain: number;
  isKept(vertex: number): boolean;
  readonly thresholds: Int32Array;
  readonly forbidden: Uint8Array;
  /** Gives the new arcs. Those with an end that is not kept are ignored, and repeats add up. */
  listArcs(add: AddArc): void;
  /** A vertex that is as good a target. By default, each stands for itself. */
  standInOf?(vertex: number): number;
  readonly forced?: readonly number[];
}

/**
 * Gives the arcs into a vertex the plainest weights that mean the same, and returns its threshold
 * for those. No arc counts for more than the threshold. If any one will do, or all are needed, each
 * counts 1.
 */
function normalize(weights: Int32Array, threshold: number): number {
  if (threshold <= 0) return threshold;
  let sum = 0, least = threshold;
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i] = Math.min(weights[i], threshold);
    least = Math.min(least, weights[i]);
  }
  if (sum < threshold || (least < threshold && sum - least >= threshold)) return threshold;
  weights.fill(1);
  return least === threshold ? 1 : weights.length;
}

/**
 * The reduction that follows from `previous` by a rewrite of its kernel. It modifies `previous`,
 * which must not be used again.
 */
export function rewritten(previous: Reduction, rewrite: Rewrite): Reduction {
  const { vertexCount, costs } = previous.kernel, { standIn } = previous;
  const kept = indexesWhere(vertexCount, rewrite.isKept);
  const image = new Int32Array(vertexCount).fill(SETTLED);
  kept.forEach((vertex, i) => image[vertex] = i);
  const thresholds = sharedCopy(kept.map((vertex) => rewrite.thresholds[vertex]));
  const forbidden = sharedArray(Uint8Array, kept.length);
  kept.forEach((vertex, i) => forbidden[i] = rewrite.forbidden[vertex]);

  const listKept = (add: AddArc): void =>
    rewrite.listArcs((tail, head, weight) => {
      if (image[tail] !== SETTLED && image[head] !== SETTLED) add(image[tail], image[head], weight);
    });
  const adjust = (head: number, weights: Int32Array): void =>
    void (thresholds[head] = normalize(weights, thresholds[head]));
  const kernel = {
    ...buildArcs(kept.length, listKept, { adjust }),
    thresholds,
    forbidden,
    ...costs && { costs: sharedCopy(Float64Array.from(kept, (vertex) => costs[vertex])) },
  };
  standIn.forEach((vertex, i) => {
    if (vertex !== SETTLED) standIn[i] = image[rewrite.standInOf?.(vertex) ?? vertex];
  });
  const forced = (rewrite.forced ?? []).map((vertex) => previous.original[vertex]);
  const original = sharedCopy(kept.map((vertex) => previous.original[vertex]));
  return { kernel, original, standIn, forced: previous.forced.concat(forced) };
}
