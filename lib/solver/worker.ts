// The entry point of a search thread. Its first message is the job; each later one answers a gather.
import { TRADEOFF } from "../algorithms/aim/trace_curve.ts";
import { findAlgorithm } from "./algorithms.ts";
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

port.onmessage = async ({ data }: MessageEvent<{ job: Job; index: number }>) => {
  try {
    const alone = <T>(value: T): Promise<T[]> => Promise.resolve([value]);
    const report = (message: WorkerMessage): void => port.postMessage(message);
    const { job, index } = data;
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
};
