import type { PartialProblem } from "../model/partial_problem.ts";
import type { Problem } from "../model/problem.ts";
import type { Solution } from "../model/solution.ts";
import type { Limits, StopReason } from "../search/limits.ts";
import type { Overrides } from "../search/overrides.ts";
import type { Settings } from "../search/settings.ts";

/** What every thread of any search is sent. */
export interface JobBase {
  readonly seed: number;
  /** For ablations: other values for tuning parameters. They are no part of the public interface. */
  readonly overrides?: Overrides;
  readonly limits: Limits;
  readonly threads: number;
  /** The threads that are started. They are fewer where more would not help, nor change the set. */
  readonly workers: number;
  readonly teamState: Int32Array;
  /** The shared totals, indexed by `ITERATIONS` and `EVALUATIONS`. */
  readonly totals: BigInt64Array;
}

/** The search for one best set. */
export interface SolveJob extends JobBase {
  readonly kind: "solve";
  readonly problem: Problem;
  readonly algorithm: string;
  readonly settings: Settings;
  readonly start: Int32Array | undefined;
}

/** The search for the best sets at all costs. */
export interface TradeoffJob extends JobBase {
  readonly kind: "tradeoff";
  /** Its objective is to gain all the reward that a set can. */
  readonly problem: PartialProblem;
  /** How many points the curve is to have. */
  readonly points: number;
}

export type Job = SolveJob | TradeoffJob;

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

/** What a thread tells the caller of `solve`. `searched` and `pruned` come from the first thread only. */
export type SolveReport =
  | { kind: "improved"; solution: Solution; moment: Moment }
  | { kind: "proved"; cost: number }
  | { kind: "searched"; solution: Solution; moment: Moment; stoppedBy: StopReason }
  | { kind: "pruned"; solution: Solution; moment: Moment };

/** What the first thread tells the caller of `tradeoff`. */
export type TradeoffReport =
  | { kind: "curve"; points: Solution[] }
  | { kind: "curveFinished"; stoppedBy: StopReason };

export type Report = SolveReport | TradeoffReport;

/** What a worker posts. */
export type WorkerMessage =
  | Report
  | { kind: "gather"; value: unknown }
  | { kind: "done" }
  | { kind: "failed"; message: string };
