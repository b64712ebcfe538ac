// What the groups come to, summed over some scenarios.
import { rewardOf } from "../rewards.ts";

/** Each array has an entry for each group. Rewards are in units. It can be sent to a worker as it is. */
export interface GroupTally {
  scenarios: number;
  readonly active: Float64Array;
  readonly rewards: Float64Array;
  /** The squares of each scenario's reward. */
  readonly squares: Float64Array;
  /** The rewards of the latest scenario. */
  readonly latest: Float64Array;
}

/** The tally of no scenario. */
export function createTally(groupCount: number): GroupTally {
  const zeroes = (): Float64Array => new Float64Array(groupCount);
  return { scenarios: 0, active: zeroes(), rewards: zeroes(), squares: zeroes(), latest: zeroes() };
}

/** Adds a scenario in which these vertices are active. */
export function addScenario(
  tally: GroupTally,
  groupOf: Int32Array,
  worth: { rewards?: Float64Array },
  vertices: Int32Array,
): void {
  const { active, rewards, squares, latest } = tally;
  latest.fill(0);
  for (let i = 0; i < vertices.length; i++) {
    active[groupOf[vertices[i]]]++;
    latest[groupOf[vertices[i]]] += rewardOf(worth, vertices[i]);
  }
  for (let group = 0; group < latest.length; group++) {
    rewards[group] += latest[group];
    squares[group] += latest[group] ** 2;
  }
  tally.scenarios++;
}

/** The tally of the scenarios of several threads. */
export function mergedTally(tallies: readonly GroupTally[]): GroupTally {
  const merged = createTally(tallies[0].active.length);
  for (const tally of tallies) {
    merged.scenarios += tally.scenarios;
    for (const name of ["active", "rewards", "squares"] as const) {
      tally[name].forEach((sum, group) => merged[name][group] += sum);
    }
  }
  return merged;
}

/** The mean reward of a group, and its standard error. */
export function groupEstimate(
  { scenarios, rewards, squares }: GroupTally,
  group: number,
): { mean: number; standardError: number } {
  const mean = rewards[group] / scenarios;
  const variance = Math.max(0, squares[group] - rewards[group] * mean) / Math.max(scenarios - 1, 1);
  return { mean, standardError: Math.sqrt(variance / scenarios) };
}
