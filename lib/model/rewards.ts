import { fromUnits } from "../base/decimals.ts";
import type { Label } from "../graph/arguments.ts";
import type { Graph } from "../graph/graph.ts";
import { createAmounts } from "./amounts.ts";
import type { VertexOptions } from "./vertex_attributes.ts";

/** What the vertices of an instance are worth. */
export interface Rewards {
  /** How many vertices have another reward than 1. */
  readonly customRewards: number;
  /** In whole units. Absent if every vertex is worth 1. */
  readonly rewards?: Float64Array;
  /** A reward's unit is 10 to the minus this. */
  readonly rewardDigits: number;
  /** The sum of all rewards, in those units. */
  readonly totalReward: number;
}

/** A reward of 1, but for the vertices in `options.rewards`. `notes` say if any was rounded. */
export function createRewards(
  graph: Graph,
  options: VertexOptions<Label>,
): Rewards & { notes: string[] } {
  const { units, digits, customCount, notes } = createAmounts(graph, options, "rewards");
  const totalReward = units?.reduce((sum, reward) => sum + reward) ?? graph.vertexCount;
  return {
    customRewards: customCount,
    ...units && { rewards: units },
    rewardDigits: digits,
    totalReward,
    notes: totalReward > 0 ? notes : ["every reward is 0, so any set has them all"],
  };
}

/** What a vertex is worth, in units. */
export function rewardOf({ rewards }: Pick<Rewards, "rewards">, vertex: number): number {
  return rewards ? rewards[vertex] : 1;
}

/** What all of these are worth, in units. */
export function rewardOfAll({ rewards }: Pick<Rewards, "rewards">, vertices: Int32Array): number {
  return rewards ? vertices.reduce((sum, vertex) => sum + rewards[vertex], 0) : vertices.length;
}

/** A reward in units, as the user states it. */
export function statedReward({ rewardDigits }: Rewards, units: number): number {
  return fromUnits(units, rewardDigits);
}
