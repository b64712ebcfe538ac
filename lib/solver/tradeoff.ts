import { greedyCurve } from "../algorithms/anneal/tradeoff/greedy_curve.ts";
import { InputError } from "../base/errors.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { VERSION } from "../base/version.ts";
import { labelsOfEach } from "../graph/find_vertices.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { statedReward } from "../model/rewards.ts";
import type { Solution } from "../model/solution.ts";
import { type StopReason, StopRule, toMicroseconds } from "../search/limits.ts";
import { checkedPoint } from "./checked_set.ts";
import { fractionAt, type Moment, momentOf, type TradeoffReport } from "./job.ts";
import { checkListeners, chooseAlgorithm, RUN_OPTIONS, type SearchOptions } from "./options.ts";
import { planTradeoffJob } from "./plan_job.ts";
import { runWorkers } from "./run_workers.ts";

export const DEFAULT_POINTS = 20;

/** The state of a running {@linkcode tradeoff}. */
export interface TradeoffProgress extends Moment {
  /** The share of the time or the iterations that is spent, from 0 to 1. */
  fraction: number;
}

/** The options of {@linkcode tradeoff}. The limits are those of `solve`, for the whole curve. */
export interface TradeoffOptions
  extends Pick<SearchOptions, "time" | "iterations" | "seed" | "threads"> {
  /** From 2 to 200. Default 20. A small graph may have fewer. */
  points?: number;
  /** Aborting ends the search. The promise still resolves, with the best curve so far. */
  signal?: AbortSignal;
  /** Called about ten times a second. */
  onProgress?: (progress: TradeoffProgress) => void;
}

/** A set, and what it reaches. */
export interface TradeoffPoint {
  cost: number;
  size: number;
  /** The number of vertices that are active in the end, or by the deadline. */
  active: number;
  /** What they are worth together. */
  reward: number;
  /** That as a share of all reward, from 0 to 1. */
  share: number;
  targetSet: string[];
}

/** The outcome of {@linkcode tradeoff}. `tss tradeoff --json` prints exactly this. */
export interface TradeoffResult {
  vertices: number;
  edges: number;
  /** The threshold rule. */
  threshold: string;
  totalReward: number;
  seed: number;
  threads: number;
  iterations: number;
  evaluations: number;
  stoppedBy: StopReason;
  searchSeconds: number;
  version: string;
  /** By rising cost and reward, from the cheapest set to all that can be reached. */
  points: TradeoffPoint[];
}

/**
 * Finds what can be reached for what cost, from no targets to all reward, in worker threads. Every set
 * is checked before it is returned.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createInstance, readGraph } from "@tss/tss";
 * import type { TradeoffOptions, TradeoffPoint, TradeoffProgress, TradeoffResult } from "@tss/tss";
 *
 * const instance = createInstance(await readGraph("fixtures/karate.txt"));
 * const onProgress = ({ fraction }: TradeoffProgress) => console.error(fraction);
 * const options: TradeoffOptions = { points: 10, iterations: 500, onProgress };
 * const result: TradeoffResult = await tradeoff(instance, options);
 * const last: TradeoffPoint = result.points.at(-1)!;
 * assertEquals([result.points.length, last.cost, last.share], [4, 3, 1]);
 * ```
 *
 * @throws {InputError} If an option is wrong, or the instance has a budget or a coverage.
 */
export async function tradeoff(
  instance: Instance,
  options: TradeoffOptions = {},
): Promise<TradeoffResult> {
  checkInstance(instance);
  checkListeners(options);
  chooseAlgorithm(options); // Refuses a bad number.
  noteUnknownOptions("tradeoff", options, ["points", ...RUN_OPTIONS]);
  if ((instance.budget ?? instance.coverage) !== undefined) {
    throw new InputError("a trade-off covers every budget and coverage; leave them out");
  }
  const { graph } = instance;
  const { time, iterations, seed, threads, signal, onProgress, points = DEFAULT_POINTS } = options;
  const job = planTradeoffJob(instance, { time, iterations, seed, threads }, points);
  const stopRule = new StopRule(job.limits);

  let curve: Solution[] | undefined;
  let stoppedBy: StopReason = "time";
  const onReport = (report: TradeoffReport): void => {
    if (report.kind === "curve") curve = report.points;
    else stoppedBy = report.stoppedBy;
  };
  const onTick = (): void => {
    const moment = momentOf(job, stopRule.elapsed);
    onProgress?.({ ...moment, fraction: fractionAt(job, moment) });
  };
  await runWorkers(job, {
    onReport,
    onTick,
    isOverdue: () => !!curve && stopRule.isOverdue,
    signal,
  });

  const end = momentOf(job, stopRule.elapsed);
  const totalReward = statedReward(instance, instance.totalReward);
  return {
    vertices: graph.vertexCount,
    edges: graph.edgeCount,
    threshold: instance.thresholdRule,
    totalReward,
    seed: job.seed,
    threads: job.threads,
    iterations: end.iterations,
    evaluations: end.evaluations,
    stoppedBy: signal?.aborted ? "signal" : stoppedBy,
    searchSeconds: toMicroseconds(end.seconds),
    version: VERSION,
    points: checkedPoints(instance, curve ?? greedyCurve(job.problem).select(points)),
  };
}

function checkedPoints(instance: Instance, curve: Solution[]): TradeoffPoint[] {
  const totalReward = statedReward(instance, instance.totalReward);
  const checked = curve.map((point) => checkedPoint(instance, point));
  const targetSets = labelsOfEach(instance.graph, checked.map(({ targets }) => targets));
  return checked.map(({ cost, targets, active, reward }, i) => {
    const share = curve[i].missed === 0 ? 1 : reward / totalReward;
    return { cost, size: targets.length, active, reward, share, targetSet: targetSets[i] };
  });
}
