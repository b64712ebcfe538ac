// The entry point of every thread. A searcher's first message is the job, and each later one answers
// a gather. A helper of a lower bound gets a message for each shared state.
import { TRADEOFF } from "../algorithms/aim/trace_curve.ts";
import { findAlgorithm } from "./algorithms.ts";
import { helpBound, type HelperMessage } from "./bound_helpers.ts";
import type { Job, WorkerMessage } from "./job.ts";
import { runJob } from "./run_job.ts";

const port = self as unknown as {
  onmessage: (event: MessageEvent) => void;
  postMessage(message: WorkerMessage): void;
};

function gather<T>(value: T): Promise<T[]> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent<T[]>) => resolve(data);
    port.postMessage({ kind: "gather", value });
  });
}

async function search(job: Job, index: number): Promise<void> {
  try {
    const alone = <T>(value: T): Promise<T[]> => Promise.resolve([value]);
    const report = (message: WorkerMessage): void => port.postMessage(message);
    await runJob(
      job,
      job.points ? TRADEOFF : findAlgorithm(job.algorithm),
      index,
      job.workers > 1 ? gather : alone,
      report,
    );
    port.postMessage({ kind: "done" });
  } catch (error) {
    port.postMessage({
      kind: "failed",
      message: error instanceof Error ? error.message : `${error}`,
    });
  }
}

port.onmessage = ({ data }: MessageEvent<{ job: Job; index: number } | HelperMessage>) =>
  "job" in data ? search(data.job, data.index) : helpBound(data);
