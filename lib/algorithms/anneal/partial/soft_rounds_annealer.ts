import type { PartialProblem } from "../../../model/partial_problem.ts";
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
  anneal(start: Solution, end: number): Int32Array {
    if (start.cost === 0) return start.targets;
    const { state, problem: { vertexCount }, parameters: { softOrders, softRounds } } = this;
    const soft = this.#soft;
    const period = new Period(state.clock, end);
    const schedule = new CapSchedule(softOrders, this.#medianThreshold(start), softRounds.lastCap);
    let best: Int32Array | undefined;
    let bestCost = Infinity;
    soft.reset(start.targets);
    while (!period.isOver && !state.shouldStop) {
      const { cap, temperature } = schedule.at(period.progress);
      soft.cap = cap * start.targets.length / start.cost;
      soft.temperature = temperature;
      for (let from = 0; from < vertexCount && !period.isOver; from += SLICE) {
        const to = Math.min(from + SLICE, vertexCount);
        state.spend(soft.moveEach(from, to), to - from);
      }
      if (period.progress <= 0.5 || soft.cost() >= bestCost) continue;
      best = soft.targets();
      bestCost = soft.cost();
    }
    return best ?? soft.targets();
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
