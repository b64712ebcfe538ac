import type { Random } from "../../base/random.ts";
import { anyNeighbour, degree, incomingOf, type Lists } from "../../graph/graph.ts";
import type { Solution } from "../../model/goal.ts";
import { meritsOf } from "../../model/merit.ts";
import { type AimedProblem, costOf, leastCost } from "../../model/problem.ts";
import type { SwappingReach } from "../../model/reach/reach.ts";
import { TimedReach } from "../../model/reach/timed_reach.ts";
import type { Border } from "./border.ts";
import { OrderReach } from "./order_reach.ts";
import { TargetList } from "../anneal/target_list.ts";

/** A removal may grow by this much, divided by a uniform draw. Exact rounds change farther out. */
const BASE_GROWTH = { untimed: 150, timed: 600 };
/** What a move, and a random draw, cost in edge visits. */
const MOVE_WORK = 30, DRAW_WORK = 2;
/** A new target has the highest merit among 1, 2, 4, ... or 2^this random candidates. */
const MERIT_BIAS = { rescue: 4, growth: 7, cluster: 2 };
/** A settled removal is dear, so this many rescuers try it alone. Then several may join in. */
const SINGLE_RESCUES = 4, MOST_RESCUERS = 8;
/** The chance that a rescuer lies one more step away from a troubled vertex. */
const WALK = 0.5;
/** The chance to give up what a removal has lost, with the targets that served it. */
const ABANDONING = 0.2;
/** A cluster has k new targets or more with chance k^(-1 / this), as a clique needs half of itself. */
const CLUSTER_TAIL = 0.75, LARGEST_CLUSTER = 60;
/** New targets may displace old ones if they are this many targets short of paying for themselves. */
const NEAR_MISS = 1.5;
/** The chance that a single new target tries that. A cluster does when its last one has paid off. */
const DISPLACING = 0.1;
/** Shedding ends after this many targets that are needed, or draws that find none, in a row. */
const SHEDDING = { failures: 4, misses: 12 };

/**
 * Moves on any set, judged by the energy of a `Border`. Each takes the Metropolis rule as drawn in
 * advance: it may raise the energy by `heat`.
 */
export class AimSearch {
  readonly reach: SwappingReach;
  readonly targets: TargetList;
  triedMoves = 0;
  readonly #merits: Float32Array;
  readonly #incoming: Lists;
  readonly #cheapest: number;
  readonly #baseGrowth: number;
  #border!: Border;
  /** The highest energy at which the present move is accepted. */
  #limit = 0;

  constructor(readonly problem: AimedProblem, private readonly random: Random) {
    const isTimed = problem.aim.deadline < Infinity;
    this.reach = isTimed ? new TimedReach(problem) : new OrderReach(problem, random);
    this.targets = new TargetList(new Int32Array(problem.vertexCount));
    this.#merits = meritsOf(problem);
    this.#incoming = incomingOf(problem);
    this.#cheapest = leastCost(problem);
    this.#baseGrowth = isTimed ? BASE_GROWTH.timed : BASE_GROWTH.untimed;
  }

  solution(): Solution {
    return { cost: this.reach.cost, missed: this.reach.missed, targets: this.targets.toArray() };
  }

  /** Starts again from a set. */
  reset(targets: Int32Array, border: Border): void {
    this.#border = border;
    this.targets.reset(targets);
    this.reach.reset(targets);
  }

