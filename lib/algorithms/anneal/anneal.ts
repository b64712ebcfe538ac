// The default solver. The numbered steps are those of docs/anneal.md.
import { projectSet } from "../../exact/reduce.ts";
import type { Problem } from "../../model/problem.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { mdg } from "../mdg.ts";
import { mts } from "../mts.ts";
import { iterationWork, sweepWork, WORK_PER_SECOND, WorkClock } from "./clock.ts";
import { Exchange } from "./exchange.ts";
import { Prover } from "./prover.ts";
import { simplify } from "./simplify.ts";
import { SoftAnnealing } from "./soft_annealing.ts";
import { greedyStart } from "./start.ts";
import { AnnealState } from "./state.ts";
import { COOL_SWAPS, HOT_SWAPS, SwapAnnealing } from "./swap_annealing.ts";
import { softOrderWins } from "./trial.ts";

/** MTS costs some sweeps and cannot be interrupted, so it needs a run of this many. */
const MTS_SWEEPS = 100;
/** The sweeps of a cooling, if there is time for several: a longer one gains less than a fresh one. */
const COOLING_SWEEPS = 10_000;
/** A soft order gets this share of its cooling. Swaps finish its set. */
const SOFT_SHARE = 0.6;

/** What a cooling can do: swaps, perhaps after a soft order. The trial is between the first two. */
const METHODS = [
  { isSoft: false, schedule: COOL_SWAPS },
  { isSoft: true, schedule: COOL_SWAPS },
  { isSoft: false, schedule: HOT_SWAPS },
];

/** Every thread runs this. A test may replace `reduce`, which solves small problems outright. */
export async function anneal(search: Search, reduce = simplify): Promise<StopReason> {
  const { problem, team, stopRule } = search, clock = new WorkClock(problem, stopRule);

  // 1. Start, on the first thread, and 2. reduce, on the last, which also proves the bound.
  const ownStart = team.index === 0 ? greedyStart(search) : undefined;
  const isLast = team.index === team.size - 1;
  const ownReduction = isLast ? reduce(problem, clock.total, () => stopRule.isOver) : undefined;
  const ownMts = ownReduction && mtsStart(search, clock, ownReduction.kernel);
  const prover = ownReduction && new Prover(search, clock, ownReduction);

  const start = await team.from(0, ownStart);
  const [reduction, byMts] = await team.from(team.size - 1, [ownReduction!, ownMts] as const);
  const { kernel } = reduction, exchange = await Exchange.create(team, kernel.vertexCount);
  const starts = [mdg(kernel, projectSet(reduction, start.solution.targets)), byMts];
  const state = new AnnealState(search, clock, exchange, reduction, starts, prover);
  const swaps = new SwapAnnealing(state), soft = new SoftAnnealing(state);
  state.offerBest();
  if (!start.isPruned && !state.shouldStop) swaps.pruneQuickly();

  let method: number | undefined;
  while (!team.any(state.shouldStop || clock.isSpent)) {
    const end = endOfCooling(state);
    // 3. Try both methods, once.
    method ??= softOrderWins(state, swaps, soft, end) ? 1 : 0;

    // 4. Anneal.
    const { isSoft, schedule } = METHODS[method], before = state.merge();
    const softEnd = clock.now + SOFT_SHARE * (end - clock.now);
    const shaped = isSoft ? exchange.best(soft.anneal(before, softEnd, end), state.goal) : before;
    swaps.annealTogether(shaped, end, schedule);

    // 5. Merge. A method keeps the next cooling for as long as it finds better sets.
    if (!state.goal.isBetter(state.merge(), before)) method = (method + 1) % METHODS.length;
  }
  return state.finish();
}

/** The set of MTS, which is far ahead of MDG's where degrees are even. A user's start replaces it. */
function mtsStart({ start }: Search, clock: WorkClock, kernel: Problem): Int32Array | undefined {
  return !start && clock.total >= MTS_SWEEPS * sweepWork(kernel) ? mts(kernel) : undefined;
}

/** The last cooling takes all that is left, so that none is short. */
function endOfCooling({ clock, kernel }: AnnealState): number {
  const length = COOLING_SWEEPS * sweepWork(kernel);
  return clock.now + 2 * length > clock.total ? clock.total : clock.now + length;
}

/** Work slows down as the state outgrows the caches: to half speed at this many vertices. */
const CACHED_VERTICES = 300_000, WORST_SLOWDOWN = 3;

export const ANNEAL: Algorithm = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  defaults: {},
  bytesNeeded: ({ vertexCount, neighbours }, _, threads) =>
    8 * neighbours.length + vertexCount * (60 + 80 * threads),
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(1 + problem.vertexCount / CACHED_VERTICES, WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run: anneal,
};
