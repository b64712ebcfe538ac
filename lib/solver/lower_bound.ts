import { InputError } from "../base/errors.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { Random } from "../base/random.ts";
import { letSignalsIn } from "../base/system/event_loop.ts";
import { VERSION } from "../base/version.ts";
import { formatCertificate } from "../bound/checker/certificate.ts";
import { CycleProofSearch } from "../bound/cycles/cycle_proof_search.ts";
import { clusterProofSearch } from "../bound/search/cluster_proof_search.ts";
import { statedCost } from "../model/costs.ts";
import { checkInstance, type Instance, instanceForBounds } from "../model/instance.ts";
import { isPartial } from "../model/partial_problem.ts";
import { isPlain, totalCost } from "../model/problem.ts";
import { problemOf } from "../model/problem_of.ts";
import { DEFAULT_SEED } from "../model/scenarios/sample.ts";
import {
  defaultSeconds,
  now,
  secondsOf,
  type StopReason,
  toMicroseconds,
} from "../search/limits.ts";
import { BoundHelpers } from "./bound_helpers.ts";
import { checkListeners, chooseAlgorithm, RUN_OPTIONS } from "./options.ts";
import { solve } from "./solve.ts";

/** The edge visits in one iteration, which takes about 3 ms. */
const WORK_PER_ITERATION = 1e6;
/** The iterations of a run without a limit, for each second that `solve` would take. */
const DEFAULT_ITERATIONS_PER_SECOND = 200;
/** A cautious rate, to keep an exact attempt within the time that is left. */
const LEAST_WORK_PER_SECOND = 1e8;
/** The search lets signals, messages and progress through this often. */
const SLICE_SECONDS = 0.05;
/** The share of the time for which one more thread looks for a set that meets the bound. */
const SOLVER_SHARE = 0.25;

/** The state of a running {@linkcode lowerBound}. */
export interface BoundProgress {
  lowerBound: number;
  seconds: number;
  /** The share of the time or the iterations that is spent, from 0 to 1. */
  fraction: number;
}

/** The options of {@linkcode lowerBound}. The first limit that is reached ends the search. */
export interface BoundOptions {
  /** Seconds, or `paper` for max(100, n / 100). */
  time?: number | "paper";
  /** A limit that does not depend on the clock. With no `time` either, it scales with the graph. */
  iterations?: number;
  /** A whole number from 0 to 2^53 - 1. Default 1. */
  seed?: number;
  /** The most threads. Default: all cores. Under `iterations` the bound does not depend on them. */
  threads?: number;
  /** Aborting ends the search. The promise still resolves, with the best bound so far. */
  signal?: AbortSignal;
  /** Called about twenty times a second. */
  onProgress?: (progress: BoundProgress) => void;
}

/** The outcome of {@linkcode lowerBound}. `tss bound --json` prints its fields. */
export interface BoundResult {
  /** No valid set costs less than this. Required vertices are counted. */
  lowerBound: number;
  /** Whether a valid set of that cost is known to exist. */
  optimal: boolean;
  vertices: number;
  edges: number;
  /** The threshold rule. */
  threshold: string;
  seed: number;
  /** The threads that searched. */
  threads: number;
  iterations: number;
  stoppedBy: StopReason;
  searchSeconds: number;
  version: string;
  /** The text of a certificate for the bound, which `checkCertificate` accepts. */
  certificate(): string;
}

/** The default solver in a thread of its own. Its sets only tell when the bound can stop. */
class UpperBound {
  cost = Infinity;
  readonly #controller = new AbortController();
  #running: Promise<unknown> | undefined;

  /** Starts the solver, unless it was started before. */
  start(instance: Instance, time: number, seed: number): void {
    const onProgress = ({ cost }: { cost: number }): void => void (this.cost = cost);
    const { signal } = this.#controller;
    this.#running ??= solve(instance, { time, seed, threads: 1, signal, onProgress })
      .then(onProgress, (error) => error);
  }

  /** A solver that was refused for lack of memory is no loss. Any other failure is thrown. */
  async stop(): Promise<void> {
    this.#controller.abort();
    const error = await this.#running;
    if (error && !(error instanceof InputError)) throw error;
  }
}

