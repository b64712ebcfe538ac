import { sharedArray } from "../../../base/shared_array.ts";
import { degree } from "../../../graph/graph.ts";
import { costOf } from "../../../model/problem.ts";
import { type ActivationOrder, TARGET_TIME } from "../core/activation_order.ts";
import type { Repair } from "../core/repair.ts";
import type { TargetList } from "../core/target_list.ts";

/** The numbers that one task of a batch may write. A move that does not fit is forgotten. */
const BUFFER_LENGTH = { perVertex: 16, least: 256, most: 2 ** 17 };
/** A buffer starts with its length and the work that went into it. */
const LENGTH = 0, WORK = 1, FIRST = 2;
/** A move's header: the cost that it adds, its number of changes, and the arguments of a {@linkcode Retry}. */
const COST = 0, CHANGES = 1, TARGET = 2, REPLACEMENT = 3, REPAIR_WORK = 4, HEADER = 5;

/** A buffer for each task of a batch. Memory is taken only where it is written to. */
export function createBuffers(count: number, vertexCount: number): Float64Array[] {
  const length = Math.min(
    BUFFER_LENGTH.least + BUFFER_LENGTH.perVertex * vertexCount,
    BUFFER_LENGTH.most,
  );
  const all = sharedArray(Float64Array, count * length);
  return Array.from({ length: count }, (_, i) => all.subarray(i * length, (i + 1) * length));
}

/** Called for a move of one target that conflicts with an earlier one. `replacement` may be -1. */
export type Retry = (target: number, replacement: number, firstRepairWork: number) => void;

/**
 * Moves that were found on an order, and wait to be applied. Each is a header, and for each vertex that it
 * changes, that vertex and its new time. A negative time marks a target that is taken out.
 */
export class Proposals {
  /** The edge visits of applying moves, and how many were applied. */
  work = 0;
  accepted = 0;
  #buffer: Float64Array;

  constructor(readonly order: ActivationOrder, readonly buffers: readonly Float64Array[]) {
    this.#buffer = buffers[0];
  }

  /** Begins a task's buffer anew. */
  open(task: number): void {
    this.#buffer = this.buffers[task];
    this.#buffer[LENGTH] = FIRST;
  }

  close(work: number): void {
    this.#buffer[WORK] = work;
  }

  workOf(task: number): number {
    return this.buffers[task][WORK];
  }

  /** Writes down a repair that has succeeded with these new targets. */
  add(repair: Repair, target: number, added: Int32Array, addedCount: number): void {
    const buffer = this.#buffer;
    const start = buffer[LENGTH];
    const { order } = this;
    const { delayed, delayedTimes, delayedCount } = repair;
    if (start + HEADER + 2 * delayedCount > buffer.length) return;
    let at = start + HEADER;
    let cost = -repair.removedCost;
    for (let i = 0; i < addedCount; i++) cost += costOf(order.problem, added[i]);
    for (let i = 0; i < delayedCount; i++) {
      let isAdded = false;
      for (let j = 0; j < addedCount; j++) isAdded ||= added[j] === delayed[i];
      buffer[at++] = delayed[i];
      buffer[at++] = isAdded
        ? TARGET_TIME
        : order.isTarget(delayed[i])
        ? -delayedTimes[i]
        : delayedTimes[i];
    }
    buffer[start + COST] = cost;
    buffer[start + CHANGES] = delayedCount;
    buffer[start + TARGET] = repair.removedCount === 1 && addedCount <= 1 ? target : -1;
    buffer[start + REPLACEMENT] = addedCount > 0 ? added[0] : -1;
    buffer[start + REPAIR_WORK] = repair.work;
    buffer[LENGTH] = at;
  }

  /** Applies the moves of a task, except those that earlier moves have made invalid. */
  apply(task: number, targets: TargetList, retry?: Retry): void {
    const buffer = this.buffers[task];
    for (let at = FIRST, end; at < buffer[LENGTH]; at = end) {
      end = at + HEADER + 2 * buffer[at + CHANGES];
      if (this.#tryMove(buffer, at + HEADER, end, buffer[at + COST])) {
        this.accepted++;
        this.#updateList(buffer, at + HEADER, end, targets);
      } else if (buffer[at + TARGET] >= 0) {
        retry?.(buffer[at + TARGET] | 0, buffer[at + REPLACEMENT] | 0, buffer[at + REPAIR_WORK]);
      }
    }
  }

  /**
   * Applies a move, unless that makes the order invalid or the set dearer than proposed. A vertex that
   * another move has delayed further keeps that time. The buffer is left with the former times.
   */
  #tryMove(buffer: Float64Array, start: number, end: number, cost: number): boolean {
    const { order } = this;
    const { time, problem } = order;
    const mostCost = order.cost + cost;
    let violatedCount = 0;
    for (let at = start; at < end; at += 2) {
      const vertex = buffer[at] | 0;
      const proposed = buffer[at + 1];
      const former = buffer[at + 1] = time[vertex];
      const becameTarget = proposed > 0 && former === TARGET_TIME;
      const next = proposed === TARGET_TIME || becameTarget
        ? TARGET_TIME
        : Math.max(Math.abs(proposed), former);
      if (next === former) continue;
      violatedCount += order.retime(vertex, next);
      this.work += degree(problem, vertex);
    }
    if (violatedCount === 0 && order.cost <= mostCost) return true;
    for (let at = start; at < end; at += 2) order.retime(buffer[at] | 0, buffer[at + 1]);
    return false;
  }

  /** Adds before it removes, so that in the list a new target takes the place of an old one. */
  #updateList(buffer: Float64Array, start: number, end: number, targets: TargetList): void {
    const { order } = this;
    for (let at = start; at < end; at += 2) {
      if (buffer[at + 1] !== TARGET_TIME && order.isTarget(buffer[at] | 0)) {
        targets.toggle(buffer[at] | 0);
      }
    }
    for (let at = start; at < end; at += 2) {
      if (buffer[at + 1] === TARGET_TIME && !order.isTarget(buffer[at] | 0)) {
        targets.toggle(buffer[at] | 0);
      }
    }
  }
}
