import { InfeasibleError } from "../base/errors.ts";
import { filtered } from "../base/int_arrays.ts";
import { sharedCopy } from "../base/shared_array.ts";
import { formatCount, formatPercent, plural, quoteSome } from "../base/text.ts";
import { labelsOf } from "../graph/find_vertices.ts";
import { type Graph, incomingOf, neighboursOf } from "../graph/graph.ts";
import { statedCost } from "./costs.ts";
import { describeReach } from "./describe_reach.ts";
import { countedGroups } from "./groups.ts";
import type { Instance } from "./instance.ts";
import {
  type BudgetObjective,
  budgetObjective,
  coverageObjective,
  type PartialObjective,
} from "./objective.ts";
import { rewardNeeded, statedObjective } from "./objective_options.ts";
import type {
  FairProblem,
  PartialProblem,
  ReachProblem,
  UncertainProblem,
} from "./partial_problem.ts";
import { allowedVertices, type Problem, totalCost } from "./problem.ts";
import { rewardOf, rewardOfAll, statedReward } from "./rewards.ts";
import { inactiveVertices } from "./rounds.ts";
import { CERTAINTY, isRandom } from "./uncertainty.ts";

/**
 * The instance as algorithms see it. A required vertex gets threshold 0, so it activates for free:
 * a set for the instance is a set for the problem plus `instance.required`.
 *
 * @throws {InfeasibleError} If no valid set exists. With uncertain data or fairness, `checkExpectedCoverage` tells that.
 */
export function problemOf(instance: Instance): Problem {
  const objective = statedObjective(instance);
  if (objective.kind !== "full" && instance.fair) return fairProblemOf(instance, objective);
  if (objective.kind !== "full" && isRandom(instance.uncertainty)) {
    return uncertainProblemOf(instance, objective);
  }
  const unreachable = unreachableVertices(instance);
  if (objective.kind !== "full") return partialProblemOf(instance, objective, unreachable);
  if (unreachable.length > 0) throw infeasible(instance, unreachable);
  if (deadlineOf(instance) === undefined) return fullProblemOf(instance);
  // Every vertex has to be active, whatever it is worth.
  return partialProblemOf({ ...instance, rewards: undefined }, coverageObjective(0), unreachable);
}

/**
 * The problem of gaining all the reward that a set can, which is where a trade-off ends. It ignores
 * the instance's own objective.
 */
export function allRewardProblemOf(instance: Instance): PartialProblem {
  if (isRandom(instance.uncertainty)) return uncertainProblemOf(instance, coverageObjective(0));
  const unreachable = unreachableVertices(instance);
  const objective = coverageObjective(rewardOfAll(instance, unreachable));
  return partialProblemOf(instance, objective, unreachable);
}

/** The cascades of an instance, without its objective and its required vertices. */
export function reachProblemOf(instance: Instance): ReachProblem {
  const { graph, thresholds, forbidden, costs, rewards } = instance;
  const deadline = deadlineOf(instance);
  return { ...graph, thresholds, forbidden, costs, rewards, deadline, required: new Int32Array(0) };
}

function fullProblemOf(instance: Instance): Problem {
  const { graph, thresholds, forbidden, required, costs } = instance;
  const { vertexCount, offsets, neighbours, weights, incoming } = graph;
  return {
    vertexCount,
    offsets,
    neighbours,
    thresholds: withValueAt(thresholds, required, 0),
    forbidden,
    ...weights && { weights },
    ...incoming && { incoming },
    ...costs && { costs },
  };
}

function partialProblemOf(
  instance: Instance,
  objective: PartialObjective,
  unreachable: Int32Array,
): PartialProblem {
  const { forbidden, required, rewards } = instance;
  const leastMissed = rewardOfAll(instance, unreachable);
  if (objective.kind === "coverage" && leastMissed > objective.mostMissed) {
    throw infeasible(instance, unreachable);
  }
  return {
    ...fullProblemOf(instance),
    // Under a deadline an active vertex can be worth targeting, but not one that is a target already.
    forbidden: withValueAt(forbidden, required, 1),
    rewards,
    deadline: deadlineOf(instance),
    required,
    objective: objective.kind === "budget" ? budgetLeft(instance, objective) : objective,
    leastMissed,
  };
}

/** No vertex counts as out of reach here, since that depends on the scenario. */
function uncertainProblemOf(instance: Instance, objective: PartialObjective): UncertainProblem {
  const { uncertainty = CERTAINTY } = instance;
  return { ...partialProblemOf(instance, objective, new Int32Array(0)), uncertainty };
}

function fairProblemOf(instance: Instance, objective: PartialObjective): FairProblem {
  const groups = instance.groups!;
  const counted = countedGroups(groups);
  const numbers = new Int32Array(groups.totals.length).fill(counted.length);
  counted.forEach((group, i) => numbers[group] = i);
  const totals = Float64Array.from(counted, (group) => groups.totals[group]);
  const fairness = {
    groupOf: sharedCopy(groups.groupOf.map((group) => numbers[group])),
    totals,
    needs: totals.map((total) => objective.kind === "budget" ? 0 : rewardNeeded(instance, total)),
  };
  return { ...uncertainProblemOf(instance, objective), fairness };
}

/** `values`, or a copy of them in which `vertices` have another value. */
function withValueAt<T extends Int32Array | Uint8Array>(
  values: T,
  vertices: Int32Array,
  value: number,
): T {
  const copy = vertices.length > 0 ? sharedCopy(values) : values;
  for (const vertex of vertices) copy[vertex] = value;
  return copy;
}

/** Each round but the last activates a vertex, so a deadline of as many rounds as vertices is none. */
function deadlineOf({ graph, deadline }: Instance): number | undefined {
  return deadline !== undefined && deadline < graph.vertexCount ? deadline : undefined;
}

/** What stays inactive when all is targeted that may be. */
function unreachableVertices({ graph, thresholds, forbidden, deadline }: Instance): Int32Array {
  if (!forbidden.includes(1)) return new Int32Array(0);
  return inactiveVertices(graph, thresholds, allowedVertices({ forbidden }), deadline);
}

/** The budget that remains when the required vertices are paid for. */
function budgetLeft(instance: Instance, { mostCost }: BudgetObjective): BudgetObjective {
  const spent = totalCost(instance, instance.required);
  if (spent <= mostCost) return budgetObjective(mostCost - spent);
  throw new InfeasibleError(
    `no set keeps the budget of ${formatCount(instance.budget!)}: the required vertices alone ` +
      `cost ${formatCount(statedCost(instance, spent))}, so nothing can be reached within it`,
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

function infeasible(instance: Instance, unreachable: Int32Array): InfeasibleError {
  const { graph, coverage, deadline, totalReward } = instance;
  const isGroup = coverage === undefined && deadline === undefined;
  const counts = (v: number): boolean => coverage === undefined || rewardOf(instance, v) > 0;
  const blocked = labelsOf(
    graph,
    isGroup ? blockingGroup(graph, unreachable) : filtered(unreachable, counts),
  );
  const advice = isGroup ? "allow one of them, or lower its threshold" : "forbid fewer";
  const most = describeReach(instance, {
    active: graph.vertexCount - unreachable.length,
    reward: statedReward(instance, totalReward - rewardOfAll(instance, unreachable)),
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
