import type { Random } from "../../base/random.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { ActivationOrder } from "./activation_order.ts";
import { Repair } from "./repair.ts";

/** A sweep may grow by this much, divided by a uniform draw: most stay local, a few go far. */
const BASE_GROWTH = 150;
/** What a move costs besides its repair, in edge visits. */
const MOVE_WORK = 20;
/** The most new targets of one move. At any temperature in use, more would hardly ever be drawn. */
const MOST_ADDED = 4;
/** A replay may grow by this many times the work of the original, which ran in another order. */
const REPLAY_FACTOR = 4;

/**
 * Moves on a valid set: each takes one target out, and adds as few as the repair needs. Accepted
 * moves are written to `journal`, so that another search can replay them on its own set.
 */
export class SwapSearch {
  readonly order: ActivationOrder;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  triedMoves = 0;
  acceptedMoves = 0;
  /** For each accepted move: the removed target, the work, how many were added, and those. */
  readonly journal: number[] = [];
  /** A new target is the highest degree among 2, 4, ... or 2^this random pending vertices. */
  degreeBias = 1;
  readonly #repair: Repair;
  readonly #random: Random;
  readonly #added = new Int32Array(MOST_ADDED);
  readonly #addedTimes = new Float64Array(MOST_ADDED);

  constructor(readonly problem: Problem, random: Random) {
    this.order = new ActivationOrder(problem);
    this.#repair = new Repair(this.order, random);
    this.#random = random;
  }

  /** Starts again from a valid set. */
  reset(targets: Int32Array): void {
    this.order.reset(targets);
    this.journal.length = 0;
    this.work += (this.problem.vertexCount + this.problem.neighbours.length) / 2;
  }

  /**
   * Tries to replace `targets[place]`, and keeps that list up to date. The Metropolis rule is drawn
   * in advance, as the number of new targets that the move may use.
   */
  move(targets: number[], place: number, temperature: number): void {
    const repair = this.#repair, random = this.#random, added = this.#added;
    const target = targets[place];
    const allowed = Math.min(1 - temperature * Math.log(random.fraction()), MOST_ADDED) | 0;
    repair.begin(target);
    let repaired = repair.sweep(BASE_GROWTH / random.fraction());
    let count = 0;
    while (!repaired && count < allowed) {
      const choice = this.#chooseTarget(target);
      if (choice < 0) break;
      repair.release(added[count++] = choice);
      repaired = repair.sweep(degree(this.problem, target) + BASE_GROWTH / random.fraction());
    }
    this.triedMoves++;
    if (!this.#finish(repaired)) return;

    this.acceptedMoves++;
    this.journal.push(target, Math.min(repair.work, 2 ** 30), count);
    for (let i = 0; i < count; i++) {
      this.order.addTarget(added[i]);
      this.journal.push(added[i]);
      if (i > 0) targets.push(added[i]);
    }
    targets[place] = count > 0 ? added[0] : targets[targets.length - 1];
    if (count === 0) targets.pop();
  }

  /** Takes a target out if a repair that grows by at most `growth` makes up for it. */
  drop(target: number, growth: number): boolean {
    this.#repair.begin(target);
    return this.#finish(this.#repair.sweep(growth));
  }

  /** Makes the moves of another search's journal, except those that do not work on this set. */
  replay(journal: ArrayLike<number>): void {
    const { order } = this, added = this.#added, addedTimes = this.#addedTimes;
    for (let at = 0; at < journal.length; at += 3 + journal[at + 2]) {
      if (!order.isTarget(journal[at])) continue;
      let count = 0;
      for (let i = 0; i < journal[at + 2]; i++) {
        const vertex = journal[at + 3 + i];
        if (order.isTarget(vertex)) continue;
        addedTimes[count] = order.time[vertex];
        order.addTarget(added[count++] = vertex);
      }
      if (this.drop(journal[at], REPLAY_FACTOR * (journal[at + 1] + BASE_GROWTH))) continue;
      while (count-- > 0) order.undoAddTarget(added[count], addedTimes[count]);
    }
  }

  #finish(repaired: boolean): boolean {
    this.work += this.#repair.work + MOVE_WORK;
    if (repaired) this.#repair.commit();
    return repaired;
  }

  /** A pending vertex to target, or -1. A high degree gives its neighbours the most slack. */
  #chooseTarget(removed: number): number {
    const { pending, pendingCount } = this.#repair, { problem } = this;
    if (pendingCount === 0) return -1;
    let best = -1, bestDegree = -1;
    for (let draws = 2 << this.#random.below(this.degreeBias); draws > 0; draws--) {
      const vertex = pending[this.#random.below(pendingCount)];
      if (
        vertex === removed || problem.forbidden[vertex] || degree(problem, vertex) <= bestDegree
      ) continue;
      best = vertex;
      bestDegree = degree(problem, vertex);
    }
    return best;
  }
}
