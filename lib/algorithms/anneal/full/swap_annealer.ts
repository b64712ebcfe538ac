import { mix } from "../../../base/random.ts";
import type { Solution } from "../../../model/solution.ts";
import { Period, sweepWork } from "../core/clock.ts";
import { geometric, inverseGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { isNearlyRegular } from "../core/degrees.ts";
import type { FullParameters } from "./parameters.ts";
import type { SharedActivationOrder } from "./shared_activation_order.ts";
import { LEVEL_FACTOR } from "./swap_search.ts";

type SwapParameters = FullParameters["swaps"];
export type SwapScheduleName = keyof SwapParameters["schedules"]["equalCosts"];

/**
 * Simulated annealing over valid sets, by swaps with exact local repair. A move has a level: at level k
 * its repair may be `LEVEL_FACTOR ** k` times as large as at level 0, which has the short moves.
 */
export class SwapAnnealer {
  /** For each level from 1 on, the number of moves that are due. */
  readonly #dueMoves: number[] = [];
  readonly #hasHubs: boolean;
  #shortBatches = 0;

  constructor(
    private readonly state: AnnealState,
    private readonly sharedOrder: SharedActivationOrder,
    private readonly parameters: SwapParameters,
  ) {
    const { kernel } = state;
    this.#hasHubs = !isNearlyRegular(kernel);
    const largestLimitFactor = sweepWork(kernel) / sharedOrder.swapSearch.shortLimit;
    for (let factor = LEVEL_FACTOR; factor < largestLimitFactor; factor *= LEVEL_FACTOR) {
      this.#dueMoves.push(0);
    }
  }

  /** Cools from `start` until the clock reads `end`. Gives the share of the moves that was accepted. */
  anneal(start: Solution, end: number, scheduleName: SwapScheduleName): number {
    const { state, sharedOrder, parameters: { schedules, sweepsToCool: { few, many } } } = this;
    const { kernel, clock, search: { team } } = state;
    const { hottest, coldest, log2TournamentSize } =
      schedules[kernel.costs ? "unequalCosts" : "equalCosts"][scheduleName];
    const period = new Period(clock, end);
    const sweeps = period.length / sweepWork(kernel);
    const firstTemperature = geometric(coldest, hottest, inverseGeometric(few, many, sweeps));
    const epochWork = this.#epochWork(period);
    const { triedMoves, acceptedMoves } = sharedOrder;

    sharedOrder.swapSearch.log2TournamentSize = log2TournamentSize;
    for (let epoch = 0; !team.any(period.isOver || state.shouldStop); epoch++) {
      // Targets in rising order keep the memory accesses close.
      sharedOrder.reset(
        () => epoch === 0 ? start.targets : sharedOrder.targets,
        (targets) => targets.sort(),
      );
      const epochEnd = clock.work + epochWork;
      for (let isOver = false; !isOver;) {
        isOver = this.#runBatch(
          geometric(firstTemperature, coldest, period.progress),
          clock.work >= epochEnd || period.isOver || state.shouldStop,
        );
        sharedOrder.recordIfBest(isOver);
      }
    }
    return (sharedOrder.acceptedMoves - acceptedMoves) /
      Math.max(sharedOrder.triedMoves - triedMoves, 1);
  }

  #epochWork({ length }: Period): number {
    const { count, fewestSweeps, mostSweeps, leastWork } = this.parameters.epochs;
    const sweep = sweepWork(this.state.kernel);
    return Math.max(leastWork, fewestSweeps * sweep, Math.min(mostSweeps * sweep, length / count));
  }

  /** Tries moves of one level, so that no thread waits long for another. Gives the threads' vote. */
  #runBatch(temperature: number, votesToStop: boolean): boolean {
    const { targets, swapSearch, triedMoves } = this.sharedOrder;
    const { length } = targets;
    const { level, count } = this.#nextBatch();
    const factor = LEVEL_FACTOR ** level;
    // Targets with close numbers are often close in the graph, where their moves would conflict.
    const stride = Math.floor(length / count);
    const first = level === 0 ? this.#shortBatches++ : mix(triedMoves) >>> 1;
    return this.sharedOrder.runBatch(
      count,
      (i) => swapSearch.proposeSwap(targets[(first + i * stride) % length], temperature, factor),
      votesToStop,
    );
  }

  /**
   * The level and the size of the next batch. Each batch of short moves makes some longer ones due, and
   * a higher level gets its turn when it has enough for a batch, which there is smaller.
   */
  #nextBatch(): { level: number; count: number } {
    const { batch: { share, least, most }, movesPerTarget, longMoveRate } = this.parameters;
    const { order: { size }, triedMoves } = this.sharedOrder;
    const due = this.#dueMoves;
    const shortCount = Math.min(size, most, Math.max(least, Math.floor(share * size)));
    for (let level = 1; level <= due.length; level++) {
      const count = Math.min(shortCount, Math.max(least, shortCount >> 2 * level));
      if (due[level - 1] < count) continue;
      due[level - 1] -= count;
      return { level, count };
    }
    const progress = this.#hasHubs
      ? inverseGeometric(movesPerTarget.few, movesPerTarget.many, triedMoves / size)
      : 0;
    const rate = geometric(longMoveRate.least, longMoveRate.most, progress);
    for (let level = 1; level <= due.length; level++) {
      due[level - 1] += rate * shortCount / LEVEL_FACTOR ** level;
    }
    return { level: 0, count: shortCount };
  }
}
