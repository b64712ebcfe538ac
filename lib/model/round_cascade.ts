// The searches' cascade where rounds matter. The one that checks their results is in rounds.ts.
import { concatenated } from "../base/int_arrays.ts";
import type { ReachProblem } from "./partial_problem.ts";
import { rewardOf } from "./rewards.ts";

/** The round of a vertex that is not active by the deadline. */
export const INACTIVE = -1;

/** The round in which each vertex activates. The targets and the required vertices have round 0. */
export function roundsOf(problem: ReachProblem, targets: Int32Array): Int32Array {
  const { vertexCount, offsets, neighbours, weights, thresholds, required } = problem;
  const { deadline = vertexCount } = problem;
  const rounds = new Int32Array(vertexCount).fill(INACTIVE);
  // Above 0 exactly for the vertices that are not in `order`.
  const missing = thresholds.slice();
  const order = new Int32Array(vertexCount + 1);
  let write = 0;
  for (const target of concatenated(targets, required)) {
    if (rounds[target] === INACTIVE) order[write++] = target;
    rounds[target] = missing[target] = 0;
  }
  let roundEnd = write;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (thresholds[vertex] <= 0 && rounds[vertex] === INACTIVE) order[write++] = vertex;
  }

  // Each pass lets the vertices of the round before, `order[read..roundEnd)`, tell their neighbours.
  for (let round = 1, read = 0; round <= deadline && read < write; round++) {
    for (; read < roundEnd; read++) {
      for (let arc = offsets[order[read]], end = offsets[order[read] + 1]; arc < end; arc++) {
        const before = missing[neighbours[arc]];
        const after = (before - (weights ? weights[arc] : 1)) | 0;
        missing[neighbours[arc]] = after;
        order[write] = neighbours[arc];
        write = (write + (+(before > 0) & +(after <= 0))) | 0;
      }
    }
    for (; roundEnd < write; roundEnd++) rounds[order[roundEnd]] = round;
  }
  return rounds;
}

/** The reward of the vertices that have no round. */
export function missedReward(problem: ReachProblem, rounds: Int32Array): number {
  let missed = 0;
  for (let vertex = 0; vertex < rounds.length; vertex++) {
    if (rounds[vertex] === INACTIVE) missed += rewardOf(problem, vertex);
  }
  return missed;
}
