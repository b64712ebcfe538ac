import { greedyCurve } from "../algorithms/anneal/tradeoff/greedy_curve.ts";
import { undominated } from "../algorithms/anneal/partial/pareto_archive.ts";
import { InputError } from "../base/errors.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { letSignalsIn } from "../base/system/event_loop.ts";
import { VERSION } from "../base/version.ts";
import { byFallingDegree } from "../graph/degree_order.ts";
import { labelsOfEach } from "../graph/find_vertices.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import { statedReward } from "../model/rewards.ts";
import { type Expectation, expectedFigures } from "../model/scenarios/expectation.ts";
import type { ScenarioOptions } from "../model/scenarios/sample.ts";
import { type StopReason, StopRule, toMicroseconds } from "../search/limits.ts";
import { setsFromRanking } from "./baseline_sets.ts";
import { checkedPoint, type CheckedSet } from "./checked_set.ts";
import { estimate, type EstimateOptions } from "./estimate.ts";
import {
  type CurvePoint,
  fractionAt,
  type Moment,
  momentOf,
  type TradeoffJob,
  type TradeoffReport,
} from "./job.ts";
import { checkListeners, chooseAlgorithm, RUN_OPTIONS, type SearchOptions } from "./options.ts";
import { planTradeoffJob } from "./plan_job.ts";
import { runWorkers } from "./run_workers.ts";

export const DEFAULT_POINTS = 20;
/** After an abort, this leaves time to print within 2 s. */
const CHECK_MILLISECONDS = 700;

/** The state of a running {@linkcode tradeoff}. */
export interface TradeoffProgress extends Moment {
  /** The share of the time or the iterations that is spent, from 0 to 1. */
  fraction: number;
}

