import { fromUnits, makeWhole } from "../base/decimals.ts";
import { sharedArray } from "../base/shared_array.ts";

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

/** A reward of 1, but for the vertices in `custom`. `notes` say if any was rounded. */
export function createRewards(
  vertexCount: number,
  custom: readonly (readonly [vertex: number, reward: number])[],
): Rewards & { notes: string[] } {
  const unit = { customRewards: 0, rewardDigits: 0, totalReward: vertexCount, notes: [] };
  if (custom.length === 0) return unit;
  const rewards = sharedArray(Float64Array, vertexCount).fill(1);
  for (const [vertex, reward] of custom) rewards[vertex] = reward;
  const customRewards = rewards.reduce((count, reward) => count + Number(reward !== 1), 0);
  if (customRewards === 0) return unit;
  const scale = makeWhole(rewards), totalReward = rewards.reduce((sum, reward) => sum + reward);
  const notes = totalReward > 0
    ? scale.notes("rewards")
    : ["every reward is 0, so any set has them all"];
  return { customRewards, rewards, rewardDigits: scale.digits, totalReward, notes };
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
