import { concatenated, distinctSorted } from "../../base/int_arrays.ts";
import type { Watcher } from "../../exact/best_reach.ts";
import type { Score, Solution } from "../../model/goal.ts";
import { type Aim, type AimedProblem, wholeReward } from "../../model/problem.ts";
import { geometric } from "../anneal/clock.ts";
import type { AnnealState } from "../anneal/state.ts";
import { mdg } from "../mdg.ts";
import { byBestGains } from "./best_gains.ts";
import { type Course, type Destination, Glider } from "./glide.ts";
import { coolSchedule } from "./soft_cooling.ts";
import { SoftSchedule } from "./soft_schedule.ts";

/** A soft schedule has the deadline's rounds up to this many, and else the second number. */
const LONGEST_HORIZON = 40, HORIZON_WITHOUT_DEADLINE = 15;
/** The ranges from which a course is drawn. No one setting wins everywhere, so they vary. */
const COURSES = {
  heat: [0.12, 0.35],
  width: [0.02, 0.2],
  steering: [0.1, 0.8],
  sliding: [0.2, 0.6],
};
/** The course of a set that is at its goal already. */
const POLISH = { heat: 0.2, width: 0.02, steering: 0.1, sliding: 0 };
/** The first price, as a multiple of a good set's reward for its cost. */
const FIRST_PRICE = { ascending: 3, others: 0.2 };
/** A detour, or a soft region under a budget, may be larger than the best set by up to this factor. */
const LARGEST_DETOUR = 3;
/** The share of an outing that goes to the making of its start, and of one at the goal. */
const PREPARING = 0.6, SHAPING = 0.8;

/** A goal to set out for, and what is known of it. */
export interface Outing {
  readonly aim: Aim;
  /** The best valid set so far. */
  readonly best: Solution;
  /** A good set that reaches more. */
  readonly above: Solution;
  /** Another set for a similar goal. */
  readonly other: Solution;
  /** The reading of the clock at which to be back. */
  readonly end: number;
}

/** The ways to a goal. Each gives the set at which it ends, and shows all others to the watcher. */
export class Explorer {
  readonly #glider: Glider;
  readonly #whole: number;
  #schedule: SoftSchedule | undefined;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: AimedProblem,
    private readonly leastMissed: number,
    private readonly watch: Watcher,
  ) {
    this.#glider = new Glider(state, problem, leastMissed);
    this.#whole = wholeReward(problem);
  }

  /** Whether an outing can give up no reward, as it needs all or its budget suffices for all. */
  isHard({ aim, best }: Pick<Outing, "aim" | "best">): boolean {
    return (aim.budget < Infinity ? best.missed : aim.tolerance) <= this.leastMissed;
  }

  /** From a larger set, which keeps the large cascades that no small step sets off. */
  descend(outing: Outing): Solution {
    return this.#travel(outing.above.targets, outing);
  }

  /** From no targets. */
  ascend(outing: Outing): Solution {
    return this.#travel(new Int32Array(0), outing, FIRST_PRICE.ascending);
  }

  /** From the greedy by exact gain. */
  followGains(outing: Outing): Solution {
    const { aim, best } = outing, end = this.#partWay(outing, PREPARING);
    return this.polish(
      outing,
      byBestGains(this.state, { ...this.problem, aim }, best.targets.length, end),
    );
  }

  /** From the union of two sets, of which the better regions remain. */
  unite(outing: Outing): Solution {
    return this.#travel(
      distinctSorted(concatenated(outing.best.targets, outing.other.targets)),
      outing,
    );
  }

  /** From the best set by way of a larger budget. */
  detour(outing: Outing): Solution {
    const { best } = outing,
      to = { cost: best.cost * this.#draw([1.1, LARGEST_DETOUR]), missed: Infinity };
    const end = this.#partWay(outing, 1 - PREPARING),
      course = this.#course(best, FIRST_PRICE.others);
    return this.#travel(
      this.#glider.glide(best.targets, to, course, end, this.watch).targets,
      outing,
    );
  }

  /** From a soft schedule, which chooses the region anew. */
  reshape(outing: Outing): Solution {
    const { state, problem } = this, { aim, best } = outing, { deadline } = aim;
    const horizon = deadline <= LONGEST_HORIZON ? deadline : HORIZON_WITHOUT_DEADLINE;
    const schedule = this.#schedule ??= new SoftSchedule(problem, horizon, state.random);
    if (this.isHard(outing)) {
      const end = this.#partWay(outing, SHAPING);
      return this.polish(outing, coolSchedule(state, schedule, best, end, { warmth: 1 }), 0.6);
    }
    const reward = (this.#whole - best.missed) * this.#draw([1, LARGEST_DETOUR]);
    const missed = aim.budget < Infinity
      ? Math.max(this.#whole - reward, best.missed / 4)
      : aim.tolerance;
    const end = this.#partWay(outing, PREPARING), warmth = this.#draw([1, 3]);
    return this.#travel(coolSchedule(state, schedule, best, end, { missed, warmth }), outing);
  }

  /** From a set near the goal, with a share of the usual heat. */
  polish(outing: Outing, start = outing.best.targets, warmth = 1): Solution {
    const heat = warmth * POLISH.heat * (this.problem.costs ? 2 : 1);
    return this.#arrive(start, outing, { ...POLISH, heat, price: this.#priceOf(outing.best) / 2 });
  }

  #travel(start: Int32Array, outing: Outing, price = FIRST_PRICE.others): Solution {
    return this.#arrive(start, outing, this.#course(outing.best, price));
  }

  #arrive(start: Int32Array, outing: Outing, course: Course): Solution {
    const { aim, end } = outing;
    if (!this.isHard(outing)) {
      const to: Destination = {
        cost: aim.budget,
        missed: aim.budget < Infinity ? Infinity : aim.tolerance,
      };
      return this.#glider.glide(start, to, course, end, this.watch);
    }
    const complete = mdg({ ...this.problem, aim: { ...aim, budget: Infinity } }, start);
    const to = { cost: Infinity, missed: this.leastMissed };
    return this.#glider.glide(complete, to, { ...course, sliding: 0 }, end, this.watch);
  }

  #course(best: Score, price: number): Course {
    return {
      heat: this.#draw(COURSES.heat),
      width: this.#draw(COURSES.width),
      steering: this.#draw(COURSES.steering),
      sliding: this.#draw(COURSES.sliding),
      price: price * this.#priceOf(best),
    };
  }

  #priceOf({ cost, missed }: Score): number {
    return Math.max(this.#whole - missed, 1) / Math.max(cost, 1);
  }

  #draw([least, most]: number[]): number {
    return geometric(least, most, this.state.random.fraction());
  }

  #partWay({ end }: Outing, share: number): number {
    return this.state.clock.partWay(end, share);
  }
}