  /** Takes a random target out. It bears the loss, gives up the region, or finds other targets. */
  shrink(heat: number): boolean {
    const { reach, random, targets } = this, mostCost = reach.cost + heat;
    this.#begin(heat);
    if (targets.size === 0) return this.#end(false);
    const target = targets.at(random.below(targets.size));
    targets.flip(target);
    if (reach.remove(target, this.#drawGrowth())) {
      if (this.#isAcceptable) return this.#end(true);
      if (!this.#border.isHard && random.fraction() < ABANDONING) return this.#shedAround(target);
      for (let tries = 1; tries < SINGLE_RESCUES; tries++) {
        if (this.#addIfEnough(this.#chooseRescuer(mostCost, target))) return this.#end(true);
      }
    }
    for (let count = 0; count < MOST_RESCUERS; count++) {
      const rescuer = this.#chooseRescuer(mostCost, target);
      if (rescuer < 0) break;
      targets.flip(rescuer);
      const isSettled = reach.rescue(rescuer, degree(this.problem, target) + this.#drawGrowth());
      if (isSettled && this.#isAcceptable) return this.#end(true);
    }
    return this.#end(false);
  }

  /** Targets an inactive vertex, and perhaps a cluster of its neighbours. A target costs `unit`. */
  grow(heat: number, unit: number): boolean {
    const { reach, random, problem } = this;
    this.#begin(heat);
    const first = this.#chooseInactive();
    const size = Math.min(random.fraction() ** -CLUSTER_TAIL, LARGEST_CLUSTER);
    let paysOff = random.fraction() < DISPLACING ? Infinity : -Infinity;
    for (let vertex = first, count = 1; vertex >= 0; count++) {
      this.targets.flip(vertex);
      reach.add(vertex);
      const energy = this.#border.energyOf(reach);
      if (energy <= this.#limit) return this.#end(true);
      if (energy < paysOff && energy < this.#limit + NEAR_MISS * unit) {
        return this.#shedAround(vertex);
      }
      paysOff = energy - unit / 2;
      vertex = -1;
      for (let draws = count + 1 <= size ? 1 << MERIT_BIAS.cluster : 0; draws > 0; draws--) {
        const other = anyNeighbour(problem, first, random);
        if (!reach.isActive(other)) vertex = this.#better(vertex, other, Infinity);
      }
    }
    return this.#end(false);
  }

  /** Ends a move by taking out the targets near a vertex that are not worth their cost. */
  #shedAround(centre: number): boolean {
    const { reach, random, targets, problem } = this, border = this.#border;
    let failures = 0, misses = 0;
    while (failures < SHEDDING.failures && misses++ < SHEDDING.misses && !this.#isAcceptable) {
      const head = anyNeighbour(problem, centre, random);
      const other = targets.has(head) ? head : anyNeighbour(this.#incoming, head, random);
      reach.work += 2 * DRAW_WORK;
      if (!targets.has(other) || other === centre) continue;
      const before = border.energyOf(reach);
      reach.mark();
      if (reach.remove(other, this.#drawGrowth()) && border.energyOf(reach) < before) {
        reach.keep();
        targets.flip(other);
        failures = misses = 0;
      } else {
        reach.undo();
        failures++;
      }
    }
    return this.#end(this.#isAcceptable);
  }

  /** Targets a vertex, unless that leaves the move unacceptable. It may be -1. */
  #addIfEnough(vertex: number): boolean {
    if (vertex < 0) return false;
    this.reach.mark();
    this.reach.add(vertex);
    if (!this.#isAcceptable) return this.reach.undo(), false;
    this.reach.keep();
    this.targets.flip(vertex);
    return true;
  }

  /** A vertex at or near a troubled one, with which the set costs at most `mostCost`; or -1. */
  #chooseRescuer(mostCost: number, removed: number): number {
    const { reach, random } = this, room = mostCost - reach.cost;
    if (room < this.#cheapest) return -1;
    let best = -1;
    for (let draws = 1 << random.below(MERIT_BIAS.rescue + 1); draws > 0; draws--) {
      let vertex = reach.anyTroubled(random);
      if (vertex < 0) break;
      reach.work += 2 * DRAW_WORK;
      if (reach.takesAnyRescuer) {
        while (random.fraction() < WALK) vertex = anyNeighbour(this.#incoming, vertex, random);
        if (!reach.wouldHelp(vertex)) continue;
      }
      if (vertex !== removed) best = this.#better(best, vertex, room);
    }
    return best;
  }

  /** An inactive vertex, or under a deadline one that could hurry it; or -1. */
  #chooseInactive(): number {
    const { reach, random, problem } = this, wanted = 1 << random.below(MERIT_BIAS.growth + 1);
    let best = -1;
    for (let found = 0, left = 8 * wanted; found < wanted && left > 0; left--) {
      let vertex = random.below(problem.vertexCount);
      reach.work += DRAW_WORK;
      if (reach.isActive(vertex)) continue;
      found++;
      if (problem.aim.deadline < Infinity && random.fraction() < WALK) {
        vertex = anyNeighbour(this.#incoming, vertex, random);
      }
      best = this.#better(best, vertex, Infinity);
    }
    return best;
  }

  /** The one of higher merit, if `vertex` may become a target for `room`. `best` may be -1. */
  #better(best: number, vertex: number, room: number): number {
    if (best >= 0 && this.#merits[vertex] <= this.#merits[best]) return best;
    const isOpen = !this.problem.forbidden[vertex] && !this.targets.has(vertex);
    return isOpen && costOf(this.problem, vertex) <= room ? vertex : best;
  }

  #drawGrowth(): number {
    return this.#baseGrowth / this.random.fraction();
  }

  get #isAcceptable(): boolean {
    return this.#border.energyOf(this.reach) <= this.#limit;
  }

  #begin(heat: number): void {
    this.triedMoves++;
    this.reach.work += MOVE_WORK;
    this.reach.mark();
    this.#limit = this.#border.energyOf(this.reach) + heat;
  }

  #end(isAccepted: boolean): boolean {
    if (isAccepted) this.reach.keep();
    else this.reach.undo();
    this.targets.conclude(isAccepted);
    return isAccepted;
  }
}
