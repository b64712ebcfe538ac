import { sweepWork } from "../core/clock.ts";
import { geometric, inverseGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { isNearlyRegular } from "../core/degrees.ts";
import type { OrderAnnealer } from "./order_annealer.ts";
import type { FullParameters } from "./parameters.ts";
import type { SwapAnnealer } from "./swap_annealer.ts";

/**
 * Whether the order annealer beats the swaps, when each gets a small share of the time until `end`. It
 * is not tried where that share is too short for it. All threads call this together.
 */
export async function orderAnnealerWinsTrial(
  state: AnnealState,
  swaps: SwapAnnealer,
  orders: OrderAnnealer,
  end: number,
  parameters: FullParameters["trial"],
): Promise<boolean> {
  const { clock, kernel, best: start, search: { team } } = state;
  const { share, fewestSweeps, allowedShare: { most, least }, secondTry } = parameters;
  const timeLeft = end - clock.now;
  const neededShare = clock.durationOf(fewestSweeps * sweepWork(kernel)) / timeLeft;
  if (team.any(!(neededShare >= 0 && neededShare <= most))) return false;

  const acceptance = swaps.anneal(start, clock.now + share * timeLeft, "usual");
  const handicap = orders.handicapOfSwaps(acceptance);
  const costToBeat = Math.ceil(state.best.cost * handicap);
  const favoursOrders = handicap > 1;
  const { low, high } = parameters.acceptance;
  const mostNeededShare = geometric(
    most,
    least,
    favoursOrders ? 0 : inverseGeometric(low, high, acceptance),
  );
  if (team.any(neededShare > mostNeededShare)) return false;

  const first = await orders.anneal(start, clock.now + share * timeLeft);
  if (first.cost < costToBeat) {
    // The swaps have run first, on code that was not compiled yet, so they get a second try.
    if (!favoursOrders) swaps.anneal(start, clock.now + share * timeLeft, "usual");
    return favoursOrders || first.cost <= state.best.cost;
  }
  const isClose = favoursOrders && first.cost < secondTry.margin * costToBeat;
  if (!isClose || !isNearlyRegular(kernel)) return false;
  const second = await orders.anneal(start, clock.now + secondTry.share * timeLeft);
  return second.cost < costToBeat;
}
