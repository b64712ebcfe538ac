import type { Solution } from "../model/goal.ts";
import type { Problem } from "../model/problem.ts";
import type { Settings } from "../search/algorithm.ts";
import type { Limits, StopReason } from "../search/limits.ts";

/** What every thread of a search is sent. */
export interface Job {
  readonly algorithm: string;
  readonly problem: Problem;
  readonly settings: Settings;
  /** How many points a trade-off is to have. Only that has them. */
  readonly points?: number;
  readonly seed: number;
  readonly start: Int32Array | undefined;
  readonly limits: Limits;
  readonly threads: number;
  /** The threads that are started. They are fewer where more would not help, nor change the set. */
  readonly workers: number;
  readonly teamState: Int32Array;
  /** The shared totals, indexed by `ITERATIONS` and `EVALUATIONS`. */
  readonly totals: BigInt64Array;
}

export const ITERATIONS = 0, EVALUATIONS = 1;

/** A point in a search. */
export interface Moment {
  /** Seconds since the search began. */
  seconds: number;
  /** Iterations begun so far. */
  iterations: number;
  /** Evaluations done so far. */
  evaluations: number;
}

/** The totals of a running job. */
export function momentOf({ totals }: Job, seconds: number): Moment {
  const total = (index: number): number => Number(Atomics.load(totals, index));
  return { seconds, iterations: total(ITERATIONS), evaluations: total(EVALUATIONS) };
}

/** The share of a job's time or iterations that is spent at a moment, from 0 to 1. */
export function fractionAt({ limits }: Job, { seconds, iterations }: Moment): number {
  return Math.min(1, Math.max(seconds / limits.seconds, iterations / limits.iterations || 0));
}

/** What a thread tells the caller. `traced`, `searched` and `pruned` come from the first thread only. */
export type Report =
  | { kind: "improved"; solution: Solution; moment: Moment }
  | { kind: "proved"; cost: number }
  | { kind: "traced"; points: Solution[] }
  | { kind: "searched"; solution: Solution; moment: Moment; stoppedBy: StopReason }
  | { kind: "pruned"; solution: Solution; moment: Moment };

/** What a worker posts. */
export type WorkerMessage =
  | Report
  | { kind: "gather"; value: unknown }
  | { kind: "done" }
  | { kind: "failed"; message: string };
