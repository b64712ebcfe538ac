import type { Random } from "../../base/random.ts";
import { anyNeighbour, degree, incomingOf } from "../../graph/graph.ts";
import { costOf, leastCost, type Problem } from "../../model/problem.ts";
import type { ActivationOrder } from "./activation_order.ts";
import { ArcRepair } from "./arc_repair.ts";
import { EdgeRepair } from "./edge_repair.ts";
import type { Proposals } from "./proposals.ts";
import type { Repair } from "./repair.ts";

/** The factor from one reach of the repairs to the next. */
export const REACH_FACTOR = 16;
/** What a move costs besides its repair, in edge visits. */
const MOVE_WORK = 20;
/** The most targets that one move adds, and the most that it takes out. */
const MOST_CHANGED = 8;
/** With costs, the chance to take out one more target, so that a dear one can replace several. */
const WIDENING = 0.3;

/**
 * Finds moves on a valid set: each takes a target out, and adds what the repair needs. It only reads
 * the order, so many threads can search one.
 */
export class SwapSearch {
  readonly problem: Problem;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  /** A new target has the highest merit among 2, 4, ... or 2^this random pending vertices. */
  meritBias = 1;
  /** How far the nearest repairs may grow. */
  nearGrowth = Infinity;
  readonly #repair: Repair;
  readonly #random: Random;
  readonly #cheapest: number;
  readonly #removed = new Int32Array(MOST_CHANGED);
  readonly #added = new Int32Array(MOST_CHANGED);

  constructor(
    readonly order: ActivationOrder,
    readonly merits: Float32Array,
    readonly proposals: Proposals,
    random: Random,
  ) {
    const problem = this.problem = order.problem;
    this.#repair = new (problem.weights ? ArcRepair : EdgeRepair)(order, random);
    this.#random = random;
    this.#cheapest = leastCost(problem);
  }

  /**
   * Proposes to replace a target, if it finds a way. The Metropolis rule is drawn in advance, as the
   * room for new targets, and the temperature is in units of a target's mean cost.
   *
   * @param reach A power of {@linkcode REACH_FACTOR}, by which half of the repairs may grow further.
   */
  move(target: number, temperature: number, reach: number): void {
    const repair = this.#repair, random = this.#random, { order, problem } = this;
    const heat = -temperature * (order.cost / order.size) * Math.log(random.fraction());
    repair.begin(this.#removed[0] = target);
    while (problem.costs && random.fraction() < WIDENING && this.#widen(target));
    let repaired = repair.sweep(this.#growth(reach));
    let count = 0, room = repair.removedCost + heat;
    while (!repaired && room >= this.#cheapest && count < MOST_CHANGED) {
      const choice = this.#chooseTarget(room);
      if (choice < 0) break;
      room -= costOf(problem, choice);
      repair.release(this.#added[count++] = choice);
      repaired = repair.sweep(degree(problem, target) + this.#growth(reach));
    }
    this.#finish(repaired, count);
  }

  /** Proposes to take a target out, if a repair that grows by at most `growth` makes up for it. */
  drop(target: number, growth: number): void {
    this.#repair.begin(this.#removed[0] = target);
    this.#finish(this.#repair.sweep(growth), 0);
  }

  /** Over all reaches, the chance to exceed `x` falls as `1 / x`. */
  #growth(reach: number): number {
    const random = this.#random, share = 1 - (1 - 1 / REACH_FACTOR) * random.fraction();
    return this.nearGrowth * (reach > 1 && random.word() < 0 ? reach : 1) / share;
  }

  #finish(repaired: boolean, addedCount: number): void {
    const repair = this.#repair;
    this.work += repair.work + MOVE_WORK;
    if (repaired) this.proposals.add(repair, this.#removed[0], this.#added, addedCount);
  }

  /** Takes out another target that influences one of this one's heads. False if it finds none. */
  #widen(target: number): boolean {
    const repair = this.#repair, removed = this.#removed, { order, problem } = this;
    if (!repair.canWiden || repair.removedCount === MOST_CHANGED) return false;
    for (let tries = 0; tries < 6; tries++) {
      const head = anyNeighbour(problem, target, this.#random);
      const other = order.isTarget(head)
        ? head
        : anyNeighbour(incomingOf(problem), head, this.#random);
      if (!order.isTarget(other) || removed.lastIndexOf(other, repair.removedCount - 1) >= 0) {
        continue;
      }
      repair.widen(removed[repair.removedCount] = other);
      return true;
    }
    return false;
  }

  /** A pending vertex to target, or -1. A high merit gives the most slack for its cost. */
  #chooseTarget(room: number): number {
    const { pending, pendingCount } = this.#repair, { problem, order } = this;
    if (pendingCount === 0) return -1;
    let best = -1, bestMerit = -1;
    for (let draws = 2 << this.#random.below(this.meritBias); draws > 0; draws--) {
      const vertex = pending[this.#random.below(pendingCount)];
      if (this.merits[vertex] <= bestMerit || problem.forbidden[vertex]) continue;
      if (order.isTarget(vertex) || costOf(problem, vertex) > room) continue;
      best = vertex;
      bestMerit = this.merits[vertex];
    }
    return best;
  }
}
