import type { Random } from "../../../base/random.ts";
import {
  IncrementalEvaluator,
  type RemovingEvaluator,
} from "../../../model/evaluators/incremental_evaluator.ts";
import { UndoLog } from "../../../model/evaluators/undo_log.ts";
import type { ReachProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { ActivationOrder, TARGET_TIME } from "../core/activation_order.ts";
import { ArcRepair } from "../core/arc_repair.ts";
import { EdgeRepair } from "../core/edge_repair.ts";
import type { Repair } from "../core/repair.ts";

/**
 * The evaluator without a deadline, which keeps an activation order. When a repair has finished, what
 * is still pending is exactly what the removal loses. What a new target activates joins the end of the order.
 */
export class OrderEvaluator extends IncrementalEvaluator implements RemovingEvaluator {
  readonly #order: ActivationOrder;
  readonly #repair: Repair;
  readonly #log: UndoLog;
  readonly #queue: Int32Array;
  /** The pending vertices that the open repair has made targets. */
  readonly #addedInRepair: number[] = [];
  #isRepairing = false;
  /** No active vertex has a later time. */
  #latestTime = 0;

  constructor(problem: ReachProblem, random: Random) {
    super(problem);
    this.#order = new ActivationOrder(problem);
    this.#repair = new (problem.weights ? ArcRepair : EdgeRepair)(this.#order, random);
    this.#log = new UndoLog(problem.vertexCount);
    this.#queue = new Int32Array(problem.vertexCount);
  }

  get repairsWithAnyVertex(): boolean {
    return !this.#isRepairing;
  }

  reset(targets: Int32Array = new Int32Array(0)): void {
    const order = this.#order;
    const { vertexCount } = this.problem;
    order.reset(targets);
    this.#latestTime = vertexCount;
    this.cost = order.cost;
    this.missed = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!this.isActive(vertex)) this.missed += rewardOf(this.problem, vertex);
    }
    this.work += (vertexCount + this.problem.neighbours.length) / 2;
  }

  isActive(vertex: number): boolean {
    return this.#order.time[vertex] < Infinity;
  }

  wouldHelp(vertex: number): boolean {
    return !this.isActive(vertex);
  }

  add(vertex: number): void {
    this.cost += costOf(this.problem, vertex);
    if (this.isActive(vertex)) return this.#targetActiveVertex(vertex);
    const { offsets, neighbours, weights } = this.problem;
    const { time, slack } = this.#order;
    const queue = this.#queue;
    queue[0] = vertex;
    this.#save(vertex);
    time[vertex] = TARGET_TIME;
    for (let read = 0, write = 1; read < write; read++) {
      const own = time[queue[read]];
      const start = offsets[queue[read]];
      const end = offsets[queue[read] + 1];
      this.countChange(queue[read], 1);
      this.work += end - start;
      for (let arc = start; arc < end; arc++) {
        const neighbour = neighbours[arc];
        if (time[neighbour] <= own) continue;
        this.#save(neighbour);
        slack[neighbour] += weights ? weights[arc] : 1;
        if (slack[neighbour] < 0 || time[neighbour] < Infinity) continue;
        time[queue[write++] = neighbour] = ++this.#latestTime;
      }
    }
  }

  remove(target: number, volumeLimit: number): boolean {
    this.cost -= costOf(this.problem, target);
    this.#isRepairing = true;
    this.#addedInRepair.length = 0;
    this.#repair.begin(target);
    return this.#propagate(volumeLimit);
  }

  repairWith(vertex: number, volumeLimit: number): boolean {
    if (!this.#isRepairing) {
      this.add(vertex);
      return true;
    }
    this.cost += costOf(this.problem, vertex);
    this.#addedInRepair.push(vertex);
    this.#repair.activateNow(vertex);
    return this.#propagate(volumeLimit);
  }

  anyViolated(random: Random): number {
    const { pending, pendingCount } = this.#repair;
    return pendingCount > 0 ? pending[random.below(pendingCount)] : -1;
  }

  protected openLog(isOutermost: boolean): number {
    return this.#log.resumeAt(isOutermost ? 0 : this.#log.length);
  }

  protected undoFrom(place: number): void {
    const { entries, length } = this.#log;
    const { time, slack } = this.#order;
    for (let at = length - 4; at >= place; at -= 4) {
      time[entries[at] | 0] = entries[at + 1];
      slack[entries[at] | 0] = entries[at + 2];
    }
    this.work += (length - place) / 4;
    this.#log.resumeAt(place);
    this.#isRepairing = false;
  }

  /** Goes on with the repair, and writes it to the order once it has finished. */
  #propagate(volumeLimit: number): boolean {
    const repair = this.#repair;
    const { touched, pending } = repair;
    const { time } = this.#order;
    repair.propagate(volumeLimit);
    this.work += repair.work;
    repair.work = 0;
    if (!repair.isFinished) return false;
    for (let i = 0; i < repair.touchedCount; i++) this.#save(touched[i]);
    repair.commit();
    for (let i = 0; i < repair.touchedCount; i++) {
      if (time[touched[i]] < Infinity) {
        this.#latestTime = Math.max(this.#latestTime, time[touched[i]]);
      }
    }
    for (let i = 0; i < repair.pendingCount; i++) this.countChange(pending[i], -1);
    for (const vertex of this.#addedInRepair) this.#targetActiveVertex(vertex);
    this.#isRepairing = false;
    return true;
  }

  /** Makes an active vertex a target. */
  #targetActiveVertex(vertex: number): void {
    const { offsets, neighbours } = this.problem;
    const { time } = this.#order;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (time[neighbours[arc]] < time[vertex]) this.#save(neighbours[arc]);
    }
    this.#save(vertex);
    this.#order.addTarget(vertex);
  }

  #save(vertex: number): void {
    const { time, slack } = this.#order;
    if (this.#log.needsSaving(vertex)) this.#log.save(vertex, time[vertex], slack[vertex], 0);
  }
}
