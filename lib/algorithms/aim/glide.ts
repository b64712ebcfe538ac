import type { Watcher } from "../../exact/best_reach.ts";
import type { Score, Solution } from "../../model/goal.ts";
import { type AimedProblem, wholeReward } from "../../model/problem.ts";
import { geometric, Period, sweepWork } from "../anneal/clock.ts";
import type { AnnealState } from "../anneal/state.ts";
import { AimSearch } from "./aim_search.ts";
import { Border } from "./border.ts";

/** The work between two looks at the clock. */
const SLICE = 10_000;
/** The sweeps between two fresh orders. */
const EPOCH_SWEEPS = 20;
/** The share of the work that goes to moves that grow the set. */
const GROWING = 0.3;
/** The last temperature, with equal costs and with others, in units of a target's mean cost. */
const COLDEST = { equal: 0.06, costs: 0.02 };
/** The last width of the border, as a share. It ends narrow, so that valid sets are close. */
const LAST_WIDTH = 0.01;
/** However few moves fit in a glide, the logarithm of the price can change by this much in it. */
const PRICE_TRAVEL = 20;

/** A cost to spend or a reward to miss, and no more. The other of the two is infinite. */
export type Destination = Score;

/** How a glide goes. */
export interface Course {
  /** The share of the time in which the border moves from the start to the destination. */
  readonly sliding: number;
  /** The first temperature, the first width of the border, and the first price. */
  readonly heat: number;
  readonly width: number;
  readonly price: number;
  /** How much the logarithm of the price changes while each target is tried once. */
  readonly steering: number;
}

/** Simulated annealing while the border slides from a set to a budget or a coverage. */
export class Glider {
  readonly #search: AimSearch;
  readonly #reach: { whole: number; leastMissed: number };
  /** What a target costs while there is none. */
  readonly #usualCost: number;
  readonly #solution = (): Solution => this.#search.solution();
  #growingWork = 0;

  constructor(private readonly state: AnnealState, problem: AimedProblem, leastMissed: number) {
    const { costs, vertexCount } = problem;
    this.#search = new AimSearch(problem, state.random);
    this.#reach = { whole: wholeReward(problem), leastMissed };
    this.#usualCost = (costs && costs.reduce((sum, cost) => sum + cost, 0) / vertexCount) || 1;
  }

  /** Glides until the clock reads `end`, and gives the last set. */
  glide(start: Int32Array, to: Destination, course: Course, end: number, watch: Watcher): Solution {
    const { state } = this, search = this.#search, { reach, targets, problem } = search;
    const period = new Period(state.clock, end), border = new Border(course.price, this.#reach);
    const coldest = problem.costs ? COLDEST.costs : COLDEST.equal;
    search.reset(start, border);
    watch(reach, this.#solution);
    const from = { cost: reach.cost, missed: reach.missed };
    let nextEpoch = reach.work + EPOCH_SWEEPS * sweepWork(problem);
    for (let progress = 0, travel = 0; !period.isOver && !state.shouldStop;) {
      const slid = progress < course.sliding ? progress / course.sliding : 1;
      const level = (name: keyof Score): number => to[name] + (1 - slid) * (from[name] - to[name]);
      const unit = reach.cost > 0 ? reach.cost / targets.size : this.#usualCost;
      const width = geometric(course.width, LAST_WIDTH, progress);
      if (to.cost < Infinity) border.holdCost(level("cost"), reach, width, unit);
      else border.holdMissed(level("missed"), width, unit);

      const { work } = reach, { triedMoves } = search;
      const factor = Math.exp(course.steering / (targets.size + 20) + travel);
      const temperature = geometric(course.heat, coldest, progress);
      const shrinkings = this.#moveAWhile(border, unit, temperature, factor, watch);
      if (reach.work >= nextEpoch && problem.aim.deadline === Infinity) {
        // The order of the targets shapes the cascade, and so which repairs are short.
        const shuffled = targets.toArray();
        state.random.shuffle(shuffled);
        search.reset(shuffled, border);
        nextEpoch = reach.work + EPOCH_SWEEPS * sweepWork(problem);
      }
      state.spend(reach.work - work, search.triedMoves - triedMoves);
      const before = progress;
      progress = period.progress;
      travel = PRICE_TRAVEL * (progress - before) / Math.max(shrinkings, 1);
    }
    return search.solution();
  }

  /** Makes the moves of one slice, and counts those that steer the price. */
  #moveAWhile(
    border: Border,
    unit: number,
    temperature: number,
    factor: number,
    watch: Watcher,
  ): number {
    const search = this.#search, { reach } = search, { random } = this.state;
    let shrinkings = 0;
    for (const pause = reach.work + SLICE; reach.work < pause;) {
      const heat = -temperature * unit * Math.log(random.fraction()), { work } = reach;
      const grows = this.#growingWork < 0 && !border.isHard;
      if (grows ? search.grow(heat, unit) : search.shrink(heat)) watch(reach, this.#solution);
      if (border.isHard) continue;
      this.#growingWork += (reach.work - work) * (grows ? 1 - GROWING : -GROWING);
      if (!grows) border.steer(reach, factor), shrinkings++;
    }
    return shrinkings;
  }
}
