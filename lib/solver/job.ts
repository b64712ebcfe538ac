import type { Solution } from "../model/goal.ts";
import type { Problem } from "../model/problem.ts";
import type { Settings } from "../search/algorithm.ts";
import type { Limits, StopReason } from "../search/limits.ts";

/** What every thread of a search is sent. */
export interface Job {
  readonly algorithm: string;
  readonly problem: Problem;
  readonly settings: Settings;
  readonly seed: number;
  readonly start: Int32Array | undefined;
  readonly limits: Limits;
  readonly threads: number;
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

/** What a thread tells the caller. `searched` and `pruned` come from the first thread only. */
export type Report =
  | { kind: "improved"; solution: Solution; moment: Moment }
  | { kind: "proved"; cost: number }
  | { kind: "searched"; solution: Solution; moment: Moment; stoppedBy: StopReason }
  | { kind: "pruned"; solution: Solution; moment: Moment };

/** What a worker posts. */
export type WorkerMessage =
  | Report
  | { kind: "gather"; value: unknown }
  | { kind: "done" }
  | { kind: "failed"; message: string };
