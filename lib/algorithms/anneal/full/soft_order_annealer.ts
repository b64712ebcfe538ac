import type { Problem } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { Period } from "../core/clock.ts";
import { geometric, inverseGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { CapSchedule } from "./cap_schedule.ts";
import { isNearlyRegular } from "../core/degrees.ts";
import { TIME_RANGE } from "./gap_sampler.ts";
import type { OrderAnnealer } from "./order_annealer.ts";
import type { FullParameters } from "./parameters.ts";
import { prune } from "./prune.ts";
import type { SharedActivationOrder } from "./shared_activation_order.ts";
import { SharedSoftOrder } from "./shared_soft_order.ts";

function medianThreshold({ thresholds }: Problem, targets: Int32Array): number {
  return targets.map((target) => thresholds[target]).sort()[targets.length >> 1];
}

/**
 * Simulated annealing over soft orders, in which deficits are allowed. As the cap falls, a vertex
 * with a deficit either loses it or becomes a target.
 */
export class SoftOrderAnnealer implements OrderAnnealer {
  /** Made on first use, since many runs never need it. */
  #soft: SharedSoftOrder | undefined;

  constructor(
    private readonly state: AnnealState,
    private readonly sharedOrder: SharedActivationOrder,
    private readonly parameters: FullParameters,
  ) {}

  handicapOfSwaps(acceptance: number): number {
    const { acceptance: low, handicapOfSwaps } = this.parameters.softOrders.lowAcceptance;
    if (acceptance >= low) return 1;
    return handicapOfSwaps[isNearlyRegular(this.state.kernel) ? "nearlyRegular" : "withHubs"];
  }

  /** Starts from the order of a solution's cascade. Gives the set that it ends on, pruned. */
  async anneal({ targets }: Solution, end: number): Promise<Solution> {
    const { state, parameters: { softOrders, trial, pruning } } = this;
    const { clock, search: { team } } = state;
    this.#soft ??= await SharedSoftOrder.create(state, softOrders.drawNoise);
    const soft = this.#soft;
    const { order } = soft;
    soft.reset(targets);

    const period = new Period(clock, end);
    const schedule = this.#scheduleFor(
      targets,
      period.length / clock.durationOf(soft.workOfMovingAll),
    );
    const shouldStop = (): boolean => state.shouldStop || clock.isSpent;
    for (let sweep = 1, isLast = false; !isLast; sweep++) {
      const progress = Math.min(period.progress, sweep / trial.fewestSweeps);
      const { cap, temperature } = schedule.at(progress);
      order.cap = Math.min(Math.round(cap), TIME_RANGE);
      order.temperature = temperature;
      if (!soft.sweep(shouldStop)) return state.best;
      const isRespaced = sweep % softOrders.respacingSweeps === 0;
      isLast = team.onFirst(() => isRespaced && order.respace(), progress === 1);
    }
    return prune(state, this.sharedOrder, () => soft.targets(), pruning);
  }

  #scheduleFor(targets: Int32Array, sweeps: number): CapSchedule {
    const { softOrders } = this.parameters;
    const { firstCap, lastCap, leastCap, shortCooling: { capShare, fewSweeps, manySweeps } } =
      softOrders;
    const threshold = medianThreshold(this.state.kernel, targets);
    const shortToLong = inverseGeometric(fewSweeps, manySweeps, sweeps);
    return new CapSchedule(
      { ...softOrders, firstCap: geometric(capShare * firstCap, firstCap, shortToLong) },
      threshold,
      Math.max(leastCap, lastCap * threshold),
    );
  }
}
