import { sharedArray } from "../../base/shared_array.ts";
import type { Team } from "../../search/team.ts";

/** Shared lists through which the threads of a team show each other sets and journals. */
export class Board {
  /** For each thread: the length of its list, and then the list. */
  readonly #slates: Int32Array[];
  readonly #flag: Int32Array;
  readonly #team: Team;

  private constructor(
    team: Team,
    slates: Int32Array[],
    flag: Int32Array,
    readonly capacity: number,
  ) {
    this.#team = team;
    this.#slates = slates;
    this.#flag = flag;
  }

  /** All threads call this together. `capacity` is the length of the longest list. */
  static async create(team: Team, capacity: number): Promise<Board> {
    const slates = await team.gather(sharedArray(Int32Array, capacity + 1));
    return new Board(team, slates, await team.share(() => sharedArray(Int32Array, 1)), capacity);
  }

  /** Whether some thread has called `raiseFlag`. It can be asked without waiting for the others. */
  get isFlagRaised(): boolean {
    return Atomics.load(this.#flag, 0) !== 0;
  }

  raiseFlag(): void {
    Atomics.store(this.#flag, 0, 1);
  }

  /** Shows this thread's list, and gives those of all threads. They hold until the next call. */
  exchange(list: ArrayLike<number>): Int32Array[] {
    const slate = this.#slates[this.#team.index];
    this.#team.any(false); // Everyone has finished with the previous lists.
    slate[0] = list.length;
    slate.set(list, 1);
    this.#team.any(false);
    return this.#slates.map((slate) => slate.subarray(1, slate[0] + 1));
  }

  /** The shortest of the threads' lists. Among equals, the first from thread `turn` on. */
  shortest(list: Int32Array, turn = 0): Int32Array {
    const lists = this.exchange(list);
    return lists.map((_, i) => lists[(i + turn) % lists.length])
      .reduce((best, other) => other.length < best.length ? other : best).slice();
  }
}
