import { sharedArray } from "../base/shared_array.ts";

// The control words of a pool, each on a cache line of its own.
/** The id of the batch's shared state, times TASK_RANGE, plus the number of its unclaimed tasks. */
const QUEUE = 0;
const UNFINISHED = 16;
const SHUT_DOWN = 32;
const TASK_RANGE = 256;
/** About as long as falling asleep and waking would take. */
const SPINS = 20_000;
/** How often a sleeping thread checks that its pool has not shut down. */
const SLEEP_MILLISECONDS = 100;

/** A batch has at most this many tasks. */
export const MOST_TASKS = TASK_RANGE - 1;

/**
 * Runs one task of a batch. What it writes may depend only on its shared state, and not on the
 * thread.
 */
export type TaskRunner = (task: number) => void;

/**
 * Claims and runs the tasks of the current batch, if `runners` has the runner for its shared state.
 */
function runTasks(control: Int32Array, runners: readonly TaskRunner[]): void {
  for (;;) {
    const queue = Atomics.load(control, QUEUE);
    const left = queue % TASK_RANGE;
    const runner = runners[(queue - left) / TASK_RANGE];
    if (left === 0 || !runner) return;
    if (Atomics.compareExchange(control, QUEUE, queue, queue - 1) !== queue) continue;
    runner(left - 1);
    if (Atomics.sub(control, UNFINISHED, 1) === 1) Atomics.notify(control, UNFINISHED);
  }
}

/** Waits until a control word has changed. False if the pool has shut down. */
function awaitChange(control: Int32Array, word: number, from: number): boolean {
  for (let spin = 0; Atomics.load(control, word) === from; spin++) {
    if (spin < SPINS) continue;
    if (Atomics.load(control, SHUT_DOWN)) return false;
    Atomics.wait(control, word, from, SLEEP_MILLISECONDS);
  }
  return true;
}

/**
 * The main loop of a helper thread. It returns when the pool has shut down, or when a batch uses a
 * shared state for which `runners` has no runner yet.
 */
export function runHelper(control: Int32Array, runners: readonly TaskRunner[]): void {
  try {
    for (;;) {
      const queue = Atomics.load(control, QUEUE);
      if (queue >= runners.length * TASK_RANGE) return;
      if (queue % TASK_RANGE > 0) runTasks(control, runners);
      else if (!awaitChange(control, QUEUE, queue)) return;
    }
  } catch (error) {
    Atomics.store(control, SHUT_DOWN, 1);
    throw error;
  }
}

/**
 * Distributes batches of independent tasks from the searching thread to helper threads. The
 * searching thread runs every task that no helper has claimed, so helpers may start late, or never.
 */
export class WorkerPool {
  readonly control = sharedArray(Int32Array, 48);
  readonly #runners: TaskRunner[] = [];

  /**
   * @param broadcast Sends a shared state, which is all that its tasks read and write, to the
   * helpers.
   */
  constructor(readonly broadcast: (sharedState: object) => void = () => {}) {}

  /** Adds a shared state, with this thread's runner for its tasks, and returns its id. */
  register(sharedState: object, runner: TaskRunner): number {
    this.broadcast(sharedState);
    return this.#runners.push(runner) - 1;
  }

  /**
   * Finishes the previous batch, and queues tasks on a shared state. It does not wait for those.
   */
  start(stateId: number, tasks: number): void {
    this.finish();
    Atomics.store(this.control, UNFINISHED, tasks);
    Atomics.store(this.control, QUEUE, stateId * TASK_RANGE + tasks);
    Atomics.notify(this.control, QUEUE);
  }

  /** Runs the unclaimed tasks of the current batch, and waits for the others to end. */
  finish(): void {
    const { control } = this;
    runTasks(control, this.#runners);
    for (let left; (left = Atomics.load(control, UNFINISHED)) > 0;) {
      if (!awaitChange(control, UNFINISHED, left)) {
        throw new Error("a thread of the bound has failed");
      }
    }
  }

  shutDown(): void {
    Atomics.store(this.control, SHUT_DOWN, 1);
    Atomics.notify(this.control, QUEUE);
  }
}
