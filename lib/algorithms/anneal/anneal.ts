// The default solver. The numbered steps are those of docs/anneal.md.
import { isPlain, type Problem } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { sweepWork } from "./clock.ts";
import { InsertionAnnealing } from "./insertion_annealing.ts";
import { prune } from "./prune.ts";
import { SharedSet } from "./shared_set.ts";
import { simplify } from "./simplify.ts";
import { SoftAnnealing } from "./soft_annealing.ts";
import { begin } from "./start.ts";
import type { AnnealState } from "./state.ts";
import { SwapAnnealing, swapSchedules } from "./swap_annealing.ts";
import { shaperWins } from "./trial.ts";

/** Swaps finish the set that the lower bound suggests in this share of a cooling. */
const SUGGESTION_SHARE = 0.2;
/**
 * A soft order gives a set only at the end of its cooling. So that a long run has good sets early too,
 * the coolings start with about these sweeps and grow by this factor, each from the best set so far.
 */
const LADDER = { sweeps: 120, factor: 6 };

/**
 * The `sweeps` of a cooling, if there is time for several: a longer one gains less than a fresh one.
 * Soft orders or insertions get a share of theirs for `shaping`, and swaps finish the set.
 */
function coolingOf(kernel: Problem): { sweeps: number; shaping: number } {
  return isPlain(kernel) ? { sweeps: 20_000, shaping: 0.55 } : { sweeps: 400_000, shaping: 0.9 };
}

/** What a cooling can do: swaps, perhaps after shaping. The trial is between the first two. */
const METHODS = [
  { isShaped: false, heat: "usual" },
  { isShaped: true, heat: "finishing" },
  { isShaped: false, heat: "hot" },
] as const;

/** Every thread runs this. A test may replace `reduce`, which solves small problems outright. */
export async function anneal(search: Search, reduce = simplify): Promise<StopReason> {
  // 1. Start, and 2. reduce.
  const { state, sets, suggested } = await begin(search, reduce), { kernel, clock, goal } = state;
  const { team } = search, set = await SharedSet.create(state), schedules = swapSchedules(kernel);
  const swaps = new SwapAnnealing(state, set);
  const shaper = isPlain(kernel) ? new SoftAnnealing(state, set) : new InsertionAnnealing(state);

  // 3. Prune.
  for (const targets of sets) prune(state, set, () => targets);
  if (suggested) {
    const end = clock.partWay(endOfCooling(state), SUGGESTION_SHARE);
    swaps.anneal(goal.solutionOf(suggested), end, schedules.finishing);
  }

  let method: number | undefined, lastLength = 0;
  while (!team.any(state.shouldStop || clock.isSpent)) {
    const fullEnd = endOfCooling(state);
    // 4. Try both methods, once.
    method ??= await shaperWins(state, swaps, shaper, fullEnd) ? 1 : 0;

    // 5. Anneal.
    const { isShaped, heat } = METHODS[method], before = state.merge();
    const end = isShaped ? endOfRung(state, fullEnd, lastLength) : fullEnd;
    lastLength = end - clock.now;
    const shaped = isShaped
      ? await shaper.anneal(before, clock.partWay(end, coolingOf(kernel).shaping))
      : before;
    swaps.anneal(shaped, end, schedules[heat]);

    // A method keeps the next cooling for as long as it finds better sets in one of full length.
    const hasFailed = !team.any(end < fullEnd) && !goal.isBetter(state.merge(), before);
    if (hasFailed) method = (method + 1) % METHODS.length;
  }
  return state.finish();
}

function endOfCooling({ clock, kernel }: AnnealState): number {
  return clock.endOf(coolingOf(kernel).sweeps * sweepWork(kernel));
}

/** The end of a soft order's next cooling, after one of `lastLength`. The last rung ends at `fullEnd`. */
function endOfRung({ clock, kernel }: AnnealState, fullEnd: number, lastLength: number): number {
  const { now } = clock,
    shortest = Math.max(2 * lastLength, clock.lengthOf(LADDER.sweeps * sweepWork(kernel)));
  let end = fullEnd;
  while (isPlain(kernel) && (end - now) / LADDER.factor >= shortest) {
    end = now + (end - now) / LADDER.factor;
  }
  return end;
}