/** The options of {@linkcode tradeoff}. The limits are those of `solve`, for the whole curve. */
export interface TradeoffOptions
  extends Pick<SearchOptions, "time" | "iterations" | "seed" | "threads" | "scenarios"> {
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
  /** The same two for the highest degrees at this cost. Null after an abort. */
  degreeReward: number | null;
  degreeShare: number | null;
  targetSet: string[];
  /** Whether it has improved by 2% in the last third of the search, or the search was too short to tell. */
  stillImproving: boolean;
  /** Present with uncertain data. `active`, `reward` and `share` are then means too. */
  expected?: Expectation;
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
export function tradeoff(
  instance: Instance,
  options: TradeoffOptions = {},
): Promise<TradeoffResult> {
  return traceCurve(instance, options, { hasLabels: true });
}

/** Like {@linkcode tradeoff}. Without `hasLabels` each `targetSet` is empty, which saves much time on large sets. */
export async function traceCurve(
  instance: Instance,
  options: TradeoffOptions,
  { hasLabels }: { hasLabels: boolean },
): Promise<TradeoffResult> {
  checkInstance(instance);
  checkListeners(options);
  chooseAlgorithm(options); // Refuses a bad number.
  noteUnknownOptions("tradeoff", options, ["points", "scenarios", ...RUN_OPTIONS]);
  if ((instance.budget ?? instance.coverage) !== undefined) {
    throw new InputError("a trade-off covers every budget and coverage; leave them out");
  }
  const { graph } = instance;
  const { time, iterations, seed, threads, signal, onProgress, points = DEFAULT_POINTS } = options;
  const job = planTradeoffJob(instance, { time, iterations, seed, threads }, points);
  const stopRule = new StopRule(job.limits);

  let curve: CurvePoint[] | undefined;
  let stoppedBy: StopReason = "time";
  const onReport = (report: TradeoffReport): void => {
    if (report.kind === "curve") curve = report.points;
    else if (report.stoppedBy === "optimal" && instance.uncertainty) stoppedBy = "finished";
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
  const checked = await checkedCurve(instance, curve ?? unsearchedCurve(job), signal);
  const sets = checked.map((point) => ({
    ...point,
    stillImproving: point.stillImproving && stoppedBy !== "finished",
  }));
  const scenarioOptions = { scenarios: options.scenarios, seed, threads: job.threads, signal };
  const figures = instance.uncertainty
    ? await withExpectations(instance, sets, scenarioOptions)
    : sets;
  const degreeRewards = signal?.aborted
    ? []
    : await degreeRewardsAt(instance, figures, scenarioOptions);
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
    points: pointsOf(instance, figures, degreeRewards, hasLabels),
  };
}

/** The curve of a run that was stopped before its first report. */
function unsearchedCurve({ problem, points }: TradeoffJob): CurvePoint[] {
  return greedyCurve(problem).select(points).map((point) => ({
    ...point,
    stillImproving: point.cost > 0,
  }));
}

type CheckedPoint = CheckedSet & Pick<CurvePoint, "stillImproving">;

/**
 * Checks the points: the ends first, and then ever closer ones. On a large graph that takes seconds, so
 * after an abort the curve keeps only those that a moment allows.
 */
async function checkedCurve(
  instance: Instance,
  curve: readonly CurvePoint[],
  signal?: AbortSignal,
): Promise<CheckedPoint[]> {
  let deadline = Infinity;
  const checked: (CheckedPoint | undefined)[] = curve.map(() => undefined);
  const check = (i: number): void => {
    checked[i] ??= { ...checkedPoint(instance, curve[i]), stillImproving: curve[i].stillImproving };
  };
  [0, curve.length - 1].forEach(check);
  for (let step = 2 ** Math.floor(Math.log2(curve.length)); step >= 1; step /= 2) {
    for (let i = step; i < curve.length && performance.now() < deadline; i += 2 * step) {
      await letSignalsIn();
      if (signal?.aborted) deadline = Math.min(deadline, performance.now() + CHECK_MILLISECONDS);
      check(i);
    }
  }
  return checked.filter((point) => point !== undefined);
}

/** The sets with their figures from fresh scenarios, but for those that another set then beats. */
async function withExpectations(
  instance: Instance,
  sets: CheckedPoint[],
  options: ScenarioOptions & EstimateOptions,
): Promise<CheckedPoint[]> {
  const estimates = await estimate(instance, sets.map(({ targets }) => targets), options);
  return undominated(sets.map((set, i) => ({
    ...set,
    ...expectedFigures(instance, estimates[i]),
    missed: instance.totalReward - estimates[i].mean,
  })));
}

/** What the highest degrees reach at the cost of each set. */
async function degreeRewardsAt(
  instance: Instance,
  sets: readonly CheckedPoint[],
  options: ScenarioOptions & EstimateOptions,
): Promise<number[]> {
  const costs = sets.map(({ targets }) => totalCost(instance, targets));
  const rivals = setsFromRanking(instance, byFallingDegree(instance.graph), costs);
  return (await estimate(instance, rivals, options)).map((one) =>
    expectedFigures(instance, one).reward
  );
}

function pointsOf(
  instance: Instance,
  sets: CheckedPoint[],
  degreeRewards: number[],
  hasLabels: boolean,
): TradeoffPoint[] {
  const totalReward = statedReward(instance, instance.totalReward);
  const shareOf = (reward: number): number => reward === totalReward ? 1 : reward / totalReward;
  const targetSets = labelsOfEach(
    instance.graph,
    sets.map(({ targets }) => hasLabels ? targets : new Int32Array(0)),
  );
  return sets.map(({ cost, targets, active, reward, expected, stillImproving }, i) => ({
    cost,
    size: targets.length,
    active,
    reward,
    share: shareOf(reward),
    degreeReward: degreeRewards[i] ?? null,
    degreeShare: i in degreeRewards ? shareOf(degreeRewards[i]) : null,
    targetSet: targetSets[i],
    stillImproving,
    ...expected && { expected },
  }));
}
