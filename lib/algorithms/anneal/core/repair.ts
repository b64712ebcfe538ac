import { MinHeap } from "../../../base/min_heap.ts";
import type { Random } from "../../../base/random.ts";
import { incomingOf, placeOf, weightAt } from "../../../graph/graph.ts";
import { costOf } from "../../../model/problem.ts";
import { type ActivationOrder, TARGET_TIME } from "./activation_order.ts";

// What a repair knows of a vertex lies in one record of four fields, so that it is one cache miss.
export const STATE = 0;
/** For a touched vertex: its slack as it would be after the repair. */
export const SLACK = 1;
/** For a queued vertex, a linked list of the pending ones that wait for it. */
export const FIRST_LINK = 2;
const PLACE_IN_PENDING = 3;

// The states. Between repairs every vertex is UNTOUCHED.
export const UNTOUCHED = 0;
/** It has lost a supporter at some point, or a pending vertex waits for it. It is in the heap. */
export const QUEUED = 1;
/** Its time has come without enough support. */
export const PENDING = 2;
/** It has activated, on time or late. */
const ACTIVATED = 3;

export const END = -1;
/** What taking a vertex from the heap costs, in edge visits. */
const POP_WORK = 4;
/** A time after the targets and before all others. */
const AFTER_TARGETS = Number.MIN_VALUE;

/**
 * Takes targets out of an activation order and replays only what that disturbs, in order of time. A
 * vertex whose time comes without enough active neighbours is pending, until it gets them late.
 * Nothing is written to the order before `commit`. The loops over edges are left to a subclass.
 * A vertex whose time is NaN is neither earlier nor later than any other, and so is left out.
 */
export abstract class Repair {
  /** Edge visits, or their equivalent, since `begin`. */
  work = 0;
  /** The vertices that wait for support, in the first `pendingCount` entries. */
  readonly pending: Int32Array;
  pendingCount = 0;
  /** The vertices that `commit` writes, in the first `touchedCount` entries. */
  readonly touched: Int32Array;
  touchedCount = 0;
  /** Those that were pending and have activated, with their new times, in the first `delayedCount` entries. */
  readonly delayed: Int32Array;
  readonly delayedTimes: Float64Array;
  delayedCount = 0;
  /** How many targets are taken out, and what they cost. */
  removedCount = 0;
  removedCost = 0;

  /** The record of `v` starts at `v << 2`. */
  protected readonly records: Int32Array;
  /** Pending vertices that have enough support now. */
  protected readonly ready: Int32Array;
  protected readyCount = 0;
  protected linkCount = 0;
  protected links = new Int32Array(1024);
  protected readonly heap: MinHeap;

  /** Set when rounding may have tied two times. The repair fails; a fresh order has room again. */
  #hasTiedTimes = false;
  /** The volume of the pending vertices: the sum of their degrees. */
  #volume = 0;
  #now = 0.5;

  constructor(protected readonly order: ActivationOrder, private readonly random: Random) {
    const { vertexCount } = order.problem;
    this.records = new Int32Array(4 * vertexCount);
    this.ready = new Int32Array(vertexCount);
    this.pending = new Int32Array(vertexCount);
    this.heap = new MinHeap(vertexCount);
    this.touched = new Int32Array(vertexCount);
    this.delayed = new Int32Array(vertexCount);
    this.delayedTimes = new Float64Array(vertexCount);
  }

  /** A vertex misses its time: each later neighbour loses its support, and it waits for each of them. */
  protected abstract withdraw(vertex: number): void;
  /** A vertex that activates on time supports those that wait for it. */
  protected abstract supportWaiting(vertex: number): void;
  /** A vertex that activates late gives its support back. */
  protected abstract supportAfterDelay(vertex: number): void;

  /** Forgets the previous repair, and makes a target pending. */
  begin(target: number): void {
    for (let i = 0; i < this.touchedCount; i++) {
      this.records[this.touched[i] << 2 | STATE] = UNTOUCHED;
    }
    this.heap.size = this.linkCount = 0;
    this.pendingCount = this.touchedCount = this.delayedCount = 0;
    this.#volume = this.work = 0;
    this.removedCount = this.removedCost = 0;
    this.#hasTiedTimes = false;
    this.#now = TARGET_TIME;
    this.remove(target);
  }

  /** The weight that a pending vertex lacks. */
  deficitOf(vertex: number): number {
    return -this.records[vertex << 2 | SLACK];
  }

  /** Whether `remove` may be called: nothing has activated yet. */
  get canRemoveMore(): boolean {
    return this.#now === TARGET_TIME;
  }

  /** Makes one more target pending. */
  remove(target: number): void {
    const { order, records } = this;
    const { problem } = order;
    records[target << 2 | SLACK] = order.weightBefore(target, AFTER_TARGETS) -
      problem.thresholds[target];
    for (let i = 0; i < this.removedCount; i++) {
      this.#forgetArc(this.pending[i], target);
      this.#forgetArc(target, this.pending[i]);
    }
    this.removedCount++;
    this.removedCost += costOf(problem, target);
    this.touched[this.touchedCount++] = target;
    this.#postpone(target);
    if (records[target << 2 | SLACK] >= 0) this.activateNow(target);
  }

