import { sweepWork } from "./clock.ts";
import type { SoftAnnealing } from "./soft_annealing.ts";
import type { AnnealState } from "./state.ts";
import { COOL_SWAPS, type SwapAnnealing } from "./swap_annealing.ts";

/** The share of the first cooling in which both methods are tried. */
const TRIAL_SHARE = 0.04;
/** A soft order shows nothing in fewer sweeps. A trial may stretch to get them, up to a point. */
const FEWEST_SOFT_SWEEPS = 25, LONGEST_TRIAL = 0.15;
/** Unpruned, a soft order's set says little, so its trial may go on to this multiple. */
const TRIAL_PRUNING = 2.5;
/**
 * Swaps that succeed this seldom soon stall, while a soft order gains the most from more time. So
 * their trial counts as this much dearer. Sparse networks accept about a third of the swaps.
 */
const LOW_ACCEPTANCE = 0.1, LOW_ACCEPTANCE_HANDICAP = 1.06;

/**
 * Whether the soft order beats the swaps in a short part of the time until `end`. The threads share
 * the two trials, and all get the same answer.
 */
export function softOrderWins(
  state: AnnealState,
  swaps: SwapAnnealing,
  soft: SoftAnnealing,
  end: number,
): boolean {
  const { clock, kernel, goal, exchange, best: start, search: { team } } = state;
  const left = end - clock.now;
  const length = Math.max(TRIAL_SHARE * left, FEWEST_SOFT_SWEEPS * sweepWork(kernel));
  if (team.any(length > LONGEST_TRIAL * left)) return false;

  let bySwaps, bySoftOrder;
  if (team.index % 2 === 0) {
    swaps.annealAlone(start, clock.now + length, COOL_SWAPS);
    const handicap = swaps.acceptance < LOW_ACCEPTANCE ? LOW_ACCEPTANCE_HANDICAP : 1;
    bySwaps = { ...state.best, cost: Math.ceil(state.best.cost * handicap) };
  }
  if (team.index % 2 === 1 || team.size === 1) {
    bySoftOrder = soft.anneal(start, clock.now + length, clock.now + TRIAL_PRUNING * length);
  }
  return goal.isBetter(exchange.best(bySoftOrder, goal), exchange.best(bySwaps, goal));
}
