import { unitsWithin } from "../base/decimals.ts";
import { InfeasibleError } from "../base/errors.ts";
import { filtered } from "../base/int_arrays.ts";
import { sharedCopy } from "../base/shared_array.ts";
import { formatCount, formatPercent, plural, quoteSome } from "../base/text.ts";
import { labelsOf } from "../graph/find_vertices.ts";
import { type Graph, incomingOf, neighboursOf } from "../graph/graph.ts";
import { statedCost } from "./costs.ts";
import type { Instance } from "./instance.ts";
import {
  type Aim,
  type AimedProblem,
  allowedVertices,
  type Problem,
  totalCost,
} from "./problem.ts";
import { needsEveryVertex, rewardNeeded } from "./question.ts";
import { describeReach } from "./reach_words.ts";
import { rewardOf, rewardOfAll, statedReward } from "./rewards.ts";
import { inactiveVertices } from "./rounds.ts";

/**
 * The instance as algorithms see it. A required vertex gets threshold 0, so it activates for free:
 * a set for the instance is a set for the problem plus `instance.required`.
 *
 * @throws {InfeasibleError} If no valid set exists.
 */
export function problemOf(instance: Instance): Problem {
  const { vertexCount, offsets, neighbours, weights, incoming } = instance.graph;
  const { required, costs } = instance, aim = aimOf(instance);
  const withRequired = <T extends Int32Array | Uint8Array>(values: T, value: number): T => {
    const copy = required.length > 0 ? sharedCopy(values) : values;
    for (const vertex of required) copy[vertex] = value;
    return copy;
  };
  return {
    vertexCount,
    offsets,
    neighbours,
    thresholds: withRequired(instance.thresholds, 0),
    // Under a deadline an active vertex can be worth targeting, but not one that is a target already.
    forbidden: aim ? withRequired(instance.forbidden, 1) : instance.forbidden,
    ...weights && { weights },
    ...incoming && { incoming },
    ...costs && { costs },
    ...aim && { aim },
  };
}

/** The cascades of an instance, without its goal and constraints: any set can be run on this. */
export function cascadeProblem(instance: Instance): AimedProblem {
  const { graph, thresholds, forbidden, costs, rewards } = instance;
  const deadline = deadlineOf(instance), required = new Int32Array(0);
  const aim = { budget: Infinity, tolerance: 0, deadline, rewards, required };
  return { ...graph, thresholds, forbidden, costs, aim };
}

/** Each round but the last activates a vertex, so a longer deadline is none. */
function deadlineOf({ graph, deadline = Infinity }: Instance): number {
  return deadline < graph.vertexCount ? deadline : Infinity;
}

function aimOf(instance: Instance): Aim | undefined {
  const { budget, coverage, required, rewards, totalReward } = instance;
  const deadline = deadlineOf(instance);
  const beyond = beyondReach(instance), unreachable = rewardOfAll(instance, beyond);
  if (budget !== undefined) {
    return {
      budget: budgetLeft(instance, budget),
      tolerance: unreachable,
      deadline,
      rewards,
      required,
    };
  }
  const common = { budget: Infinity, deadline, required };
  const tolerance = totalReward - rewardNeeded(instance);
  if (coverage === undefined ? beyond.length > 0 : unreachable > tolerance) {
    throw infeasible(instance, beyond);
  }
  if (!needsEveryVertex(instance)) return { ...common, tolerance, rewards };
  return deadline < Infinity ? { ...common, tolerance: 0 } : undefined;
}

/** What stays inactive when all is targeted that may be. */
function beyondReach({ graph, thresholds, forbidden, deadline }: Instance): Int32Array {
  if (!forbidden.includes(1)) return new Int32Array(0);
  return inactiveVertices(graph, thresholds, allowedVertices({ forbidden }), deadline);
}

function budgetLeft(instance: Instance, budget: number): number {
  const spent = totalCost(instance, instance.required);
  const left = unitsWithin(budget, instance.costDigits) - spent;
  if (left >= 0) return left;
  throw new InfeasibleError(
    `no set keeps the budget of ${formatCount(budget)}: the required vertices alone cost ` +
      `${formatCount(statedCost(instance, spent))}, so nothing can be reached within it`,
    [],
  );
}

/** The first of the inactive vertices, and those that it waits for: they block themselves. */
function blockingGroup(graph: Graph, inactive: Int32Array): number[] {
  const unvisited = new Uint8Array(graph.vertexCount);
  for (const vertex of inactive.slice(1)) unvisited[vertex] = 1;
  const group = [inactive[0]];
  for (const member of group) {
    for (const neighbour of neighboursOf(incomingOf(graph), member)) {
      if (unvisited[neighbour]) group.push(neighbour);
      unvisited[neighbour] = 0;
    }
  }
  return group.sort((a, b) => a - b);
}

function infeasible(instance: Instance, beyond: Int32Array): InfeasibleError {
  const { graph, coverage, deadline, totalReward } = instance;
  const isGroup = coverage === undefined && deadline === undefined;
  const counts = (v: number): boolean => coverage === undefined || rewardOf(instance, v) > 0;
  const blocked = labelsOf(
    graph,
    isGroup ? blockingGroup(graph, beyond) : filtered(beyond, counts),
  );
  const advice = isGroup ? "allow one of them, or lower its threshold" : "forbid fewer";
  const most = describeReach(instance, {
    active: graph.vertexCount - beyond.length,
    reward: statedReward(instance, totalReward - rewardOfAll(instance, beyond)),
  });
  return new InfeasibleError(
    `${
      coverage === undefined ? "no valid set exists" : `no set reaches ${formatPercent(coverage)}`
    }: ` +
      `${plural(blocked.length, "forbidden vertex", "forbidden vertices")} ` +
      (deadline === undefined ? "can never activate" : `cannot activate by round ${deadline}`) +
      ` (${quoteSome(blocked)}); ${advice}; ` +
      `the most that can be reached is ${most}`,
    blocked,
  );
}
