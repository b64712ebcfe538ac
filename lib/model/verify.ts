import { indexesWhere } from "../base/int_arrays.ts";
import { findVertices, labelsOf } from "../graph/find_vertices.ts";
import { statedCost } from "./costs.ts";
import { checkInstance, type Instance } from "./instance.ts";
import { totalCost } from "./problem.ts";
import { activationRounds, NEVER } from "./rounds.ts";

/** What a set achieves on an instance. Vertices are named by their labels. */
export interface Verdict {
  /** Whether the set activates every vertex and keeps both constraints. */
  valid: boolean;
  /** The number of distinct vertices in the set. */
  size: number;
  /** What they cost together. */
  cost: number;
  /** The last round in which a vertex activates. */
  rounds: number;
  /** The vertices that stay inactive. */
  inactive: string[];
  /** The required vertices that the set lacks. */
  missingRequired: string[];
  /** The forbidden vertices that the set holds. */
  forbiddenTargets: string[];
}

/** Judges a set of distinct vertex numbers by the plain cascade. */
export function verifyVertices(instance: Instance, targets: Int32Array): Verdict {
  const { graph, thresholds, required, forbidden } = instance;
  const isTarget = new Uint8Array(graph.vertexCount);
  for (const target of targets) isTarget[target] = 1;
  const roundOf = activationRounds(graph, thresholds, targets);
  const inactive = labelsOf(graph, indexesWhere(roundOf.length, (v) => roundOf[v] === NEVER));
  const missingRequired = labelsOf(graph, required.filter((vertex) => !isTarget[vertex]));
  const forbiddenTargets = labelsOf(graph, targets.filter((vertex) => forbidden[vertex]));
  const valid = inactive.length + missingRequired.length + forbiddenTargets.length === 0;
  const cost = statedCost(instance, totalCost(instance, targets));
  const rounds = roundOf.reduce((last, round) => Math.max(last, round), 0);
  return { valid, size: targets.length, inactive, missingRequired, forbiddenTargets, cost, rounds };
}

/**
 * Checks whether a set of labels is a valid target set. An unknown label is an `InputError`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, createInstance, type Verdict } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"], ["c", "d"]]));
 * const verdict: Verdict = verify(instance, ["a"]);
 * assertEquals([verdict.valid, verdict.inactive], [false, ["c", "d"]]);
 * ```
 */
export function verify(instance: Instance, targetSet: Iterable<string>): Verdict {
  checkInstance(instance);
  return verifyVertices(instance, findVertices(instance.graph, targetSet, "the set"));
}
