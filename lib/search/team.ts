import { sharedArray } from "../base/shared_array.ts";

// The words of a team's shared state, each on a cache line of its own.
const ARRIVED = 0, RELEASED = 16, TICKET = 32, ABANDONED = 48;
/** An arrival adds 1 to ARRIVED, and this much more if it votes yes. */
const YES = 1 << 16;
/**
 * The spins at a barrier before sleeping: at most about as long as falling asleep and waking would
 * take. They adapt, since on a busy machine spinning only keeps the awaited thread off its core.
 */
const FEWEST_SPINS = 200, MOST_SPINS = 200_000;
/** How often a sleeping thread checks that its team still exists. */
const SLEEP_MILLISECONDS = 100;

/** The shared state of a new team. */
export function createTeamState(): Int32Array {
  return sharedArray(Int32Array, 64);
}

/** Makes threads that wait for a dead member fail instead of hang. */
export function abandon(state: Int32Array): void {
  Atomics.store(state, ABANDONED, 1);
}

/** Sends this thread's value to all, and gives the values of all in the order of the threads. */
export type Gather = <T>(value: T) => Promise<T[]>;

/** One thread's handle on the threads of a search. All must make the same calls in the same order. */
export class Team {
  readonly #state: Int32Array;
  #spins = MOST_SPINS;
  #firstTicket = 0;

  constructor(
    readonly index: number,
    readonly size: number,
    state: Int32Array,
    readonly gather: Gather,
  ) {
    this.#state = state;
  }

  /** Gives all threads the value of one. Shared arrays in it are not copied. */
  async broadcastFrom<T>(thread: number, value: T | undefined): Promise<T> {
    const values = await this.gather(this.index === thread ? value : undefined);
    return values[thread] as T;
  }

  /** Has the first thread make a value, and gives it to all. */
  broadcast<T>(make: () => T): Promise<T> {
    return this.broadcastFrom(0, this.index === 0 ? make() : undefined);
  }

  /** A barrier: waits for all threads, and tells whether any of them voted yes. */
  any(vote: boolean): boolean {
    const state = this.#state;
    // RELEASED counts the barriers passed, in steps of 2, and holds the last outcome in bit 0.
    const before = Atomics.load(state, RELEASED);
    const arrival = vote ? YES + 1 : 1;
    const arrived = Atomics.add(state, ARRIVED, arrival) + arrival;
    if (arrived % YES === this.size) {
      Atomics.store(state, ARRIVED, 0);
      Atomics.store(state, RELEASED, (before | 1) + (arrived >= YES ? 2 : 1));
      if (this.size > 1) Atomics.notify(state, RELEASED);
    }
    let spin = 0;
    for (; Atomics.load(state, RELEASED) === before; spin++) {
      if (spin < this.#spins) continue;
      if (Atomics.load(state, ABANDONED)) throw new Error("another thread of the search has ended");
      Atomics.wait(state, RELEASED, before, SLEEP_MILLISECONDS);
    }
    if (spin > 0) {
      const spins = spin > this.#spins ? this.#spins / 2 : this.#spins * 8;
      this.#spins = Math.min(Math.max(spins, FEWEST_SPINS), MOST_SPINS);
    }
    return (Atomics.load(state, RELEASED) & 1) === 1;
  }

  /** Waits for all threads. */
  barrier(): void {
    this.any(false);
  }

  /** Runs a job on the first thread while the others wait. It ends with a vote as in `any`. */
  onFirst(job: () => void, vote = false): boolean {
    if (this.index === 0) job();
    return this.any(vote);
  }

  /**
   * Runs `job(0)` to `job(count - 1)`, each on whichever thread is free and in rising order on
   * each, and waits for all. It ends with a vote as in `any`.
   */
  forEach(count: number, job: (index: number) => void, vote: () => boolean = () => false): boolean {
    for (;;) {
      const index = (Atomics.add(this.#state, TICKET, 1) - this.#firstTicket) | 0;
      if (index >= count) break;
      job(index);
    }
    // Every thread has drawn one ticket too many.
    this.#firstTicket = (this.#firstTicket + count + this.size) | 0;
    return this.any(vote());
  }
}
