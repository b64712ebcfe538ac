import type { Solution } from "../../model/goal.ts";
import { sortedByMerit } from "../../model/merit.ts";
import { sweepWork } from "./clock.ts";
import type { SharedSet } from "./shared_set.ts";
import type { AnnealState } from "./state.ts";

/** How far the repairs of the first pass may grow, and the factor from one pass to the next. */
const FIRST_GROWTH = 300, GROWTH_FACTOR = 5;
/** The second pass is always worth its work. A further one is if the last has saved this share, */
const WORTHWHILE = 0.05;
/** or was cheap: by its share of what is left of the run, or by its work. */
const CHEAP = { share: 0.01, work: 5e6 };
/** However short the run, pruning may take this much work: about half a second. */
const FREE_WORK = 3e7;
/** The targets that are tried at once. */
const ROUND = { share: 1 / 64, most: 512 };

/**
 * Drops the targets that a repair can spare, lowest merit first, in passes of ever longer repairs. It
 * records the sets on the way. All threads call this together.
 */
export function prune(
  state: AnnealState,
  set: SharedSet,
  start: () => Int32Array,
): Solution {
  const { kernel, clock, goal, search: { team } } = state, { order, search } = set;
  const limit = clock.isTimed ? clock.total : Math.max(clock.total, clock.now + FREE_WORK);
  for (let growth = FIRST_GROWTH, isOver = false; !isOver; growth *= GROWTH_FACTOR) {
    const began = clock.now, workBefore = clock.work;
    set.restart(
      growth === FIRST_GROWTH ? start : () => set.targets,
      (targets) => sortedByMerit(kernel, targets).reverse(),
    );
    const agenda = set.targets.slice(), before = order.cost;
    const count = Math.min(
      ROUND.most,
      Math.ceil(ROUND.share * agenda.length),
    );
    for (let from = 0; from < agenda.length && !isOver; from += count) {
      const isDone = clock.hasReached(limit) || state.isContent;
      isOver = set.round(
        Math.min(count, agenda.length - from),
        (i) => search.drop(agenda[from + i], growth),
        isDone,
      );
      if (goal.isBetter(order, state.best)) state.recordTogether(set.solution());
    }
    const isCheap = clock.work - workBefore < CHEAP.work ||
      clock.now - began < CHEAP.share * (clock.total - clock.now);
    const isWorthwhile = growth === FIRST_GROWTH || isCheap ||
      order.cost <= (1 - WORTHWHILE) * before;
    isOver ||= team.any(!isWorthwhile || growth > sweepWork(kernel));
  }
  const pruned = set.solution();
  state.recordTogether(pruned);
  if (team.index === 0) state.offerBest();
  return pruned;
}
