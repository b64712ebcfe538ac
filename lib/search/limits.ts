import { sharedArray } from "../base/shared_array.ts";
import type { Score } from "../model/objective.ts";

/**
 * Why a search ended. `target` means that a set met the cost of `--target`, and `finished` that the
 * algorithm had nothing more to do.
 */
export type StopReason = "time" | "iterations" | "target" | "optimal" | "signal" | "finished";

/** Seconds, or the time that the paper gives a run. */
export type TimeLimit = number | "paper";

/** A limit on time in seconds, if there is one. */
export function secondsOf(
  time: TimeLimit | null | undefined,
  vertexCount: number,
): number | undefined {
  return time === "paper" ? Math.max(100, vertexCount / 100) : time ?? undefined;
}

/** The effort without a limit: about 10 s at 100,000 edges and a minute at a million. */
export function defaultSeconds(edgeCount: number): number {
  return Math.max(0.3, 10 * (edgeCount / 100_000) ** 0.78);
}

/** This thread's steady clock, in seconds. */
export function now(): number {
  return performance.now() / 1000;
}

/** Seconds, rounded as results report them. */
export function toMicroseconds(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}

/** When a search has to end. An absent limit is infinite. */
export interface Limits {
  /** The value of `Date.now()`, which is the one clock that all threads share. */
  readonly startedAt: number;
  readonly seconds: number;
  readonly iterations: number;
  /** A set that costs this much or less ends the search. */
  readonly goodEnough: number;
  /** One shared word, set to 1 when the caller aborts. */
  readonly aborted: Int32Array;
}

/** How long past its time an anytime search may take to hand in its last set. */
const OVERTIME_SHARE = 0.01, OVERTIME_SECONDS = 0.15;

/** Tells one thread when to stop. */
export class StopRule {
  readonly #start: number;

  constructor(readonly limits: Limits) {
    // The date is read once, so that a change to it or a suspended machine cannot skew the run.
    this.#start = now() - Math.max(0, Date.now() - limits.startedAt) / 1000;
  }

  /** Seconds since the search began. */
  get elapsed(): number {
    return now() - this.#start;
  }

  get isAborted(): boolean {
    return Atomics.load(this.limits.aborted, 0) !== 0;
  }

  /** Whether the time is up or the caller has aborted. Threads can disagree for a moment. */
  get isOver(): boolean {
    return this.isAborted ||
      (this.limits.seconds < Infinity && this.elapsed >= this.limits.seconds);
  }

  /** Whether the time is clearly past. */
  get isOverdue(): boolean {
    return this.elapsed > this.limits.seconds * (1 + OVERTIME_SHARE) + OVERTIME_SECONDS;
  }

  /**
   * Why to stop now, if at all. Threads that must stop together agree on `isOver` first, through
   * `Team.any` or `Team.forEach`.
   */
  reasonToStop(iterations: number, best: Score, isOver: boolean): StopReason | undefined {
    if (best.cost <= this.limits.goodEnough) return "target";
    if (isOver) return this.isAborted ? "signal" : "time";
    return iterations >= this.limits.iterations ? "iterations" : undefined;
  }
}

/** Limits that only an abort reaches. */
export function noLimits(): Limits {
  const aborted = sharedArray(Int32Array, 1);
  return {
    startedAt: Date.now(),
    seconds: Infinity,
    iterations: Infinity,
    goodEnough: -Infinity,
    aborted,
  };
}
