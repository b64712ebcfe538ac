import type { Random } from "../../../base/random.ts";
import { degree } from "../../../graph/graph.ts";
import { costOf, leastCost, type Problem } from "../../../model/problem.ts";
import type { ActivationOrder } from "../core/activation_order.ts";
import { ArcRepair } from "../core/arc_repair.ts";
import { EdgeRepair } from "../core/edge_repair.ts";
import type { Repair } from "../core/repair.ts";
import { neighbourDegree } from "../core/degrees.ts";
import type { FullParameters } from "./parameters.ts";
import type { Proposals } from "./proposals.ts";
import { MOST_CHANGED, Removal } from "./removal.ts";

/** The factor between the volume limits of one level of moves and the next. */
export const LEVEL_FACTOR = 16;
/** What a move costs besides its repair, in edge visits. */
const MOVE_WORK = 20;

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
  readonly #chances: FullParameters["swaps"]["chancesWithCosts"];
  readonly #removal: Removal;
  readonly #repair: Repair;
  readonly #random: Random;
  readonly #cheapest: number;
  readonly #added = new Int32Array(MOST_CHANGED);

  constructor(
    readonly order: ActivationOrder,
    readonly merits: Float32Array,
    readonly proposals: Proposals,
    random: Random,
    parameters: FullParameters["swaps"],
  ) {
    const { problem } = order;
    const { factor, exponent } = parameters.shortLimit;
    this.problem = problem;
    this.shortLimit = factor * Math.max(1, neighbourDegree(problem)) ** exponent;
    this.#chances = parameters.chancesWithCosts;
    this.#repair = new (problem.weights ? ArcRepair : EdgeRepair)(order, random);
    this.#removal = new Removal(order, this.#repair, random);
    this.#random = random;
    this.#cheapest = leastCost(problem);
  }

  /**
   * Proposes to replace a target, if it finds a way. The Metropolis rule is drawn in advance, as the
   * rise in cost that is allowed, and the temperature is in units of a target's mean cost. It adds
   * targets for as long as that cost pays for them, so many cheap ones can replace a dear one.
   *
   * @param limitFactor A power of {@linkcode LEVEL_FACTOR}. Each repair of this move has an even chance
   * that its volume limit is multiplied by that.
   */
  proposeSwap(target: number, temperature: number, limitFactor: number): void {
    const repair = this.#repair;
    const random = this.#random;
    const { order, problem } = this;
    const allowedRise = -temperature * (order.cost / order.size) * Math.log(random.fraction());
    this.#removal.begin(target);
    const replacement = problem.costs ? this.#removeMore(target, allowedRise) : -1;
    let count = 0;
    let mostCost = repair.removedCost + allowedRise;
    if (replacement >= 0) {
      mostCost -= costOf(problem, replacement);
      this.#added[count++] = replacement;
      repair.activateEarly(replacement);
    }
    let repaired = repair.propagate(this.#drawLimit(limitFactor));
    while (!repaired && mostCost >= this.#cheapest && count < MOST_CHANGED) {
      const choice = this.#chooseTarget(mostCost);
      if (choice < 0) break;
      mostCost -= costOf(problem, choice);
      this.#added[count++] = choice;
      repair.activateNow(choice);
      repaired = repair.propagate(degree(problem, target) + this.#drawLimit(limitFactor));
    }
    this.#finish(target, repaired, count);
  }

  /** Proposes to take a target out, if a repair within `volumeLimit` makes up for it. */
  proposeDrop(target: number, volumeLimit: number): void {
    this.#removal.begin(target);
    this.#finish(target, this.#repair.propagate(volumeLimit), 0);
  }

  /**
   * May take out further targets, so that a dear one can replace several cheap ones. Gives that vertex
   * if it is chosen already, and else -1.
   */
  #removeMore(target: number, allowedRise: number): number {
    const { pickNewTargetFirst, removeAnotherTarget } = this.#chances;
    const random = this.#random;
    if (random.fraction() < pickNewTargetFirst) {
      return this.#removal.payForHead(target, allowedRise);
    }
    while (random.fraction() < removeAnotherTarget) {
      if (!this.#removal.removeNearbyTarget(target)) break;
    }
    return -1;
  }

  /** A random volume limit. Over all levels, the chance that it exceeds `x` falls as `1 / x`. */
  #drawLimit(limitFactor: number): number {
    const random = this.#random;
    const uniformDivisor = 1 - (1 - 1 / LEVEL_FACTOR) * random.fraction();
    return this.shortLimit * (limitFactor > 1 && random.coin() ? limitFactor : 1) / uniformDivisor;
  }

  #finish(target: number, repaired: boolean, addedCount: number): void {
    const repair = this.#repair;
    this.work += repair.work + MOVE_WORK;
    if (repaired) this.proposals.add(repair, target, this.#added, addedCount);
  }

  /** A pending vertex of at most `mostCost` to target, or -1. A high merit gives the most slack for its cost. */
  #chooseTarget(mostCost: number): number {
    const { pending, pendingCount } = this.#repair;
    const { problem, order } = this;
    if (pendingCount === 0) return -1;
    let best = -1, bestMerit = -1;
    for (let draws = 2 << this.#random.below(this.log2TournamentSize); draws > 0; draws--) {
      const vertex = pending[this.#random.below(pendingCount)];
      const merit = this.#meritOfPending(vertex);
      if (merit <= bestMerit || problem.forbidden[vertex]) continue;
      if (order.isTarget(vertex) || costOf(problem, vertex) > mostCost) continue;
      best = vertex;
      bestMerit = merit;
    }
    return best;
  }

  /**
   * With costs, a new target also saves the weight that it would have needed itself. So its threshold and
   * its present deficit count too. Where costs follow the degrees, only these tell the vertices apart.
   */
  #meritOfPending(vertex: number): number {
    const { costs, thresholds } = this.problem;
    if (!costs) return this.merits[vertex];
    return this.merits[vertex] +
      (thresholds[vertex] + this.#repair.deficitOf(vertex)) / costs[vertex];
  }
}
