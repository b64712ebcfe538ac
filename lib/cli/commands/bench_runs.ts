import { formatCount, formatDuration, plural } from "../../base/text.ts";
import { describeLimit, distinct, runsOnce } from "../../bench/describe.ts";
import { execute } from "../../bench/execute.ts";
import type { PlannedRun } from "../../bench/plan.ts";
import { formatRecord, type RunRecord } from "../../bench/record.ts";
import type { Schedule } from "../../bench/schedule.ts";
import { storeRecord } from "../../bench/store.ts";
import { catchSignals } from "../signals.ts";
import { note, print, status } from "../terminal.ts";
import type { Failures } from "./bench_failures.ts";
import type { Experiment } from "./bench_graphs.ts";

const STATUS_MILLISECONDS = 500;

function describeRun({ graph, algorithm }: PlannedRun): string {
  return `${algorithm} on ${graph.name}`;
}

/** What is about to run, and for how long. */
export function describeSchedule(schedule: Schedule): string[] {
  const { runs, jobs } = schedule, cores = navigator.hardwareConcurrency;
  const repeated = runs.find((run) => !runsOnce(run));
  const graphCount = distinct(runs.map(({ instance }) => instance.fingerprint)).length;
  const lines = [
    `${plural(runs.length, "run")} to do on ${plural(graphCount, "graph")}: ` +
    distinct(runs.map(({ algorithm }) => algorithm)).join(", "),
  ];
  const threads = repeated?.threads ?? 1, atOnce = Math.min(jobs, runs.length);
  const each = repeated
    ? `${describeLimit(repeated.budget)} a run on ${plural(threads, "thread")}, `
    : "";
  const estimate = repeated?.budget.time ? "about" : "very roughly";
  lines.push(
    `${each}${atOnce} at a time: this will take ${estimate} ${
      formatDuration(schedule.secondsLeft())
    }`,
  );
  if (repeated?.budget.time && atOnce * threads > cores) {
    lines.push(
      `warning: ${atOnce * threads} threads share ${
        plural(cores, "core")
      }, so each run gets less than its time`,
    );
  }
  return lines;
}

function describeProgress(schedule: Schedule): string {
  return `${formatCount(schedule.endedCount)} of ${plural(schedule.runs.length, "run")} done, ` +
    `about ${formatDuration(schedule.secondsLeft())} left; now ` +
    distinct([...schedule.running.keys()].map(describeRun)).join(", ");
}

/** Keeps a finished run that the results folder did not take: among temporary files, or on stdout. */
function rescue(record: RunRecord): void {
  try {
    const path = storeRecord(Deno.makeTempDirSync({ prefix: "tss-rescued-" }), record);
    note(`the finished run is kept as ${path}; move it into the results folder`);
  } catch {
    print(formatRecord(record));
    note("the finished run is on stdout; save it in the results folder as rescued.run.json");
  }
}

/**
 * Makes the runs and stores each at once. A signal ends it, and so does a run that cannot be stored.
 * Returns the exit code if it ended early.
 */
export async function makeRuns(
  schedule: Schedule,
  { load }: Experiment,
  { results, quiet }: { results: string; quiet?: boolean },
  failures: Failures,
): Promise<number | undefined> {
  using interruption = catchSignals();
  const storage = new AbortController();
  const signal = AbortSignal.any([interruption.signal, storage.signal]);
  let storedCount = 0;
  const onFinished = (record: RunRecord): void => {
    try {
      storeRecord(results, record);
      storedCount++;
    } catch (error) {
      failures.add(error);
      storage.abort();
      rescue(record);
    }
  };
  const onFailed = (run: PlannedRun, error: unknown): void => failures.add(error, describeRun(run));
  const ticker = setInterval(
    () => quiet || status(describeProgress(schedule)),
    STATUS_MILLISECONDS,
  );
  try {
    await execute(schedule, { load, onFinished, onFailed, signal });
  } finally {
    clearInterval(ticker);
  }
  if (!signal.aborted) return undefined;
  note(
    `stopped with ${formatCount(storedCount)} of ${plural(schedule.runs.length, "run")} stored; ` +
      "the same command does the rest",
  );
  return interruption.exitCode ?? failures.exitCode;
}
