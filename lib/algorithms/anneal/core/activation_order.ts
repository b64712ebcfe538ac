import { sharedArray } from "../../../base/shared_array.ts";
import { incomingOf, type Lists, weightAt } from "../../../graph/graph.ts";
import { Cascade } from "../../../model/cascade.ts";
import type { Score } from "../../../model/objective.ts";
import { costOf, type Problem, totalCost } from "../../../model/problem.ts";

/** The time of every target. All other vertices come later. */
export const TARGET_TIME = 0;

/** The arrays of an order. Threads can share them. */
export interface Timing {
  readonly time: Float64Array;
  readonly slack: Int32Array;
}

export function createTiming(vertexCount: number): Timing {
  return {
    time: sharedArray(Float64Array, vertexCount),
    slack: sharedArray(Int32Array, vertexCount),
  };
}

/**
 * A valid set with the proof of its validity: a time for each vertex, such that each non-target has
 * enough earlier neighbours. Adjacent non-targets never have the same time. Where a set need not
 * activate all, the inactive vertices have the time infinity, and a negative slack. A time is any
 * number that gives a place in the order, and not a round.
 */
export class ActivationOrder implements Score {
  readonly time: Float64Array;
  /** For a non-target: the weight of its earlier neighbours minus its threshold. */
  readonly slack: Int32Array;
  /** The number of targets. */
  size = 0;
  cost = 0;
  /** As the score of a full cascade. */
  readonly missed = 0;
  #cascade: Cascade | undefined;
  readonly #incoming: Lists;

  constructor(readonly problem: Problem, timing = createTiming(problem.vertexCount)) {
    this.time = timing.time;
    this.slack = timing.slack;
    this.#incoming = incomingOf(problem);
  }

  isTarget(vertex: number): boolean {
    return this.time[vertex] === TARGET_TIME;
  }

  /** The targets, in rising order. */
  targets(): Int32Array {
    const { time, size } = this;
    const targets = new Int32Array(size);
    for (let vertex = 0, found = 0; found < size; vertex++) {
      targets[found] = vertex;
      found = (found + +(time[vertex] === TARGET_TIME)) | 0;
    }
    return targets;
  }

  /** Takes a set, and times the other vertices by a fresh cascade from it. */
  reset(targets: Int32Array): void {
    this.timeByCascade(targets);
    this.findSlacks(0, this.problem.vertexCount);
  }

  /** The first half of {@linkcode reset}. */
  timeByCascade(targets: Int32Array): void {
    this.#cascade ??= new Cascade(this.problem);
    const cascade = this.#cascade;
    const { time } = this;
    cascade.reset();
    cascade.activateAll(targets);
    if (!cascade.isComplete) time.fill(Infinity);
    for (let i = 0; i < cascade.activeCount; i++) time[cascade.order[i]] = i + 1;
    for (let i = 0; i < targets.length; i++) time[targets[i]] = TARGET_TIME;
    this.size = targets.length;
    this.cost = totalCost(this.problem, targets);
  }

  /** The second half, for the vertices `from..to-1`. */
  findSlacks(from: number, to: number): void {
    const { time, slack, problem: { thresholds } } = this;
    for (let vertex = from; vertex < to; vertex++) {
      slack[vertex] = this.weightBefore(vertex, time[vertex]) - thresholds[vertex];
    }
  }

  /** The weight that a vertex has from its neighbours before a time. */
  weightBefore(vertex: number, limit: number): number {
    const { offsets, neighbours, weights } = this.#incoming;
    const { time } = this;
    const start = offsets[vertex], end = offsets[vertex + 1];
    let sum = 0;
    if (weights) {
      for (let arc = start; arc < end; arc++) {
        sum += weights[arc] & -+(time[neighbours[arc]] < limit);
      }
    } else {
      for (let edge = start; edge < end; edge++) {
        sum = (sum + +(time[neighbours[edge]] < limit)) | 0;
      }
    }
    return sum;
  }

  /** Gives a vertex any time. Gives the change in the number of non-targets with a negative slack. */
  retime(vertex: number, to: number): number {
    const { problem, time, slack } = this;
    const { offsets, neighbours, weights, thresholds } = problem;
    const from = time[vertex];
    const early = Math.min(from, to);
    const late = Math.max(from, to);
    const sign = to < from ? 1 : -1;
    let newlyViolated = -(from !== TARGET_TIME && slack[vertex] < 0);
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      const at = time[head];
      if ((+(at > early) & +(at <= late)) === 0) continue;
      const before = slack[head];
      const after = slack[head] = before + sign * (weights ? weights[arc] : 1);
      newlyViolated += +(after < 0) - +(before < 0);
    }
    time[vertex] = to;
    slack[vertex] = this.weightBefore(vertex, to) - thresholds[vertex];
    const change = +(to === TARGET_TIME) - +(from === TARGET_TIME);
    this.size += change;
    this.cost += change * costOf(problem, vertex);
    return newlyViolated + +(to !== TARGET_TIME && slack[vertex] < 0);
  }

  /** Makes a non-target a target, which moves it before all non-targets. */
  addTarget(vertex: number): void {
    this.#shiftSupport(vertex, this.time[vertex], 1);
    this.time[vertex] = TARGET_TIME;
    this.size++;
    this.cost += costOf(this.problem, vertex);
  }

  /** Makes a target a non-target at a time that its neighbours can wait for. The caller sets its slack. */
  untargetAt(vertex: number, time: number): void {
    this.#shiftSupport(vertex, time, -1);
    this.time[vertex] = time;
    this.size--;
    this.cost -= costOf(this.problem, vertex);
  }

  #shiftSupport(vertex: number, before: number, change: number): void {
    const { problem } = this;
    const { offsets, neighbours } = problem;
    const { time, slack } = this;
    for (let edge = offsets[vertex], end = offsets[vertex + 1]; edge < end; edge++) {
      const at = time[neighbours[edge]];
      if (at < before && at !== TARGET_TIME) {
        slack[neighbours[edge]] += change * weightAt(problem, edge);
      }
    }
  }
}
