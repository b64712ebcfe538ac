import { Cascade } from "../../model/cascade.ts";
import type { Solution } from "../../model/goal.ts";
import type { Problem } from "../../model/problem.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { CASCADE_VISIT, geometric, Period, sweepWork } from "./clock.ts";
import { HORIZON } from "./gap_sampler.ts";
import { SoftOrder } from "./soft_order.ts";
import type { AnnealState } from "./state.ts";
import type { Shaper } from "./trial.ts";

/** The targets take shape while the cap falls between these multiples of a typical threshold. */
const FIRST_CAP = 1.2, SHAPED_CAP = 0.1;
/** The share of the schedule in which they do. The rest squeezes out the small deficits. */
const SHAPING = 0.85;
const LAST_CAP = 2;
/**
 * The temperature falls with the cap, as a power of it from COLD at the last cap, and is at most HOT.
 * A warmer order buys room to move with surplus targets, which then freeze in.
 */
const HOT = 0.55, COLD = 0.09, COOLING_EXPONENT = 0.38;
/** The sweeps between two even spacings of the times. */
const RESPACING = 4;
/** The vertices between two looks at the clock. */
const SLICE = 1024;
/** Sets are made from the order on the way, at a cost of at most one part in this many. */
const EXTRACTION_PAUSE = 40;
/**
 * Swaps that succeed this seldom soon stall, while a soft order gains the most from more time. So
 * their trial counts as this much dearer. Sparse networks accept about a third of the swaps.
 */
const LOW_ACCEPTANCE = 0.1, LOW_ACCEPTANCE_HANDICAP = 1.06;

/** The median threshold of a set's targets, which sets the scale of the cap. */
function typicalThreshold({ thresholds }: Problem, targets: Int32Array): number {
  return targets.map((target) => thresholds[target]).sort()[targets.length >> 1];
}

/** The cap and the temperature at some point of a cooling, for targets of a `typical` threshold. */
export function softClimate(
  progress: number,
  typical: number,
  lastCap: number,
): { cap: number; temperature: number } {
  const shapedCap = Math.max(lastCap + 1, SHAPED_CAP * typical);
  const shaping = Math.min(progress / SHAPING, 1);
  const squeezing = Math.max((progress - SHAPING) / (1 - SHAPING), 0);
  const cap = geometric(
    geometric(Math.max(FIRST_CAP * typical, shapedCap), shapedCap, shaping),
    lastCap,
    squeezing,
  );
  return { cap, temperature: Math.min(HOT, COLD * (cap / LAST_CAP) ** COOLING_EXPONENT) };
}

/** Moves each vertex once, unless the period ends first. */
export function sweepInSlices(
  state: AnnealState,
  soft: Pick<SoftOrder, "sweep">,
  period: Period,
): void {
  const { vertexCount } = state.kernel;
  for (let from = 0; from < vertexCount && !period.isOver; from += SLICE) {
    const to = Math.min(from + SLICE, vertexCount);
    state.spend(soft.sweep(from, to), to - from);
  }
}

/** Simulated annealing over all orders, in which deficits are allowed but cost more and more. */
export class SoftAnnealing implements Shaper {
  readonly #state: AnnealState;
  #made: SoftOrder | undefined;

  constructor(state: AnnealState) {
    this.#state = state;
  }

  /** Made on first use, since on many graphs there is none. */
  get #order(): SoftOrder {
    return this.#made ??= new SoftOrder(this.#state.kernel, this.#state.random);
  }

  handicap(acceptance: number): number {
    return acceptance < LOW_ACCEPTANCE ? LOW_ACCEPTANCE_HANDICAP : 1;
  }

  /** Heats the order of a solution's cascade and cools it until `end`. Gives the set that it ends on, pruned. */
  anneal({ targets }: Solution, end: number, pruningEnd: number): Solution {
    const state = this.#state, order = this.#order, { kernel, clock } = state;
    const cascade = new Cascade(kernel);
    cascade.activateAll(targets);
    order.reset(cascade.order.subarray(0, kernel.vertexCount));

    const period = new Period(clock, end), typical = typicalThreshold(kernel, targets);
    let nextExtraction = period.start + period.length / 2;
    for (let sweep = 1; !period.isOver && !state.shouldStop; sweep++) {
      const { cap, temperature } = softClimate(period.progress, typical, LAST_CAP);
      order.cap = Math.min(Math.round(cap), HORIZON);
      order.temperature = temperature;
      sweepInSlices(state, order, period);
      if (sweep % RESPACING === 0) order.respace();
      if (clock.now < nextExtraction) continue;
      const began = clock.now;
      this.#extract(began + period.length / EXTRACTION_PAUSE);
      nextExtraction = clock.now + EXTRACTION_PAUSE * (clock.now - began);
    }
    return this.#extract(pruningEnd);
  }

  /** Records the order's set, pruned for as long as `end` allows. */
  #extract(end: number): Solution {
    const state = this.#state;
    let spent = 0;
    state.spend(sweepWork(state.kernel));
    const targets = reverseMdg(state.kernel, this.#order.targets(), (work) => {
      state.spend(CASCADE_VISIT * (work - spent));
      spent = work;
      return state.clock.hasReached(end);
    });
    const solution = state.goal.solutionOf(targets);
    state.record(solution);
    return solution;
  }
}
