import { weightAt } from "../../graph/graph.ts";
import { Cascade } from "../cascade.ts";
import { type AimedProblem, costOf, totalCost, wholeReward } from "../problem.ts";
import { rewardOf } from "../rewards.ts";
import { Reach } from "./reach.ts";

/** The reach without a deadline, where targets are only added. A cascade is undone by counting back. */
export class FinalReach extends Reach {
  /** Above 0 exactly for the inactive vertices. */
  readonly missing: Int32Array;
  readonly #cascade: Cascade;
  /** For each target that set something off: the active vertices before it, and what it missed. */
  readonly #log: number[] = [];
  readonly #totalReward: number;

  constructor(problem: AimedProblem) {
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
    const before = this.#cascade.activeCount, missing = this.missing[vertex];
    this.cost += costOf(this.problem, vertex);
    if (!this.#cascade.activate(vertex)) return;
    this.#log.push(before, missing);
    this.#collect(before);
  }

  protected openLog(): number {
    return this.#log.length;
  }

  protected rewind(place: number): void {
    const { problem, missing } = this, { offsets, neighbours } = problem;
    const cascade = this.#cascade, { order } = cascade;
    while (this.#log.length > place) {
      const missedBefore = this.#log.pop()!, before = this.#log.pop()!;
      for (let i = before; i < cascade.activeCount; i++) {
        for (let arc = offsets[order[i]], end = offsets[order[i] + 1]; arc < end; arc++) {
          missing[neighbours[arc]] += weightAt(problem, arc);
        }
      }
      missing[order[before]] = missedBefore;
      cascade.activeCount = before;
    }
  }

  /** Accounts for the vertices from this place of the cascade's order on. */
  #collect(from: number): void {
    const { aim, offsets } = this.problem, { order, activeCount } = this.#cascade;
    let reward = 0, edges = 0;
    for (let i = from; i < activeCount; i++) {
      reward += rewardOf(aim, order[i]);
      edges += offsets[order[i] + 1] - offsets[order[i]];
    }
    this.missed -= reward;
    this.work += (edges + activeCount - from) / 2;
  }
}
