import type { Solution } from "../../model/goal.ts";
import { geometric, progressOf, sweepWork } from "./clock.ts";
import { hasEvenDegrees } from "./degrees.ts";
import type { AnnealState } from "./state.ts";
import { type SwapAnnealing, swapSchedules } from "./swap_annealing.ts";

/** The share of the first cooling that each method gets. */
const TRIAL_SHARE = 0.02;
/** A shaper shows nothing in fewer sweeps. */
export const FEWEST_SWEEPS = 10;
/** The share of the cooling that those may take. A shaper that is given a handicap gets the most. */
const AFFORDABLE = { most: 0.04, least: 0.005 };
/** Otherwise it falls as the share of swaps that succeed rises so. At a sharp limit, chance would decide. */
const STALLING = 0.1, THRIVING = 0.3;
/** Where degrees are even, a shaper starts slowly. If it is this near stalled swaps, it gets more time. */
const SECOND_TRY = { margin: 1.04, share: 0.08 };

/** An annealing that moves vertices within the order, and so can reshape a whole cascade. */
export interface Shaper {
  /** Cools from a solution until `end`, and gives all threads the outcome. */
  anneal(start: Solution, end: number): Promise<Solution>;
  /** The factor on the cost of the swaps' trial, in which this share of them succeeded. */
  handicap(acceptance: number): number;
}

/** Whether the shaper beats the swaps in a short part of the time until `end`. All threads call this. */
export async function shaperWins(
  state: AnnealState,
  swaps: SwapAnnealing,
  shaper: Shaper,
  end: number,
): Promise<boolean> {
  const { clock, kernel, best: start, search: { team } } = state, left = end - clock.now;
  const share = clock.lengthOf(FEWEST_SWEEPS * sweepWork(kernel)) / left;
  if (team.any(!(share >= 0 && share <= AFFORDABLE.most))) return false;

  const acceptance = swaps.anneal(
    start,
    clock.now + TRIAL_SHARE * left,
    swapSchedules(kernel).usual,
  );
  const handicap = shaper.handicap(acceptance), bySwaps = Math.ceil(state.best.cost * handicap);
  const ease = handicap > 1 ? 0 : progressOf(STALLING, THRIVING, acceptance);
  if (team.any(share > geometric(AFFORDABLE.most, AFFORDABLE.least, ease))) return false;
  const byShaper = await shaper.anneal(start, clock.now + TRIAL_SHARE * left);
  if (byShaper.cost < bySwaps) return true;
  const isClose = handicap > 1 && byShaper.cost < SECOND_TRY.margin * bySwaps;
  if (!isClose || !hasEvenDegrees(kernel)) return false;
  return (await shaper.anneal(start, clock.now + SECOND_TRY.share * left)).cost < bySwaps;
}
