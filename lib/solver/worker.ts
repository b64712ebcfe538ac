// The entry point of every thread. A searcher's first message is the job, and each later one answers
// a gather. A helper of a lower bound gets a message for each shared state.
import { runRankingJob } from "./baseline_sets.ts";
import { helpBound, type HelperMessage } from "./bound_helpers.ts";
import { runEstimateJob } from "./estimate.ts";
import type { Job, WorkerMessage } from "./job.ts";
import { runSolveJob, runTradeoffJob } from "./run_job.ts";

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
    const connection = { index, gather: job.workers > 1 ? gather : alone, report };
    if (job.kind === "solve") await runSolveJob(job, connection);
    else if (job.kind === "tradeoff") await runTradeoffJob(job, connection);
    else if (job.kind === "estimate") await runEstimateJob(job, connection);
    else runRankingJob(job, connection);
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
