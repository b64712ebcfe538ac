import type { Random } from "../../base/random.ts";
import { anyNeighbour, degree, incomingOf } from "../../graph/graph.ts";
import { meritsOf } from "../../model/merit.ts";
import { costOf, leastCost, type Problem } from "../../model/problem.ts";
import { ActivationOrder } from "./activation_order.ts";
import { ArcRepair } from "./arc_repair.ts";
import { EdgeRepair } from "./edge_repair.ts";
import type { Repair } from "./repair.ts";

/** A sweep may grow by this much, divided by a uniform draw: most stay local, a few go far. */
const BASE_GROWTH = 150;
/** What a move costs besides its repair, in edge visits. */
const MOVE_WORK = 20;
/** The most targets that one move adds, and the most that it takes out. */
const MOST_CHANGED = 8;
/** With costs, the chance to take out one more target, so that a dear one can replace several. */
const WIDENING = 0.3;
/** A replay may grow by this many times the work of the original, which ran in another order. */
const REPLAY_FACTOR = 4;

/**
 * Moves on a valid set: each takes a target out, and adds what the repair needs. Accepted moves are
 * written to `journal`, so that another search can replay them on its own set.
 */
export class SwapSearch {
  readonly order: ActivationOrder;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  triedMoves = 0;
  acceptedMoves = 0;
  /** For each accepted move: its work, how many targets it removed and added, and then those. */
  readonly journal: number[] = [];
  /** A new target has the highest merit among 2, 4, ... or 2^this random pending vertices. */
  meritBias = 1;
  readonly #repair: Repair;
  readonly #random: Random;
  readonly #merits: Float32Array;
  readonly #cheapest: number;
  readonly #removed = new Int32Array(MOST_CHANGED);
  readonly #added = new Int32Array(MOST_CHANGED);
  readonly #addedTimes = new Float64Array(MOST_CHANGED);

  constructor(readonly problem: Problem, random: Random) {
    this.order = new ActivationOrder(problem);
    this.#repair = new (problem.weights ? ArcRepair : EdgeRepair)(this.order, random);
    this.#random = random;
    this.#merits = meritsOf(problem);
    this.#cheapest = leastCost(problem);
  }

  /** Starts again from a valid set. */
  reset(targets: Int32Array): void {
    this.order.reset(targets);
    this.journal.length = 0;
    this.work += (this.problem.vertexCount + this.problem.neighbours.length) / 2;
  }

  /**
   * Tries to replace `targets[place]`, and keeps that list up to date, but for the other targets that
   * a move takes out: those go when their turn comes. The Metropolis rule is drawn in advance, as the
   * room for new targets, and the temperature is in units of a target's mean cost.
   */
  move(targets: number[], place: number, temperature: number): void {
    const repair = this.#repair,
      random = this.#random,
      added = this.#added,
      { order, problem } = this;
    const target = this.#removed[0] = targets[place];
    if (!order.isTarget(target)) return removeAt(targets, place);
    const heat = -temperature * (order.cost / order.size) * Math.log(random.fraction());
    repair.begin(target);
    while (problem.costs && random.fraction() < WIDENING && this.#widen(target));
    let repaired = repair.sweep(BASE_GROWTH / random.fraction());
    let count = 0, room = repair.removedCost + heat;
    while (!repaired && room >= this.#cheapest && count < MOST_CHANGED) {
      const choice = this.#chooseTarget(room);
      if (choice < 0) break;
      room -= costOf(problem, choice);
      repair.release(added[count++] = choice);
      repaired = repair.sweep(degree(problem, target) + BASE_GROWTH / random.fraction());
    }
    this.triedMoves++;
    if (!this.#finish(repaired)) return;

    this.acceptedMoves++;
    this.journal.push(Math.min(repair.work, 2 ** 30), repair.removedCount, count);
    for (let i = 0; i < repair.removedCount; i++) this.journal.push(this.#removed[i]);
    for (let i = 0; i < count; i++) {
      order.addTarget(added[i]);
      this.journal.push(added[i]);
      if (i > 0) targets.push(added[i]);
    }
    if (count > 0) targets[place] = added[0];
    else removeAt(targets, place);
  }

  /** Takes a target out if a repair that grows by at most `growth` makes up for it. */
  drop(target: number, growth: number): boolean {
    this.#repair.begin(target);
    return this.#finish(this.#repair.sweep(growth));
  }

  /** Makes the moves of another search's journal, except those that do not work on this set. */
  replay(journal: Int32Array): void {
    for (let at = 0; at < journal.length;) {
      const removed = journal.subarray(at + 3, at + 3 + journal[at + 1]),
        next = at + 3 + removed.length;
      const added = journal.subarray(next, next + journal[at + 2]);
      if (removed.every((vertex) => this.order.isTarget(vertex))) {
        this.#replayMove(removed, added, REPLAY_FACTOR * (journal[at] + BASE_GROWTH));
      }
      at = next + added.length;
    }
  }

  #replayMove(removed: Int32Array, wanted: Int32Array, growth: number): void {
    const { order } = this, repair = this.#repair, added = this.#added, times = this.#addedTimes;
    let count = 0;
    for (const vertex of wanted) {
      if (order.isTarget(vertex)) continue;
      times[count] = order.time[vertex];
      order.addTarget(added[count++] = vertex);
    }
    repair.begin(removed[0]);
    for (let i = 1; i < removed.length && repair.canWiden; i++) repair.widen(removed[i]);
    const isWhole = repair.removedCount === removed.length;
    if (!this.#finish(isWhole && repair.sweep(growth))) {
      while (count-- > 0) order.scheduleTarget(added[count], times[count]);
    }
  }

  #finish(repaired: boolean): boolean {
    this.work += this.#repair.work + MOVE_WORK;
    if (repaired) this.#repair.commit();
    return repaired;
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
      if (this.#merits[vertex] <= bestMerit || problem.forbidden[vertex]) continue;
      if (order.isTarget(vertex) || costOf(problem, vertex) > room) continue;
      best = vertex;
      bestMerit = this.#merits[vertex];
    }
    return best;
  }
}

function removeAt(list: number[], place: number): void {
  list[place] = list[list.length - 1];
  list.pop();
}
