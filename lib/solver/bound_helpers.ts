import { Crew, help, type ShareJob } from "../bound/crew.ts";
import { type CycleBoard, cycleJob } from "../bound/cycles/cycle_search.ts";
import { type PaymentBoard, paymentJob } from "../bound/cycles/payments.ts";
import { type ClusterBoard, clusterJob } from "../bound/search/batch_finder.ts";
import type { Problem } from "../model/problem.ts";
import { BYTES_PER_THREAD, fittingThreads } from "./choose_threads.ts";

/** A helper's memory for each vertex. */
const BYTES_PER_VERTEX = 20;

/** What a helper is sent, once for each board. */
export interface HelperMessage {
  readonly crew: Int32Array;
  readonly board: object;
}

/** A job on a board, with working memory of its own. */
export function jobOf(board: ClusterBoard | CycleBoard | PaymentBoard): ShareJob {
  if (board.kind === "clusters") return clusterJob(board);
  return board.kind === "cycles" ? cycleJob(board) : paymentJob(board);
}

/** The jobs of the boards that this thread was sent. */
const jobs: ShareJob[] = [];

/** What a helper does with a message. It returns when it needs the next one. */
export function helpBound({ crew, board }: HelperMessage): void {
  jobs.push(jobOf(board as Parameters<typeof jobOf>[0]));
  help(crew, jobs);
}

/** The threads that help a lower bound. They start only once the search has something for them. */
export class BoundHelpers {
  readonly crew = new Crew((board) => this.#announce(board));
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
    this.crew.dismiss();
    for (const worker of this.#workers ?? []) worker.terminate();
  }

  #announce(board: object): void {
    this.#workers ??= Array.from({ length: this.#count }, () => {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      // One that cannot start is not missed, and the crew notices one that fails in a share.
      worker.onerror = (event) => event.preventDefault();
      return worker;
    });
    const message: HelperMessage = { crew: this.crew.state, board };
    for (const worker of this.#workers) worker.postMessage(message);
  }
}
