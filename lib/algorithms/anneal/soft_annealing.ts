import type { Solution } from "../../model/goal.ts";
import type { Problem } from "../../model/problem.ts";
import { geometric, Period, progressOf } from "./clock.ts";
import { HORIZON } from "./gap_sampler.ts";
import { prune } from "./prune.ts";
import type { SharedSet } from "./shared_set.ts";
import { SharedSoftOrder } from "./shared_soft_order.ts";
import type { AnnealState } from "./state.ts";
import { FEWEST_SWEEPS, type Shaper } from "./trial.ts";

/** The targets take shape while the cap falls between these multiples of a typical threshold. */
const FIRST_CAP = 1.2, SHAPED_CAP = 0.1;
/** The share of the schedule in which they do. The rest squeezes out the small deficits. */
const SHAPING = 0.85;
/** A high cap melts the order, which pays only with time to cool. Few sweeps start at this share of the first. */
const HASTE = { share: 0.5, fewSweeps: 600, manySweeps: 1600 };
/**
 * The last cap is this multiple, and at least LEAST_CAP. Moves of one batch give a hub small deficits
 * by chance, and a lower cap would make it a target for those.
 */
const LAST_CAP = 0.05, LEAST_CAP = 2;
/**
 * The temperature falls with the cap, as a power of it from COLD at the least cap, and is at most HOT.
 * A warmer order buys room to move with surplus targets, which then freeze in.
 */
const HOT = 0.55, COLD = 0.09, COOLING_EXPONENT = 0.38;
/** The sweeps between two even spacings of the times. */
const RESPACING = 4;
/**
 * Swaps that succeed this seldom soon stall, while a soft order gains the most from more time. So
 * their trial counts as this much dearer. Sparse networks accept about a third of the swaps.
 */
const LOW_ACCEPTANCE = 0.1, LOW_ACCEPTANCE_HANDICAP = 1.005;

/** The median threshold of a set's targets, which sets the scale of the cap. */
function typicalThreshold({ thresholds }: Problem, targets: Int32Array): number {
  return targets.map((target) => thresholds[target]).sort()[targets.length >> 1];
}

/** The cap and the temperature at some point of a cooling, for targets of a `typical` threshold. */
export function softClimate(
  progress: number,
  typical: number,
  lastCap: number,
  firstCap = FIRST_CAP,
): { cap: number; temperature: number } {
  const shapedCap = Math.max(lastCap + 1, SHAPED_CAP * typical);
  const shaping = Math.min(progress / SHAPING, 1);
  const squeezing = Math.max((progress - SHAPING) / (1 - SHAPING), 0);
  const cap = geometric(
    geometric(Math.max(firstCap * typical, shapedCap), shapedCap, shaping),
    lastCap,
    squeezing,
  );
  return { cap, temperature: Math.min(HOT, COLD * (cap / LEAST_CAP) ** COOLING_EXPONENT) };
}

/** Simulated annealing over all orders, in which deficits are allowed but cost more and more. */
export class SoftAnnealing implements Shaper {
  /** Made on first use, since on many graphs there is none. */
  #shared: SharedSoftOrder | undefined;

  constructor(readonly state: AnnealState, readonly set: SharedSet) {}

  handicap(acceptance: number): number {
    return acceptance < LOW_ACCEPTANCE ? LOW_ACCEPTANCE_HANDICAP : 1;
  }

  /** Heats the order of a solution's cascade and cools it until `end`. Gives the set that it ends on, pruned. */
  async anneal({ targets }: Solution, end: number): Promise<Solution> {
    const { state } = this, { kernel, clock, search: { team } } = state;
    const shared = this.#shared ??= await SharedSoftOrder.create(state), { order } = shared;
    shared.reset(targets);

    const period = new Period(clock, end), typical = typicalThreshold(kernel, targets);
    const lastCap = Math.max(LEAST_CAP, LAST_CAP * typical);
    const sweeps = period.length / clock.lengthOf(shared.sweepWork);
    const leisure = progressOf(HASTE.fewSweeps, HASTE.manySweeps, sweeps);
    const firstCap = geometric(HASTE.share * FIRST_CAP, FIRST_CAP, leisure);
    const shouldStop = (): boolean => state.shouldStop || clock.isSpent;
    for (let sweep = 1, isLast = false; !isLast; sweep++) {
      const progress = Math.min(period.progress, sweep / FEWEST_SWEEPS);
      const { cap, temperature } = softClimate(progress, typical, lastCap, firstCap);
      order.cap = Math.min(Math.round(cap), HORIZON);
      order.temperature = temperature;
      if (!shared.sweep(shouldStop)) return state.best;
      isLast = team.onFirst(() => sweep % RESPACING === 0 && order.respace(), progress === 1);
    }
    return prune(state, this.set, () => shared.targets());
  }
}
