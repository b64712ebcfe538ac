import type { CentralityName } from "../algorithms/baselines/rankings.ts";
import type { Adjacency } from "../graph/graph.ts";
import type { GroupTally } from "../model/scenarios/group_tally.ts";
import type { ScenarioSample } from "../model/scenarios/sample.ts";
import type { PartialProblem } from "../model/partial_problem.ts";
import type { Problem } from "../model/problem.ts";
import type { Solution } from "../model/solution.ts";
import type { Limits, StopReason } from "../search/limits.ts";
import type { Overrides } from "../search/overrides.ts";
import type { Settings } from "../search/settings.ts";
import type { Gather } from "../search/team.ts";

/** What every thread of any job is sent. */
export interface TeamJob {
  readonly limits: Limits;
  /** The threads that are started. */
  readonly workers: number;
  readonly teamState: Int32Array;
}

/** What every thread of a search is sent. */
export interface SearchJob extends TeamJob {
  readonly seed: number;
  /** For ablations: other values for tuning parameters. They are no part of the public interface. */
  readonly overrides?: Overrides;
  /** There are fewer `workers` where more would not help, nor change the set. */
  readonly threads: number;
  /** The shared totals, indexed by `ITERATIONS` and `EVALUATIONS`. */
  readonly totals: BigInt64Array;
}

/** The search for one best set. */
export interface SolveJob extends SearchJob {
  readonly kind: "solve";
  readonly problem: Problem;
  readonly algorithm: string;
  readonly settings: Settings;
  readonly start: Int32Array | undefined;
}

/** The search for the best sets at all costs. */
export interface TradeoffJob extends SearchJob {
  readonly kind: "tradeoff";
  /** Its objective is to gain all the reward that a set can. */
  readonly problem: PartialProblem;
  /** How many points the curve is to have. */
  readonly points: number;
}

/** The scenarios for the reported figures of some sets. */
export interface EstimateJob extends TeamJob {
  readonly kind: "estimate";
  readonly sample: ScenarioSample;
}

/** The rankings of some baselines, one after the other. */
export interface RankingJob extends TeamJob {
  readonly kind: "ranking";
  readonly graph: Adjacency;
  readonly names: readonly CentralityName[];
}

export type Job = SolveJob | TradeoffJob | EstimateJob | RankingJob;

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
export function momentOf({ totals }: SearchJob, seconds: number): Moment {
  const total = (index: number): number => Number(Atomics.load(totals, index));
  return { seconds, iterations: total(ITERATIONS), evaluations: total(EVALUATIONS) };
}

/** The share of a job's time or iterations that is spent at a moment, from 0 to 1. */
export function fractionAt({ limits }: SearchJob, { seconds, iterations }: Moment): number {
  return Math.min(1, Math.max(seconds / limits.seconds, iterations / limits.iterations || 0));
}

/** What a thread tells the caller of `solve`. `searched` and `pruned` come from the first thread only. */
export type SolveReport =
  | { kind: "improved"; solution: Solution; moment: Moment }
  | { kind: "proved"; cost: number }
  | { kind: "searched"; solution: Solution; moment: Moment; stoppedBy: StopReason }
  | { kind: "pruned"; solution: Solution; moment: Moment };

/** A set on the curve of a trade-off. */
export interface CurvePoint extends Solution {
  readonly stillImproving: boolean;
}

/** What the first thread tells the caller of `tradeoff`. */
export type TradeoffReport =
  | { kind: "curve"; points: CurvePoint[] }
  | { kind: "curveFinished"; stoppedBy: StopReason };

/** The first `count` scenarios of a sample are complete. With groups, each set has a tally of those. */
export type EstimateReport = { kind: "sampled"; count: number; groups?: GroupTally[] };

/** The next of the rankings is complete. */
export type RankingReport = { kind: "ranked"; ranking: Int32Array };

/** The reports of each kind of job. */
export interface Reports {
  solve: SolveReport;
  tradeoff: TradeoffReport;
  estimate: EstimateReport;
  ranking: RankingReport;
}

export type Report = Reports[keyof Reports];

/** Where a thread stands in its team, and how it reaches the others and the caller. */
export interface Connection {
  readonly index: number;
  readonly gather: Gather;
  report(report: Report): void;
}

/** What a worker posts. */
export type WorkerMessage =
  | Report
  | { kind: "gather"; value: unknown }
  | { kind: "done" }
  | { kind: "failed"; message: string };
