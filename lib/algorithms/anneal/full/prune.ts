import { sortedByMerit } from "../../../model/merit.ts";
import type { Solution } from "../../../model/solution.ts";
import { sweepWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import type { FullParameters } from "./parameters.ts";
import type { SharedActivationOrder } from "./shared_activation_order.ts";

/**
 * Drops each target whose removal a repair makes up for, lowest merit first, in passes with ever higher
 * limits on the repairs. It records the sets on the way. All threads call this together, and only the
 * first calls `start`.
 */
export function prune(
  state: AnnealState,
  sharedOrder: SharedActivationOrder,
  start: () => Int32Array,
  parameters: FullParameters["pruning"],
): Solution {
  const { kernel, clock, search: { team } } = state;
  const { firstLimit, limitFactor, worthwhileSaving, cheapPass, leastWork, batch } = parameters;
  const { order, swapSearch } = sharedOrder;
  const end = clock.isTimed ? clock.total : Math.max(clock.total, clock.now + leastWork);

  /** Tries each target once. False if the threads have voted to stop. */
  const tryEachTarget = (volumeLimit: number): boolean => {
    const targets = sharedOrder.targets.slice();
    const batchSize = Math.min(batch.most, Math.ceil(batch.share * targets.length));
    for (let from = 0; from < targets.length; from += batchSize) {
      const isOver = sharedOrder.runBatch(
        Math.min(batchSize, targets.length - from),
        (i) => swapSearch.proposeDrop(targets[from + i], volumeLimit),
        clock.hasReached(end) || state.isGoodEnough,
      );
      sharedOrder.recordIfBest(isOver);
      if (isOver) return false;
    }
    return true;
  };

  for (let limit = firstLimit;; limit *= limitFactor) {
    const isFirst = limit === firstLimit;
    const { now: began, work: workBefore } = clock;
    sharedOrder.reset(
      isFirst ? start : () => sharedOrder.targets,
      (targets) => sortedByMerit(kernel, targets).reverse(),
    );
    const costBefore = order.cost;
    if (!tryEachTarget(limit)) break;
    const hasSavedMuch = order.cost <= (1 - worthwhileSaving) * costBefore;
    const wasCheap = clock.work - workBefore < cheapPass.work ||
      clock.now - began < cheapPass.share * (clock.total - clock.now);
    if (team.any(!(isFirst || wasCheap || hasSavedMuch) || limit > sweepWork(kernel))) break;
  }
  const pruned = sharedOrder.solution();
  state.recordTogether(pruned);
  if (team.index === 0) state.offerBest();
  return pruned;
}
