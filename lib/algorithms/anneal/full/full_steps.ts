import { isBetter } from "../../../model/objective.ts";
import { isPlain } from "../../../model/problem.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import { sweepWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import { InsertionAnnealer } from "./insertion_annealer.ts";
import type { OrderAnnealer } from "./order_annealer.ts";
import type { FullParameters } from "./parameters.ts";
import { prune } from "./prune.ts";
import { SharedActivationOrder } from "./shared_activation_order.ts";
import { SoftOrderAnnealer } from "./soft_order_annealer.ts";
import { SwapAnnealer } from "./swap_annealer.ts";
import { orderAnnealerWinsTrial } from "./trial.ts";

/**
 * What a cooling runs: swaps, hotter swaps, or the order annealer and then swaps on its set. The order
 * annealer is soft orders on a plain problem, and insertions into the order on any other.
 */
export type CoolingMethod = "swaps" | "orderAnnealing" | "hotSwaps";

/** The method that takes over from one that has stalled. */
export const NEXT_METHOD: Record<CoolingMethod, CoolingMethod> = {
  swaps: "orderAnnealing",
  orderAnnealing: "hotSwaps",
  hotSwaps: "swaps",
};

/**
 * The steps of `annealFull`. A cooling is an annealing from hot to cold, and its
 * `end` is a reading of the work clock. All threads make the same calls.
 */
export class FullSteps {
  readonly #swapAnnealer: SwapAnnealer;
  readonly #orderAnnealer: OrderAnnealer;
  readonly #coolingParameters: FullParameters["coolings"]["plain"];
  /** The length of the latest cooling, on the work clock. */
  #lastLength = 0;

  private constructor(
    private readonly state: AnnealState,
    /** The current solution of the swaps and of pruning, on which all threads work. */
    private readonly sharedOrder: SharedActivationOrder,
    private readonly parameters: FullParameters,
    private orderAnnealerStartSet: Int32Array | undefined,
  ) {
    const { coolings, swaps, insertions } = parameters;
    const isPlainKernel = isPlain(state.kernel);
    this.#coolingParameters = isPlainKernel ? coolings.plain : coolings.general;
    this.#swapAnnealer = new SwapAnnealer(state, sharedOrder, swaps);
    this.#orderAnnealer = isPlainKernel
      ? new SoftOrderAnnealer(state, sharedOrder, parameters)
      : new InsertionAnnealer(state, insertions);
  }

  /** @param orderAnnealerStartSet The targets with which the order annealer begins its first cooling, in place of the best set. */
  static async create(
    state: AnnealState,
    parameters: FullParameters,
    orderAnnealerStartSet?: Int32Array,
  ): Promise<FullSteps> {
    const sharedOrder = await SharedActivationOrder.create(state, parameters.swaps);
    return new FullSteps(state, sharedOrder, parameters, orderAnnealerStartSet);
  }

  /**
   * Drops the redundant targets of each set in turn, and records the results. It leaves the later sets
   * out where pruning takes long, as on a large graph.
   */
  pruneInTurn(sets: readonly Int32Array[]): void {
    const { state, parameters: { pruning, start: { quickPruning } } } = this;
    const { clock, search: { team } } = state;
    for (const targets of sets) {
      const { now: began, work: workBefore } = clock;
      prune(state, this.sharedOrder, () => targets, pruning);
      const wasQuick = clock.work - workBefore <= quickPruning.work ||
        clock.now - began <= quickPruning.share * (clock.total - clock.now);
      if (team.any(!wasQuick)) break;
    }
  }

  /** Gives a short cooling by swaps to the set that the Lagrangian bound has suggested. */
  improveLagrangianSet(targets: Int32Array): void {
    const { clock, kernel } = this.state;
    const end = clock.partWay(this.endOfNextCooling(), this.parameters.coolings.lagrangianShare);
    this.#swapAnnealer.anneal(solutionOf(kernel, targets), end, "polish");
  }

  /** The end of a cooling of full length that begins now. */
  endOfNextCooling(): number {
    const { clock, kernel } = this.state;
    return clock.endOfNextPeriod(this.#coolingParameters.sweeps * sweepWork(kernel));
  }

  /** The method that does better in a small part of the time until `end`. */
  async chooseByTrial(end: number): Promise<CoolingMethod> {
    const { state, parameters: { trial } } = this;
    return await orderAnnealerWinsTrial(state, this.#swapAnnealer, this.#orderAnnealer, end, trial)
      ? "orderAnnealing"
      : "swaps";
  }

  /**
   * Reheats the best set of all threads, and cools it until `latestEnd` at the latest. The method has
   * stalled if a cooling of full length has found no better set.
   */
  async coolBestSet(method: CoolingMethod, latestEnd: number): Promise<{ hasStalled: boolean }> {
    const { state } = this;
    const { clock, objective, search: { team } } = state;
    const before = state.shareBest();
    const end = method === "orderAnnealing" ? this.#endForOrderAnnealing(latestEnd) : latestEnd;
    this.#lastLength = end - clock.now;
    if (method === "orderAnnealing") {
      const start = this.#takeOrderAnnealerStartSet() ?? before;
      const set = await this.#orderAnnealer.anneal(
        start,
        clock.partWay(end, this.#coolingParameters.orderShare),
      );
      this.#swapAnnealer.anneal(set, end, "polish");
    } else this.#swapAnnealer.anneal(before, end, method === "hotSwaps" ? "hot" : "usual");

    const wasShortened = team.any(end < latestEnd);
    return { hasStalled: !wasShortened && !isBetter(objective, state.shareBest(), before) };
  }

  /** Gives `orderAnnealerStartSet` once, pruned. */
  #takeOrderAnnealerStartSet(): Solution | undefined {
    const { orderAnnealerStartSet } = this;
    this.orderAnnealerStartSet = undefined;
    return orderAnnealerStartSet &&
      prune(this.state, this.sharedOrder, () => orderAnnealerStartSet, this.parameters.pruning);
  }

  /**
   * The coolings of soft orders start short and grow. If the time until `latestEnd` is T, the possible
   * lengths are T, T / factor, T / factor², and so on. This takes the shortest that is at least twice
   * as long as the last cooling.
   */
  #endForOrderAnnealing(latestEnd: number): number {
    const { clock, kernel } = this.state;
    if (!isPlain(kernel)) return latestEnd;
    const { firstSweeps, factor } = this.parameters.coolings.softOrders;
    const { now } = clock;
    const shortest = Math.max(
      2 * this.#lastLength,
      clock.durationOf(firstSweeps * sweepWork(kernel)),
    );
    let end = latestEnd;
    while ((end - now) / factor >= shortest) end = now + (end - now) / factor;
    return end;
  }
}
