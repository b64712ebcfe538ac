import { sharedArray } from "../base/shared_array.ts";

// The words of a crew's shared state, each on a cache line of its own.
/** The number of the batch's board, times TICKET_RANGE, plus its shares that nobody has taken. */
const TICKETS = 0;
const UNFINISHED = 16, ENDED = 32;
const TICKET_RANGE = 256;
/** About as long as falling asleep and waking would take. */
const SPINS = 20_000;
/** How often a sleeping thread checks that its crew still exists. */
const SLEEP_MILLISECONDS = 100;

/** A batch has at most so many shares. */
export const MOST_SHARES = TICKET_RANGE - 1;

/** Does one share of a batch. What it writes may depend only on its board, and not on the thread. */
export type ShareJob = (share: number) => void;

/** Takes and does the shares of the current batch, if its job is among these. */
function work(state: Int32Array, jobs: readonly ShareJob[]): void {
  for (;;) {
    const tickets = Atomics.load(state, TICKETS), left = tickets % TICKET_RANGE;
    const job = jobs[(tickets - left) / TICKET_RANGE];
    if (left === 0 || !job) return;
    if (Atomics.compareExchange(state, TICKETS, tickets, tickets - 1) !== tickets) continue;
    job(left - 1);
    if (Atomics.sub(state, UNFINISHED, 1) === 1) Atomics.notify(state, UNFINISHED);
  }
}

/** Waits until a word has changed. False if the crew has ended. */
function awaitChange(state: Int32Array, word: number, from: number): boolean {
  for (let spin = 0; Atomics.load(state, word) === from; spin++) {
    if (spin < SPINS) continue;
    if (Atomics.load(state, ENDED)) return false;
    Atomics.wait(state, word, from, SLEEP_MILLISECONDS);
  }
  return true;
}

/** A helper's life: it returns when the crew has ended, or is at a board that `jobs` lacks yet. */
export function help(state: Int32Array, jobs: readonly ShareJob[]): void {
  try {
    for (;;) {
      const tickets = Atomics.load(state, TICKETS);
      if (tickets >= jobs.length * TICKET_RANGE) return;
      if (tickets % TICKET_RANGE > 0) work(state, jobs);
      else if (!awaitChange(state, TICKETS, tickets)) return;
    }
  } catch (error) {
    Atomics.store(state, ENDED, 1);
    throw error;
  }
}

/**
 * Lets other threads help one that searches, with batches of independent shares. That thread does
 * whatever share no helper has taken, so helpers may come late, or never.
 */
export class Crew {
  readonly state = sharedArray(Int32Array, 48);
  readonly #jobs: ShareJob[] = [];

  /** @param announce Sends a board, which is all that a job reads and writes, to the helpers. */
  constructor(readonly announce: (board: object) => void = () => {}) {}

  /** Gives the number of a new board. */
  enlist(board: object, job: ShareJob): number {
    this.announce(board);
    return this.#jobs.push(job) - 1;
  }

  /** Opens a batch on a board, once the last is finished. The caller is free to do something else. */
  start(board: number, shares: number): void {
    this.finish();
    Atomics.store(this.state, UNFINISHED, shares);
    Atomics.store(this.state, TICKETS, board * TICKET_RANGE + shares);
    Atomics.notify(this.state, TICKETS);
  }

  /** Works on the open batch, and waits for its end. */
  finish(): void {
    const { state } = this;
    work(state, this.#jobs);
    for (let left; (left = Atomics.load(state, UNFINISHED)) > 0;) {
      if (!awaitChange(state, UNFINISHED, left)) {
        throw new Error("a thread of the bound has failed");
      }
    }
  }

  dismiss(): void {
    Atomics.store(this.state, ENDED, 1);
    Atomics.notify(this.state, TICKETS);
  }
}
