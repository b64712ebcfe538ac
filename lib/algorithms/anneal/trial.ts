import type { Solution } from "../../model/goal.ts";
import { sweepWork } from "./clock.ts";
import type { AnnealState } from "./state.ts";
import { type SwapAnnealing, swapSchedules } from "./swap_annealing.ts";

/** The share of the first cooling in which both methods are tried. */
const TRIAL_SHARE = 0.04;
/** A soft order shows nothing in fewer sweeps. A trial may stretch to get them, up to a point. */
const FEWEST_SOFT_SWEEPS = 25, LONGEST_TRIAL = 0.15;
/** Unpruned, a soft order's set says little, so its trial may go on to this multiple. */
const TRIAL_PRUNING = 2.5;

/** An annealing that moves vertices within the order, and so can reshape a whole cascade. */
export interface Shaper {
  /** Cools from a solution until `end`, and may prune the outcome until `pruningEnd`. */
  anneal(start: Solution, end: number, pruningEnd: number): Solution;
  /** The factor on the cost of the swaps' trial, in which this share of them succeeded. */
  handicap(acceptance: number): number;
}

/**
 * Whether the shaper beats the swaps in a short part of the time until `end`. The threads share
 * the two trials, and all get the same answer.
 */
export function shaperWins(
  state: AnnealState,
  swaps: SwapAnnealing,
  shaper: Shaper,
  end: number,
): boolean {
  const { clock, kernel, goal, exchange, best: start, search: { team } } = state;
  const left = end - clock.now;
  const length = Math.max(TRIAL_SHARE * left, FEWEST_SOFT_SWEEPS * sweepWork(kernel));
  if (team.any(length > LONGEST_TRIAL * left)) return false;

  let bySwaps, byShaper;
  if (team.index % 2 === 0) {
    swaps.annealAlone(start, clock.now + length, swapSchedules(kernel).usual);
    const handicap = shaper.handicap(swaps.acceptance);
    bySwaps = { ...state.best, cost: Math.ceil(state.best.cost * handicap) };
  }
  if (team.index % 2 === 1 || team.size === 1) {
    byShaper = shaper.anneal(start, clock.now + length, clock.now + TRIAL_PRUNING * length);
  }
  return goal.isBetter(exchange.best(byShaper, goal), exchange.best(bySwaps, goal));
}
