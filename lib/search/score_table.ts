import { sharedArray } from "../base/shared_array.ts";
import type { Score } from "../model/goal.ts";

/** Numbered scores that the threads of a team share. It can be sent to a worker as it is. */
export interface ScoreTable {
  readonly costs: Float64Array;
}

export function createScoreTable(length: number): ScoreTable {
  return { costs: sharedArray(Float64Array, length) };
}

export function readScore({ costs }: ScoreTable, index: number): Score {
  return { cost: costs[index] };
}

export function writeScore({ costs }: ScoreTable, index: number, { cost }: Score): void {
  costs[index] = cost;
}
