import type { Random } from "../../../base/random.ts";
import { anyNeighbour, degree, incomingOf } from "../../../graph/graph.ts";
import { costOf, isPlain, leastCost, type Problem } from "../../../model/problem.ts";
import type { ActivationOrder } from "../core/activation_order.ts";
import { ArcRepair } from "../core/arc_repair.ts";
import { EdgeRepair } from "../core/edge_repair.ts";
import type { Repair } from "../core/repair.ts";
import { neighbourDegree } from "./degrees.ts";
import type { FullParameters } from "./parameters.ts";
import type { Proposals } from "./proposals.ts";

/** The factor between the volume limits of one level of moves and the next. */
export const LEVEL_FACTOR = 16;
/** What a move costs besides its repair, in edge visits. */
const MOVE_WORK = 20;
/** The most targets that one move adds, and the most that it takes out. */
const MOST_CHANGED = 8;
/** The draws for a further target to remove. */
const NEARBY_DRAWS = 6;

/**
 * Finds moves on a valid set: each takes a target out, and adds what the repair needs. It only reads
 * the order, so many threads can search one.
 */
export class SwapSearch {
  readonly problem: Problem;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  /** A new target has the highest merit among 2, 4, ... or 2^this random pending vertices. */
  log2TournamentSize = 1;
  /** The least volume limit of a swap's repair. */
  readonly shortLimit: number;
  readonly #extraRemovalChance: number;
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
    parameters: FullParameters["swaps"],
  ) {
    const { problem } = order;
    const { factor, exponent, general } = parameters.shortLimit;
    this.problem = problem;
    this.shortLimit = isPlain(problem)
      ? factor * Math.max(1, neighbourDegree(problem)) ** exponent
      : general;
    this.#extraRemovalChance = parameters.extraRemovalChance;
    this.#repair = new (problem.weights ? ArcRepair : EdgeRepair)(order, random);
    this.#random = random;
    this.#cheapest = leastCost(problem);
  }

  /**
   * Proposes to replace a target, if it finds a way. The Metropolis rule is drawn in advance, as the
   * rise in cost that is allowed, and the temperature is in units of a target's mean cost.
   *
   * @param limitFactor A power of {@linkcode LEVEL_FACTOR}, which multiplies each volume limit with chance 1/2.
   */
  proposeSwap(target: number, temperature: number, limitFactor: number): void {
    const repair = this.#repair;
    const random = this.#random;
    const { order, problem } = this;
    const allowedRise = -temperature * (order.cost / order.size) * Math.log(random.fraction());
    this.#removed[0] = target;
    repair.begin(target);
    while (problem.costs && random.fraction() < this.#extraRemovalChance) {
      if (!this.#removeNearbyTarget(target)) break;
    }
    let repaired = repair.propagate(this.#drawLimit(limitFactor));
    let count = 0;
    let mostCost = repair.removedCost + allowedRise;
    while (!repaired && mostCost >= this.#cheapest && count < MOST_CHANGED) {
      const choice = this.#chooseTarget(mostCost);
      if (choice < 0) break;
      mostCost -= costOf(problem, choice);
      this.#added[count++] = choice;
      repair.activateNow(choice);
      repaired = repair.propagate(degree(problem, target) + this.#drawLimit(limitFactor));
    }
    this.#finish(repaired, count);
  }

  /** Proposes to take a target out, if a repair within `volumeLimit` makes up for it. */
  proposeDrop(target: number, volumeLimit: number): void {
    this.#removed[0] = target;
    this.#repair.begin(target);
    this.#finish(this.#repair.propagate(volumeLimit), 0);
  }

  /** A random volume limit. Over all levels, the chance that it exceeds `x` falls as `1 / x`. */
  #drawLimit(limitFactor: number): number {
    const random = this.#random;
    const uniformDivisor = 1 - (1 - 1 / LEVEL_FACTOR) * random.fraction();
    return this.shortLimit * (limitFactor > 1 && random.coin() ? limitFactor : 1) / uniformDivisor;
  }

  #finish(repaired: boolean, addedCount: number): void {
    const repair = this.#repair;
    this.work += repair.work + MOVE_WORK;
    if (repaired) this.proposals.add(repair, this.#removed[0], this.#added, addedCount);
  }

  /** Takes out another target that this one influences, or that influences the same vertex. False if it finds none. */
  #removeNearbyTarget(target: number): boolean {
    const repair = this.#repair;
    const removed = this.#removed;
    const { order, problem } = this;
    if (!repair.canRemoveMore || repair.removedCount === MOST_CHANGED) return false;
    for (let tries = 0; tries < NEARBY_DRAWS; tries++) {
      const head = anyNeighbour(problem, target, this.#random);
      const other = order.isTarget(head)
        ? head
        : anyNeighbour(incomingOf(problem), head, this.#random);
      if (!order.isTarget(other) || removed.lastIndexOf(other, repair.removedCount - 1) >= 0) {
        continue;
      }
      removed[repair.removedCount] = other;
      repair.remove(other);
      return true;
    }
    return false;
  }

  /** A pending vertex of at most `mostCost` to target, or -1. A high merit gives the most slack for its cost. */
  #chooseTarget(mostCost: number): number {
    const { pending, pendingCount } = this.#repair;
    const { problem, order } = this;
    if (pendingCount === 0) return -1;
    let best = -1, bestMerit = -1;
    for (let draws = 2 << this.#random.below(this.log2TournamentSize); draws > 0; draws--) {
      const vertex = pending[this.#random.below(pendingCount)];
      if (this.merits[vertex] <= bestMerit || problem.forbidden[vertex]) continue;
      if (order.isTarget(vertex) || costOf(problem, vertex) > mostCost) continue;
      best = vertex;
      bestMerit = this.merits[vertex];
    }
    return best;
  }
}
