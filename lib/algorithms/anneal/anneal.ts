// The default solver. The numbered steps are those of docs/anneal.md.
import { projectSet } from "../../exact/reduction.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { mdg } from "../mdg.ts";
import { mts } from "../mts.ts";
import { sweepWork, WorkClock } from "./clock.ts";
import { Exchange } from "./exchange.ts";
import { InsertionAnnealing } from "./insertion_annealing.ts";
import { Prover } from "./prover.ts";
import { simplify } from "./simplify.ts";
import { SoftAnnealing } from "./soft_annealing.ts";
import { greedyStart } from "./start.ts";
import { AnnealState } from "./state.ts";
import { SwapAnnealing, swapSchedules } from "./swap_annealing.ts";
import { shaperWins } from "./trial.ts";

/** MTS costs some sweeps and cannot be interrupted, so it needs a run of this many. */
const MTS_SWEEPS = 100;
/** Swaps finish the set that the lower bound suggests in this share of a cooling. */
const SUGGESTION_SHARE = 0.2;

/**
 * The `sweeps` of a cooling, if there is time for several: a longer one gains less than a fresh one.
 * Soft orders or insertions get a share of theirs for `shaping`, and swaps finish the set.
 */
function coolingOf(kernel: Problem): { sweeps: number; shaping: number } {
  return isPlain(kernel) ? { sweeps: 10_000, shaping: 0.6 } : { sweeps: 200_000, shaping: 0.9 };
}

/** What a cooling can do: swaps, perhaps after shaping. The trial is between the first two. */
const METHODS = [
  { isShaped: false, heat: "usual" },
  { isShaped: true, heat: "finishing" },
  { isShaped: false, heat: "hot" },
] as const;

/** Every thread runs this. A test may replace `reduce`, which solves small problems outright. */
export async function anneal(search: Search, reduce = simplify): Promise<StopReason> {
  const { problem, team, stopRule } = search, clock = new WorkClock(problem, stopRule);

  // 1. Start, on the first thread, and 2. reduce, on the last, which also proves the bound.
  const ownStart = team.index === 0 ? greedyStart(search) : undefined;
  const isLast = team.index === team.size - 1;
  const ownReduction = isLast ? reduce(problem, clock.total, () => stopRule.isOver) : undefined;
  const ownMts = ownReduction && mtsStart(search, clock, ownReduction.kernel);
  const prover = ownReduction && new Prover(search, clock, ownReduction);

  const fromLast = [ownReduction!, ownMts, prover?.suggestion()] as const;
  const start = await team.from(0, ownStart);
  const [reduction, byMts, suggested] = await team.from(team.size - 1, fromLast);
  const { kernel } = reduction, exchange = await Exchange.create(team, kernel.vertexCount);
  const starts = [mdg(kernel, projectSet(reduction, start.solution.targets)), byMts];
  const state = new AnnealState(search, clock, exchange, reduction, starts, prover);
  const swaps = new SwapAnnealing(state);
  const shaper = isPlain(kernel) ? new SoftAnnealing(state) : new InsertionAnnealing(state);
  state.offerBest();
  if (!start.isPruned && !state.shouldStop) swaps.pruneQuickly();
  if (suggested) {
    const end = clock.partWay(endOfCooling(state), SUGGESTION_SHARE);
    swaps.annealTogether(state.goal.solutionOf(suggested), end, swapSchedules(kernel).finishing);
    state.merge();
  }

  let method: number | undefined;
  while (!team.any(state.shouldStop || clock.isSpent)) {
    const end = endOfCooling(state);
    // 3. Try both methods, once.
    method ??= shaperWins(state, swaps, shaper, end) ? 1 : 0;

    // 4. Anneal.
    const { isShaped, heat } = METHODS[method], before = state.merge();
    const shapingEnd = clock.partWay(end, coolingOf(kernel).shaping);
    const shaped = isShaped
      ? exchange.best(shaper.anneal(before, shapingEnd, end), state.goal)
      : before;
    swaps.annealTogether(shaped, end, swapSchedules(kernel)[heat]);

    // 5. Merge. A method keeps the next cooling for as long as it finds better sets.
    if (!state.goal.isBetter(state.merge(), before)) method = (method + 1) % METHODS.length;
  }
  return state.finish();
}

/** The set of MTS, which is far ahead of MDG's where degrees are even. A user's start replaces it. */
function mtsStart({ start }: Search, clock: WorkClock, kernel: Problem): Int32Array | undefined {
  const isAffordable = clock.total >= MTS_SWEEPS * sweepWork(kernel);
  return !start && isAffordable && isPlain(kernel) ? mts(kernel) : undefined;
}

function endOfCooling({ clock, kernel }: AnnealState): number {
  return clock.endOf(coolingOf(kernel).sweeps * sweepWork(kernel));
}
