import { weightAt } from "../../graph/graph.ts";
import { Cascade } from "../cascade.ts";
import { type ReachProblem, wholeReward } from "../partial_problem.ts";
import { costOf, totalCost } from "../problem.ts";
import { rewardOf } from "../rewards.ts";
import { IncrementalEvaluator } from "./incremental_evaluator.ts";

/** The evaluator without a deadline, to which targets are only added. It undoes a cascade edge by edge. */
export class CascadeEvaluator extends IncrementalEvaluator {
  /** Above 0 exactly for the inactive vertices. */
  readonly missing: Int32Array;
  readonly #cascade: Cascade;
  /** For each target that set something off: the active vertices before it, and the weight that it lacked. */
  readonly #log: number[] = [];
  readonly #totalReward: number;

  constructor(problem: ReachProblem) {
    super(problem);
    this.#cascade = new Cascade(problem);
    this.missing = this.#cascade.missing;
    this.#totalReward = wholeReward(problem);
    this.reset();
  }

  reset(targets: Int32Array = new Int32Array(0)): void {
    this.#cascade.reset();
    this.#cascade.activateAll(targets);
    this.#log.length = 0;
    this.cost = totalCost(this.problem, targets);
    this.missed = this.#totalReward;
    this.#collect(0);
  }

  isActive(vertex: number): boolean {
    return this.missing[vertex] <= 0;
  }

  wouldHelp(vertex: number): boolean {
    return this.missing[vertex] > 0;
  }

  add(vertex: number): void {
    const before = this.#cascade.activeCount;
    const missing = this.missing[vertex];
    this.cost += costOf(this.problem, vertex);
    if (!this.#cascade.activate(vertex)) return;
    this.#log.push(before, missing);
    this.#collect(before);
  }

  protected openLog(): number {
    return this.#log.length;
  }

  protected undoFrom(place: number): void {
    const { problem, missing } = this;
    const { offsets, neighbours } = problem;
    const cascade = this.#cascade;
    const { order } = cascade;
    while (this.#log.length > place) {
      const lacked = this.#log.pop()!;
      const before = this.#log.pop()!;
      for (let i = before; i < cascade.activeCount; i++) {
        for (let arc = offsets[order[i]], end = offsets[order[i] + 1]; arc < end; arc++) {
          missing[neighbours[arc]] += weightAt(problem, arc);
        }
      }
      missing[order[before]] = lacked;
      cascade.activeCount = before;
    }
  }

  /** Accounts for the vertices from this place of the cascade's order on. */
  #collect(from: number): void {
    const { problem, listener } = this;
    const { offsets } = problem;
    const { order, activeCount } = this.#cascade;
    let reward = 0, edges = 0;
    for (let i = from; i < activeCount; i++) {
      reward += rewardOf(problem, order[i]);
      listener?.addReward(order[i], rewardOf(problem, order[i]));
      edges += offsets[order[i] + 1] - offsets[order[i]];
    }
    this.missed -= reward;
    this.work += (edges + activeCount - from) / 2;
  }
}
