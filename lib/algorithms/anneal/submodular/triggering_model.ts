// Where each vertex needs just one live arc, the expected reward is submodular (Kempe, Kleinberg and
// Tardos 2003). An arc is live independently of all others, or is the one that its head has chosen.
import { sharedArray, sharedCopy } from "../../../base/shared_array.ts";
import { degree, incomingOf, type Lists, strength } from "../../../graph/graph.ts";
import type { UncertainProblem } from "../../../model/partial_problem.ts";

/**
 * How the live arcs into each vertex are drawn. It can be sent to a worker as it is.
 *
 * A vertex with a `rule` above 0 has a linear threshold: it draws a point below that number, and chooses
 * the arc whose stretch of `sums` holds it, if any. At a vertex with a rule below 0, the arcs between two
 * live ones number `floor(-rule * x)` for an exponential `x`. With `chances`, a live arc is then kept only
 * with that chance.
 */
export interface TriggeringModel {
  readonly rules: Float32Array;
  /** By incoming arc, on a graph with unequal weights: the running sum of the head's weights. */
  readonly sums?: Int32Array;
  /** By incoming arc, where the weights are chances: each as a share of the highest into its head. */
  readonly chances?: Float32Array;
  /** With rewards: their running sum, by which a root is drawn. */
  readonly rewardSums?: Float64Array;
}

/** The rules of the vertices that no arc activates, and of those whose arcs are all live. */
const NO_LIVE_ARC = 0, ALL_LIVE = -1e-30;

/** The greatest weight into a vertex. */
function greatestWeight({ offsets, weights }: Lists, vertex: number): number {
  let most = 1;
  for (let arc = offsets[vertex]; weights && arc < offsets[vertex + 1]; arc++) {
    most = Math.max(most, weights[arc]);
  }
  return most;
}

/** Whether each single arc into a vertex has at least this weight. */
function doesAnyArcSuffice({ offsets, weights }: Lists, vertex: number, need: number): boolean {
  return need <= 1 ||
    !!weights?.subarray(offsets[vertex], offsets[vertex + 1]).every((weight) => weight >= need);
}

/** A vertex's rule, or NaN if it may need several active neighbours. */
function ruleOf(problem: UncertainProblem, vertex: number): number {
  const { transmission, arcChances, thresholds: random } = problem.uncertainty;
  const incoming = incomingOf(problem);
  const threshold = problem.thresholds[vertex];
  if (threshold === 0 || degree(incoming, vertex) === 0 || transmission === 0) return NO_LIVE_ARC;
  const least = random ? random.least[vertex] : threshold;
  const span = random ? random.span[vertex] : 0;
  if (random && random.noise > 0) return NaN;
  if (doesAnyArcSuffice(incoming, vertex, least + span)) {
    const chance = arcChances
      ? arcChances.byHead[vertex] * greatestWeight(incoming, vertex)
      : transmission;
    return chance >= 1 ? ALL_LIVE : 1 / Math.log1p(-chance);
  }
  const weight = strength(incoming, vertex);
  if (least > weight) return NO_LIVE_ARC;
  return least === 0 && span >= weight ? span / transmission : NaN;
}

/** Whether the reverse-reachable sets of a problem give its expected reward. */
export function isSubmodular(problem: UncertainProblem): boolean {
  for (let vertex = 0; vertex < problem.vertexCount; vertex++) {
    if (Number.isNaN(ruleOf(problem, vertex))) return false;
  }
  return true;
}

/** The model of a problem that `isSubmodular`. */
export function createTriggeringModel(problem: UncertainProblem): TriggeringModel {
  const { vertexCount, rewards, uncertainty: { arcChances } } = problem;
  const { offsets, weights } = incomingOf(problem);
  const rules = sharedArray(Float32Array, vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) rules[vertex] = ruleOf(problem, vertex);
  const rewardSums = rewards && sharedCopy(rewards);
  for (let v = 1; rewardSums && v < vertexCount; v++) rewardSums[v] += rewardSums[v - 1];
  if (!weights?.some((weight) => weight !== 1)) return { rules, rewardSums };

  if (!arcChances) {
    const sums = sharedCopy(weights);
    for (let v = 0; v < vertexCount; v++) {
      for (let arc = offsets[v] + 1; arc < offsets[v + 1]; arc++) sums[arc] += sums[arc - 1];
    }
    return { rules, rewardSums, sums };
  }
  const chances = sharedArray(Float32Array, weights.length);
  for (let v = 0; v < vertexCount; v++) {
    const unit = arcChances.byHead[v];
    const highest = Math.min(1, unit * greatestWeight(incomingOf(problem), v));
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      chances[arc] = unit * weights[arc] / highest;
    }
  }
  return { rules, rewardSums, chances };
}