function limitsOf({ graph }: Instance, options: BoundOptions): [seconds: number, work: number] {
  const { time, iterations } = options;
  const byDefault = Math.ceil(DEFAULT_ITERATIONS_PER_SECOND * defaultSeconds(graph.edgeCount));
  return [
    secondsOf(time, graph.vertexCount) ?? Infinity,
    WORK_PER_ITERATION * (iterations ?? (time === undefined ? byDefault : Infinity)),
  ];
}

/**
 * Proves that no valid set costs less than some amount. It searches in the calling thread, in short
 * slices and with the help of workers. It stops early once the bound is known to be the optimum,
 * and ignores a deadline.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createInstance, readGraph } from "@tss/tss";
 * import type { BoundOptions, BoundProgress, BoundResult } from "@tss/tss";
 *
 * const instance = createInstance(await readGraph("fixtures/karate.txt"));
 * const onProgress = ({ lowerBound }: BoundProgress) => console.error(lowerBound);
 * const options: BoundOptions = { iterations: 100, onProgress };
 * const result: BoundResult = await lowerBound(instance, options);
 * assertEquals([result.lowerBound, result.optimal], [3, true]);
 * ```
 *
 * @throws {InputError} If an option is wrong, or the instance has a budget or a partial coverage.
 * @throws {InfeasibleError} If the forbidden vertices leave no valid set.
 */
export async function lowerBound(
  instance: Instance,
  options: BoundOptions = {},
): Promise<BoundResult> {
  checkInstance(instance);
  checkListeners(options);
  chooseAlgorithm(options); // Refuses a bad time, iterations, seed or number of threads.
  noteUnknownOptions("lowerBound", options, RUN_OPTIONS);
  const startedAt = now();
  const { seed = DEFAULT_SEED, signal, onProgress } = options;
  const { graph, required } = instance;
  const [seconds, work] = limitsOf(instance, options);
  const bounded = instanceForBounds(instance);
  const isRelaxed = isPartial(problemOf(instance));
  const problem = problemOf(bounded);
  const random = new Random(seed);
  const upper = new UpperBound();
  const helpers = new BoundHelpers(problem, options.threads);
  const bounds = isPlain(problem)
    ? clusterProofSearch(problem, random, helpers.workerPool)
    : new CycleProofSearch(problem, random, helpers.workerPool);
  const requiredCost = totalCost(instance, required);
  const value = (): number => statedCost(instance, requiredCost + bounds.value);
  const reasonToStop = (elapsed: number): StopReason | undefined => {
    if (value() >= upper.cost) return "optimal";
    if (bounds.isExact) return isRelaxed ? "finished" : "optimal";
    if (signal?.aborted) return "signal";
    if (elapsed >= seconds) return "time";
    return bounds.work > 0 && bounds.work >= work ? "iterations" : undefined;
  };

  let stoppedBy: StopReason | undefined;
  let elapsed = now() - startedAt;
  try {
    for (let pauseAt = elapsed + SLICE_SECONDS; !stoppedBy; stoppedBy = reasonToStop(elapsed)) {
      bounds.step(LEAST_WORK_PER_SECOND * (seconds - elapsed));
      elapsed = now() - startedAt;
      if (elapsed < pauseAt || reasonToStop(elapsed)) continue;
      const fraction = Math.max(elapsed / seconds, bounds.work / work || 0);
      const solverSeconds = Math.min(
        seconds,
        work / WORK_PER_ITERATION / DEFAULT_ITERATIONS_PER_SECOND,
      );
      if (fraction < SOLVER_SHARE) upper.start(instance, SOLVER_SHARE * solverSeconds, seed);
      onProgress?.({ lowerBound: value(), seconds: elapsed, fraction });
      await letSignalsIn();
      pauseAt = elapsed + SLICE_SECONDS;
    }
  } finally {
    helpers.stop();
    await upper.stop();
  }
  return {
    lowerBound: value(),
    optimal: stoppedBy === "optimal",
    vertices: graph.vertexCount,
    edges: graph.edgeCount,
    threshold: instance.thresholdRule,
    seed,
    threads: helpers.threads,
    iterations: Math.floor(bounds.work / WORK_PER_ITERATION),
    stoppedBy,
    searchSeconds: toMicroseconds(elapsed),
    version: VERSION,
    certificate: () => formatCertificate(bounded, value(), bounds.proof()),
  };
}
