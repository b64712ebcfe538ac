import { cycleTaskRunner, type SharedCycleState } from "../bound/cycles/cycle_search.ts";
import {
  type SharedSubproblemState,
  subproblemTaskRunner,
} from "../bound/cycles/lagrangian_subproblems.ts";
import { clusterTaskRunner, type SharedClusterState } from "../bound/search/batch_finder.ts";
import { runHelper, type TaskRunner, WorkerPool } from "../bound/worker_pool.ts";
import type { Problem } from "../model/problem.ts";
import { BYTES_PER_THREAD, fittingThreads } from "./choose_threads.ts";

/** A helper's memory for each vertex. */
const BYTES_PER_VERTEX = 20;

/** What a helper is sent, once for each shared state of the worker pool. */
export interface HelperMessage {
  readonly control: Int32Array;
  readonly sharedState: object;
}

/** A runner for the tasks on a shared state, with working memory of its own. */
export function taskRunnerOf(
  sharedState: SharedClusterState | SharedCycleState | SharedSubproblemState,
): TaskRunner {
  if (sharedState.kind === "clusters") return clusterTaskRunner(sharedState);
  return sharedState.kind === "cycles"
    ? cycleTaskRunner(sharedState)
    : subproblemTaskRunner(sharedState);
}

/** The runners for the shared states that this thread was sent, by their ids. */
const runners: TaskRunner[] = [];

/** What a helper does with a message. It returns when it needs the next one. */
export function helpBound({ control, sharedState }: HelperMessage): void {
  runners.push(taskRunnerOf(sharedState as Parameters<typeof taskRunnerOf>[0]));
  runHelper(control, runners);
}

/** The threads that help a lower bound. They start only once the search has something for them. */
export class BoundHelpers {
  readonly workerPool = new WorkerPool((sharedState) => this.#broadcast(sharedState));
  readonly #count: number;
  #workers: Worker[] | undefined;

  /** With the calling thread they are at most `wish`, and as many as cores and memory allow. */
  constructor({ vertexCount }: Problem, wish = Infinity) {
    const bytesFor = (threads: number): number =>
      threads * (BYTES_PER_THREAD + BYTES_PER_VERTEX * vertexCount);
    // One more thread looks for a set, and must find room too.
    const most = Math.min(wish, navigator.hardwareConcurrency);
    this.#count = most > 1 ? Math.max(0, fittingThreads(most + 1, bytesFor) - 2) : 0;
  }

  /** The threads that have searched, with the calling one. */
  get threads(): number {
    return 1 + (this.#workers?.length ?? 0);
  }

  stop(): void {
    this.workerPool.shutDown();
    for (const worker of this.#workers ?? []) worker.terminate();
  }

  #broadcast(sharedState: object): void {
    this.#workers ??= Array.from({ length: this.#count }, () => {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      // A helper that cannot start claims no task, and the pool notices one that fails in a task.
      worker.onerror = (event) => event.preventDefault();
      return worker;
    });
    const message: HelperMessage = { control: this.workerPool.control, sharedState };
    for (const worker of this.#workers) worker.postMessage(message);
  }
}
