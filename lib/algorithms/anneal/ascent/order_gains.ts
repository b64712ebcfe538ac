import { indexesWhere } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import type { ReachProblem } from "../../../model/partial_problem.ts";
import { rewardOfAll } from "../../../model/rewards.ts";
import { ActivationOrder, TARGET_TIME } from "../core/activation_order.ts";
import { ArcRepair } from "../core/arc_repair.ts";
import { EdgeRepair } from "../core/edge_repair.ts";
import type { Repair } from "../core/repair.ts";

/** What an edge and a vertex of a cascade cost, and a repair besides its edges, in edge visits. */
const EDGE_WORK = 0.35, VERTEX_WORK = 3, REPAIR_WORK = 20;

/**
 * The marginal gains without a deadline. That of an inactive vertex is a further cascade, which is
 * undone. That of a target is what a repair of the activation order leaves pending. Any other is 0.
 */
export class OrderGains {
  work = 0;
  /** The time of an inactive vertex is NaN, which repairs leave out. */
  readonly #order: ActivationOrder;
  readonly #repair: Repair;
  /** How much more active weight each vertex needs: 0 or less exactly for the active ones. */
  readonly #missing: Int32Array;
  /** The active vertices in their order. A further cascade goes on after the first `#activeCount`. */
  readonly #queue: Int32Array;
  #activeCount = 0;
  /** How many vertices of the queue have told their neighbours. */
  #told = 0;
  readonly #selfActivating: Int32Array;

  constructor(readonly scenario: ReachProblem, random: Random) {
    const { vertexCount, thresholds, weights } = scenario;
    this.#order = new ActivationOrder(scenario);
    this.#repair = new (weights ? ArcRepair : EdgeRepair)(this.#order, random);
    this.#missing = new Int32Array(vertexCount);
    this.#queue = new Int32Array(vertexCount + 1);
    this.#selfActivating = indexesWhere(vertexCount, (vertex) => thresholds[vertex] <= 0);
  }

  rewardOf(targets: Int32Array): number {
    const { vertexCount, thresholds } = this.scenario;
    const missing = this.#missing;
    const queue = this.#queue;
    missing.set(thresholds);
    queue.set(targets);
    let count = targets.length;
    for (let i = 0; i < targets.length; i++) missing[targets[i]] = -1;
    for (const vertex of this.#selfActivating) if (missing[vertex] === 0) queue[count++] = vertex;
    this.work += vertexCount / 64;
    this.#activeCount = this.#spread(0, count, Infinity);
    return this.#rewardOfQueue(0, this.#activeCount);
  }

  reset(targets: Int32Array): number {
    const { time } = this.#order;
    const queue = this.#queue;
    const reward = this.rewardOf(targets);
    time.fill(NaN);
    for (let i = 0; i < this.#activeCount; i++) {
      time[queue[i]] = i < targets.length ? TARGET_TIME : i + 1;
    }
    this.work += time.length / 32;
    return reward;
  }

  isActive(vertex: number): boolean {
    return this.#missing[vertex] <= 0;
  }

  gainOf(vertex: number, limit: number): number {
    if (this.#missing[vertex] > 0) return this.#gainOfInactive(vertex, limit);
    return this.#order.isTarget(vertex) ? this.#gainOfTarget(vertex, limit) : 0;
  }

  #gainOfTarget(target: number, limit: number): number {
    const repair = this.#repair;
    repair.begin(target);
    repair.propagate(limit);
    this.work += repair.work + REPAIR_WORK;
    return rewardOfAll(this.scenario, repair.pending.subarray(0, repair.pendingCount));
  }

  #gainOfInactive(vertex: number, limit: number): number {
    const { offsets, neighbours, weights } = this.scenario;
    const missing = this.#missing;
    const queue = this.#queue;
    const first = this.#activeCount;
    const lacked = missing[vertex];
    missing[vertex] = 0;
    queue[first] = vertex;
    const end = this.#spread(first, first + 1, limit);
    for (let i = first, told = this.#told; i < told; i++) {
      for (let arc = offsets[queue[i]], last = offsets[queue[i] + 1]; arc < last; arc++) {
        missing[neighbours[arc]] += weights ? weights[arc] : 1;
      }
    }
    missing[vertex] = lacked;
    return this.#rewardOfQueue(first, end);
  }

  /**
   * Lets `queue[from..to)`, and those that they activate, tell their neighbours, for up to about `limit`
   * edges. Gives the new end of the queue. When a vertex has its turn, just the earlier ones have told
   * it, so what it has to spare then is its slack.
   */
  #spread(from: number, to: number, limit: number): number {
    const { offsets, neighbours, weights } = this.scenario;
    const { slack } = this.#order;
    const missing = this.#missing;
    const queue = this.#queue;
    let read = from | 0;
    let write = to | 0;
    let edges = 0;
    for (; read < write && edges < limit; read = (read + 1) | 0) {
      const vertex = queue[read];
      const start = offsets[vertex], end = offsets[vertex + 1];
      slack[vertex] = -missing[vertex];
      edges += end - start;
      if (weights) {
        for (let arc = start; arc < end; arc++) {
          const before = missing[neighbours[arc]];
          const after = (before - weights[arc]) | 0;
          missing[neighbours[arc]] = after;
          queue[write] = neighbours[arc];
          write = (write + (+(before > 0) & +(after <= 0))) | 0;
        }
      } else {
        for (let edge = start; edge < end; edge++) {
          const left = (missing[neighbours[edge]] - 1) | 0;
          missing[neighbours[edge]] = left;
          queue[write] = neighbours[edge];
          write = (write + +(left === 0)) | 0;
        }
      }
    }
    this.#told = read;
    this.work += EDGE_WORK * edges + VERTEX_WORK * (read - from);
    return write;
  }

  #rewardOfQueue(from: number, to: number): number {
    const { rewards } = this.scenario;
    if (!rewards) return to - from;
    let reward = 0;
    for (let i = from; i < to; i++) reward += rewards[this.#queue[i]];
    return reward;
  }
}
