// What a set gives each group, in the user's terms.
import { indexesWhere } from "../../base/int_arrays.ts";
import { minimum } from "../../base/statistics.ts";
import { statedCost } from "../costs.ts";
import { countedGroups } from "../groups.ts";
import type { Instance } from "../instance.ts";
import { costOf } from "../problem.ts";
import { statedReward } from "../rewards.ts";
import { NEVER } from "../rounds.ts";
import {
  addScenario,
  createTally,
  groupEstimate,
  type GroupTally,
} from "../scenarios/group_tally.ts";

/**
 * What one group gets. With uncertain data, `active`, `reward` and `share` are means.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, createInstance, verify } from "@tss/tss";
 *
 * const graph = createGraph([["a", "b"], ["c", "d"]]);
 * const instance = createInstance(graph, { groups: [["a", "north"], ["c", "south"]] });
 * const groups: GroupFigures[] = verify(instance, ["b"]).groups!;
 * assertEquals(groups.map(({ group, share }) => [group, share]), [["north", 1], ["south", 0], [null, 0.5]]);
 * ```
 */
export interface GroupFigures {
  /** Its name. Null for the vertices without a value, which come last. */
  group: string | null;
  vertices: number;
  /** Its targets, and what they cost together. */
  targets: number;
  cost: number;
  /** Its vertices that are active in the end, or by the deadline, and what those are worth. */
  active: number;
  reward: number;
  /** That as a share of what the whole group is worth, from 0 to 1. It is 1 if that is nothing. */
  share: number;
  /** Present with several scenarios: that of `share`. */
  standardError?: number;
}

/** The fields that an outcome has if the instance has groups. */
export interface GroupOutcome {
  /** The least `share` of any group, the vertices without a value aside. */
  leastShare?: number;
  groups?: GroupFigures[];
}

/** The tally of the one cascade in which the vertices have these rounds, if the instance has groups. */
export function tallyOfRounds(instance: Instance, roundOf: Int32Array): GroupTally | undefined {
  const { groups } = instance;
  if (!groups) return undefined;
  const tally = createTally(groups.sizes.length);
  const active = indexesWhere(roundOf.length, (vertex) => roundOf[vertex] !== NEVER);
  addScenario(tally, groups.groupOf, instance, active);
  return tally;
}

/**
 * The figures of the groups, if the instance has any.
 *
 * @param draws The set. Of a random one, several draws, over which the targets are averaged.
 */
export function groupOutcome(
  instance: Instance,
  draws: readonly Int32Array[],
  tally: GroupTally | undefined,
): GroupOutcome {
  if (!instance.groups || !tally) return {};
  const { names, groupOf, sizes, totals } = instance.groups;
  const targets = new Float64Array(sizes.length), costs = new Float64Array(sizes.length);
  for (const draw of draws) {
    for (const target of draw) {
      targets[groupOf[target]]++;
      costs[groupOf[target]] += costOf(instance, target);
    }
  }
  const isMean = tally.scenarios > 1;
  const rounded = (value: number): number => isMean ? Number(value.toPrecision(6)) : value;
  const all = Array.from(sizes, (vertices, group): GroupFigures => {
    const { mean, standardError } = groupEstimate(tally, group);
    const total = totals[group];
    return {
      group: names[group] ?? null,
      vertices,
      targets: targets[group] / draws.length,
      cost: statedCost(instance, costs[group] / draws.length),
      active: rounded(tally.active[group] / tally.scenarios),
      reward: rounded(statedReward(instance, mean)),
      share: total > 0 ? rounded(mean / total) : 1,
      ...isMean && { standardError: Number((standardError / total || 0).toPrecision(3)) },
    };
  });
  const shares = Array.from(countedGroups(instance.groups), (group) => all[group].share);
  return {
    leastShare: Math.min(minimum(shares), 1),
    groups: all.filter(({ vertices }) => vertices > 0),
  };
}
