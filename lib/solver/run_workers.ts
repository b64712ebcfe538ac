import { abandon } from "../search/team.ts";
import type { Job, Report, Reports, WorkerMessage } from "./job.ts";

/** How long aborted workers get to hand in their best. It leaves time to print within 2 s. */
const GRACE_MILLISECONDS = 500;
/** How often `onTick` is called. */
const TICK_MILLISECONDS = 100;

/** The caller's side of a running job. If a callback throws, the job ends with that error. */
export interface Listener<R extends Report> {
  onReport(report: R): void;
  onTick(): void;
  /** Asked at each tick: whether to end the job without waiting for its threads. */
  isOverdue(): boolean;
  readonly signal?: AbortSignal;
}

/** Runs a job on its threads until the first of them is done. A worker that dies rejects. */
export async function runWorkers<J extends Job>(
  job: J,
  { onReport, onTick, isOverdue, signal }: Listener<Reports[J["kind"]]>,
  script: URL = new URL("./worker.ts", import.meta.url),
): Promise<void> {
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  const workers: Worker[] = [];
  const fail = (cause: string): void => reject(new Error(`a search thread failed: ${cause}`));
  const guarded = (callback: () => void): void => {
    try {
      callback();
    } catch (error) {
      reject(error);
    }
  };

  const gathered = new Map<number, unknown>();
  const receive = (index: number, message: WorkerMessage): void => {
    if (message.kind === "failed") fail(message.message);
    else if (message.kind === "gather") {
      if (gathered.set(index, message.value).size < workers.length) return;
      const values = workers.map((_, i) => gathered.get(i));
      gathered.clear();
      for (const worker of workers) worker.postMessage(values);
    } else if (message.kind !== "done") onReport(message as Parameters<typeof onReport>[0]);
    else if (index === 0) resolve();
  };

  let grace: ReturnType<typeof setTimeout> | undefined;
  const abort = (): void => {
    Atomics.store(job.limits.aborted, 0, 1);
    grace = setTimeout(resolve, GRACE_MILLISECONDS);
  };
  if (signal?.aborted) return;
  signal?.addEventListener("abort", abort);
  const ticker = setInterval(() => isOverdue() ? resolve() : guarded(onTick), TICK_MILLISECONDS);
  try {
    for (let index = 0; index < job.workers; index++) {
      const worker = new Worker(script, { type: "module" });
      workers.push(worker);
      worker.onmessage = ({ data }) => guarded(() => receive(index, data));
      worker.onmessageerror = () => fail("its message could not be read");
      worker.onerror = (event) => {
        event.preventDefault();
        fail(event.message);
      };
      worker.postMessage({ job, index });
    }
    await promise;
  } finally {
    clearInterval(ticker);
    clearTimeout(grace);
    signal?.removeEventListener("abort", abort);
    Atomics.store(job.limits.aborted, 0, 1);
    abandon(job.teamState);
    for (const worker of workers) worker.terminate();
  }
}