  /**
   * Replays the order until nothing is pending (true), nothing more can happen, or the volume of the
   * pending vertices has grown by `volumeLimit`. So a delay may travel far if the vertices behind it
   * activate again, while a repair in which they keep waiting is soon given up.
   */
  propagate(volumeLimit: number): boolean {
    const heap = this.heap;
    const { records } = this;
    const limit = this.#volume + volumeLimit;
    while (this.pendingCount > 0 && this.#hasQueued && this.#volume < limit) {
      this.#now = heap.lowest;
      const vertex = heap.pop();
      this.work += POP_WORK;
      if (records[vertex << 2 | STATE] === ACTIVATED) continue;
      if (records[vertex << 2 | SLACK] < 0) {
        this.#postpone(vertex);
        continue;
      }
      records[vertex << 2 | STATE] = ACTIVATED;
      this.supportWaiting(vertex);
      if (this.readyCount > 0) this.#activateReady();
    }
    return this.pendingCount === 0 && !this.#hasTiedTimes;
  }

  /** Whether the replay has come to its end, so that what is still pending stays inactive. */
  get isFinished(): boolean {
    return !this.#hasTiedTimes && (this.pendingCount === 0 || !this.#hasQueued);
  }

  /** Lets a pending vertex activate now. If it lacks support, it has to become a target. */
  activateNow(vertex: number): void {
    this.records[vertex << 2 | SLACK] = Math.max(0, this.records[vertex << 2 | SLACK]);
    this.ready[this.readyCount++] = vertex;
    this.#activateReady();
  }

  /** Lets a head of a removed target activate now, before its time. It has to become a target. */
  activateEarly(head: number): void {
    this.#postpone(head);
    this.activateNow(head);
  }

  /** Writes a finished repair to the order. */
  commit(): void {
    const { order, records, touched } = this;
    const { time, slack } = order;
    for (let i = 0; i < this.touchedCount; i++) {
      slack[touched[i]] = records[touched[i] << 2 | SLACK];
    }
    for (let i = 0; i < this.delayedCount; i++) time[this.delayed[i]] = this.delayedTimes[i];
    for (let i = 0; i < this.pendingCount; i++) time[this.pending[i]] = Infinity;
    order.size -= this.removedCount;
    order.cost -= this.removedCost;
  }

  /** The links, with room for `count` more entries. */
  protected linksWithRoom(count: number): Int32Array {
    if (this.linkCount + count <= this.links.length) return this.links;
    const links = new Int32Array(2 * (this.linkCount + count));
    links.set(this.links);
    this.links = links;
    return links;
  }

  /** Whether some vertex's time is yet to come. That of an inactive one never does. */
  get #hasQueued(): boolean {
    return this.heap.size > 0 && this.heap.lowest < Infinity;
  }

  /** Of two targets that are taken out, neither supports the other any more. */
  #forgetArc(tail: number, head: number): void {
    const incoming = incomingOf(this.order.problem);
    const arc = placeOf(incoming, head, tail);
    if (arc >= 0) this.records[head << 2 | SLACK] -= weightAt(incoming, arc);
  }

  #postpone(vertex: number): void {
    const { offsets } = this.order.problem;
    const degree = offsets[vertex + 1] - offsets[vertex];
    this.records[vertex << 2 | STATE] = PENDING;
    this.records[vertex << 2 | PLACE_IN_PENDING] = this.pendingCount;
    this.pending[this.pendingCount++] = vertex;
    this.work += degree;
    this.#volume += degree;
    this.withdraw(vertex);
  }

  /** Activates the ready vertices, and those that they make ready, before the next queued one. */
  #activateReady(): void {
    const { offsets } = this.order.problem;
    const { records, ready, pending } = this;
    let now = this.#now;
    const next = this.#hasQueued ? this.heap.lowest : now + 1;
    // The random factor keeps the times of unrelated repairs from coinciding.
    const step = (next - now) * (1 + this.random.fraction()) / (2 * this.pendingCount + 2);
    if (now + step / 4 === now) this.#hasTiedTimes = true;
    for (let i = 0; i < this.readyCount; i++) {
      const vertex = ready[i];
      const degree = offsets[vertex + 1] - offsets[vertex];
      records[vertex << 2 | STATE] = ACTIVATED;
      this.delayed[this.delayedCount] = vertex;
      this.delayedTimes[this.delayedCount++] = now += step;
      const moved = pending[--this.pendingCount];
      const place = records[moved << 2 | PLACE_IN_PENDING] =
        records[vertex << 2 | PLACE_IN_PENDING];
      pending[place] = moved;
      this.work += degree;
      this.#volume -= degree;
      this.supportAfterDelay(vertex);
    }
    if (now >= next) this.#hasTiedTimes = true;
    this.#now = now;
    this.readyCount = 0;
  }
}
