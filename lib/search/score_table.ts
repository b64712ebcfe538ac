import { sharedArray } from "../base/shared_array.ts";
import type { Score } from "../model/objective.ts";

/** Numbered scores that the threads of a team share. It can be sent to a worker as it is. */
export interface ScoreTable {
  readonly costs: Float64Array;
  readonly missed: Float64Array;
}

export function createScoreTable(length: number): ScoreTable {
  return { costs: sharedArray(Float64Array, length), missed: sharedArray(Float64Array, length) };
}

export function readScore({ costs, missed }: ScoreTable, index: number): Score {
  return { cost: costs[index], missed: missed[index] };
}

export function writeScore(table: ScoreTable, index: number, { cost, missed }: Score): void {
  table.costs[index] = cost;
  table.missed[index] = missed;
}
