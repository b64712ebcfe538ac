import { sharedArray } from "../base/shared_array.ts";
import { bestOf, isBetter, NO_SCORE, type Objective } from "../model/objective.ts";
import { copyOf, type Solution } from "../model/solution.ts";
import { createScoreTable, readScore, type ScoreTable, writeScore } from "./score_table.ts";

/** Numbered lists that the threads of a team share: each is its length, and then its entries. */
type SharedLists = readonly Int32Array[];

function createLists(count: number, capacity: number): SharedLists {
  return Array.from({ length: count }, () => sharedArray(Int32Array, capacity + 1));
}

function writeList(lists: SharedLists, index: number, list: ArrayLike<number>): void {
  lists[index][0] = list.length;
  lists[index].set(list, 1);
}

/** A view, which holds until that list is written again. */
function readList(lists: SharedLists, index: number): Int32Array {
  return lists[index].subarray(1, lists[index][0] + 1);
}

/** Numbered solutions that the threads of a team share. It can be sent to a worker as it is. */
export interface SharedSolutions {
  readonly lists: SharedLists;
  readonly scores: ScoreTable;
}

export function createSolutions(count: number, capacity: number): SharedSolutions {
  return { lists: createLists(count, capacity), scores: createScoreTable(count) };
}

/** Without a solution, it empties that place. */
export function writeSolution(shared: SharedSolutions, index: number, solution?: Solution): void {
  writeList(shared.lists, index, solution?.targets ?? []);
  writeScore(shared.scores, index, solution ?? NO_SCORE);
}

/** A copy of the best solution, if there is any, and among equals the first. */
export function bestSolution(
  { lists, scores }: SharedSolutions,
  objective: Objective,
): Solution | undefined {
  const best = bestOf(
    objective,
    ...lists.map((_, i) => ({ ...readScore(scores, i), targets: readList(lists, i) })),
  );
  return best && isBetter(objective, best) ? copyOf(best) : undefined;
}
