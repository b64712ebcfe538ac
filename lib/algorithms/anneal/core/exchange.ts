import { sharedArray } from "../../../base/shared_array.ts";
import type { Objective } from "../../../model/objective.ts";
import type { Solution } from "../../../model/solution.ts";
import {
  bestSolution,
  createSolutions,
  type SharedSolutions,
  writeSolution,
} from "../../../search/shared_solutions.ts";
import type { Team } from "../../../search/team.ts";

/** Shared memory through which the threads of a team show each other solutions. */
export class Exchange {
  private constructor(
    private readonly team: Team,
    private readonly shared: SharedSolutions,
    private readonly stopRequest: Int32Array,
  ) {}

  /** All threads call this together. */
  static async create(team: Team, vertexCount: number): Promise<Exchange> {
    const shared = await team.broadcast(() => createSolutions(team.size, vertexCount));
    return new Exchange(team, shared, await team.broadcast(() => sharedArray(Int32Array, 1)));
  }

  /** Whether some thread has called `requestStop`. It can be asked without waiting for the others. */
  get isStopRequested(): boolean {
    return Atomics.load(this.stopRequest, 0) !== 0;
  }

  requestStop(): void {
    Atomics.store(this.stopRequest, 0, 1);
  }

  /** The best of the threads' solutions, and among equals that of the first. */
  bestOfAllThreads(own: Solution | undefined, objective: Objective): Solution {
    this.team.barrier(); // Everyone has finished reading what was there.
    writeSolution(this.shared, this.team.index, own);
    this.team.barrier();
    return bestSolution(this.shared, objective)!;
  }
}
