import { sharedArray } from "../../base/shared_array.ts";
import type { Goal, Solution } from "../../model/goal.ts";
import {
  bestSolution,
  createSolutions,
  readList,
  type SharedSolutions,
  writeList,
  writeSolution,
} from "../../search/shared_solutions.ts";
import type { Team } from "../../search/team.ts";

/** The room for a thread's journal, beyond one entry for each vertex. */
const JOURNAL_ROOM = 200_000;

/** Shared memory through which the threads of a team show each other solutions and lists. */
export class Exchange {
  private constructor(
    private readonly team: Team,
    private readonly shared: SharedSolutions,
    private readonly stopRequest: Int32Array,
    /** The length of the longest list. */
    readonly capacity: number,
  ) {}

  /** All threads call this together. */
  static async create(team: Team, vertexCount: number): Promise<Exchange> {
    const capacity = vertexCount + JOURNAL_ROOM;
    const shared = await team.share(() => createSolutions(team.size, capacity));
    return new Exchange(team, shared, await team.share(() => sharedArray(Int32Array, 1)), capacity);
  }

  /** Whether some thread has called `requestStop`. It can be asked without waiting for the others. */
  get isStopRequested(): boolean {
    return Atomics.load(this.stopRequest, 0) !== 0;
  }

  requestStop(): void {
    Atomics.store(this.stopRequest, 0, 1);
  }

  /** Shows this thread's list, and gives those of all threads. They hold until the next call. */
  allLists(own: ArrayLike<number>): Int32Array[] {
    const { lists } = this.shared;
    this.#publish(() => writeList(lists, this.team.index, own));
    return lists.map((_, thread) => readList(lists, thread));
  }

  /** The best of the threads' solutions. Among equals, the first from thread `turn` on. */
  best(own: Solution | undefined, goal: Goal, turn = 0): Solution {
    this.#publish(() => writeSolution(this.shared, this.team.index, own));
    return bestSolution(this.shared, goal, turn)!;
  }

  #publish(write: () => void): void {
    this.team.any(false); // Everyone has finished reading what was there.
    write();
    this.team.any(false);
  }
}
