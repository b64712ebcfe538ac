import { type PartialProblem, wholeReward } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { Period } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import { CapSchedule } from "../full/cap_schedule.ts";
import type { PartialParameters } from "./parameters.ts";
import { SoftRounds } from "./soft_rounds.ts";

/** The vertices between two looks at the clock. */
const SLICE = 1024;

/**
 * Simulated annealing over soft rounds, from the cascade of a set until the clock reads `end`. The sets
 * that it gives need not be valid.
 */
export class SoftRoundsAnnealer {
  /** Made on first use, since a short run may never need it. */
  #made: SoftRounds | undefined;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    private readonly parameters: PartialParameters,
  ) {}

  /** Keeps every vertex with a reward active. Gives the cheapest set of the cooling's second half. */
  annealForAllReward(start: Solution, end: number): Int32Array {
    if (start.cost === 0) return start.targets;
    const soft = this.#soft;
    soft.multiplier = Infinity;
    soft.quadraticWeight = 0;
    let best: Int32Array | undefined;
    let bestCost = Infinity;
    this.#cool(start, 1, end, (progress) => {
      if (progress <= 0.5 || soft.cost() >= bestCost) return;
      best = soft.targets();
      bestCost = soft.cost();
    });
    return best ?? soft.targets();
  }

  /**
   * Lets vertices be inactive, and holds their reward near `missed` by an augmented Lagrangian. The
   * active ones then gather in a region with few edges to the rest, which no local move would find.
   */
  annealForCoverage(
    start: Solution,
    missed: number,
    temperatureFactor: number,
    end: number,
  ): Int32Array {
    if (start.cost === 0) return start.targets;
    const { quadraticPenalty, multiplierStep } = this.parameters.softRounds;
    const soft = this.#soft;
    const whole = wholeReward(this.problem);
    soft.quadraticWeight = quadraticPenalty * this.#medianThreshold(start) *
      this.problem.vertexCount / whole / Math.max(whole - missed, 1);
    soft.multiplier = -soft.quadraticWeight * missed;
    this.#cool(start, temperatureFactor, end, () => {
      soft.multiplier += multiplierStep * soft.quadraticWeight * (soft.missed - missed);
    });
    return soft.targets();
  }

  #cool(
    start: Solution,
    temperatureFactor: number,
    end: number,
    afterSweep: (progress: number) => void,
  ): void {
    const { state, problem: { vertexCount }, parameters: { softOrders, softRounds } } = this;
    const soft = this.#soft;
    const period = new Period(state.clock, end);
    const schedule = new CapSchedule(softOrders, this.#medianThreshold(start), softRounds.lastCap);
    soft.reset(start.targets);
    while (!period.isOver && !state.shouldStop) {
      const { cap, temperature } = schedule.at(period.progress);
      soft.capPerCost = cap * start.targets.length / start.cost;
      soft.temperature = temperatureFactor * temperature;
      for (let from = 0; from < vertexCount && !period.isOver; from += SLICE) {
        const to = Math.min(from + SLICE, vertexCount);
        state.spend(soft.moveEach(from, to), to - from);
      }
      afterSweep(period.progress);
    }
  }

  #medianThreshold({ targets }: Solution): number {
    const needs = Float32Array.from(targets, (target) => this.#soft.neighboursNeeded(target));
    return needs.sort()[targets.length >> 1];
  }

  get #soft(): SoftRounds {
    const { state: { random }, problem, parameters: { softRounds } } = this;
    const { longest, fallback } = softRounds.horizon;
    const { deadline } = problem;
    const horizon = deadline !== undefined && deadline <= longest ? deadline : fallback;
    this.#made ??= new SoftRounds(problem, horizon, random, softRounds);
    return this.#made;
  }
}
