import { projectSet, type Reduction } from "../../exact/reduce.ts";
import type { Search } from "../../search/algorithm.ts";
import { mdg } from "../mdg.ts";
import { mts } from "../mts.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { type Clock, sweepWork } from "./clock.ts";
import { Prover } from "./prover.ts";
import { simplify } from "./simplify.ts";

/** After this share of the time, a reverseMDG that is too slow to ever finish is given up. */
const PATIENCE = 0.15;
/** MTS costs some sweeps and cannot be interrupted, so it needs a budget of this many. */
const MTS_SWEEPS = 100;

/** What the annealing starts from. */
export interface Preparation {
  readonly reduction: Reduction;
  /** A valid set of the kernel. */
  readonly start: Int32Array;
  /** False if the time did not suffice to prune it. */
  readonly isPruned: boolean;
  /** On the one thread that works on the lower bound. */
  readonly prover: Prover | undefined;
}

/** MDG+rev, or the user's set after reverseMDG if that is no larger. */
function greedyStart(search: Search): { targets: Int32Array; isPruned: boolean } {
  const { problem, budget } = search, { seconds, target } = budget.limits;
  const greedy = mdg(problem);
  search.offer(greedy);
  let best = search.start && search.start.length <= greedy.length ? search.start : greedy;
  let isPruned = true;
  for (const targets of search.start ? [greedy, search.start] : [greedy]) {
    if (best.length <= target) break;
    const began = budget.elapsed;
    const pruned = reverseMdg(problem, targets, (_, decidedShare) => {
      // The later targets take the longest, so this rate is too hopeful if anything.
      const taken = budget.elapsed - began;
      const isHopeless = taken > PATIENCE * seconds && taken > decidedShare * (seconds - began);
      if (isHopeless || budget.isOver) isPruned = false;
      return !isPruned;
    });
    if (pruned.length <= best.length) search.offer(best = pruned);
  }
  return { targets: best, isPruned };
}

/** The kernel, and the set of MTS on it, which is far ahead of MDG's where degrees are even. */
function kernelAndRival(
  search: Search,
  clock: Clock,
): { reduction: Reduction; rival?: Int32Array } {
  const reduction = simplify(search.problem, clock.total, () => search.budget.isOver);
  const { kernel } = reduction;
  const isAffordable = !search.start && clock.total >= MTS_SWEEPS * sweepWork(kernel);
  return { reduction, rival: isAffordable ? mts(kernel) : undefined };
}

/** The first thread makes a starting set, while the last one makes the kernel and a first bound. */
export async function prepare(search: Search, clock: Clock): Promise<Preparation> {
  const { team } = search;
  const ownStart = team.index === 0 ? greedyStart(search) : undefined;
  const ownKernel = team.index === team.size - 1 ? kernelAndRival(search, clock) : undefined;
  const prover = ownKernel && new Prover(search, clock, ownKernel.reduction);
  const { targets, isPruned } = (await team.gather(ownStart))[0]!;
  const { reduction, rival } = (await team.gather(ownKernel)).at(-1)!;
  const greedy = mdg(reduction.kernel, projectSet(reduction, targets));
  const start = rival && rival.length < greedy.length ? rival : greedy;
  return { reduction, start, isPruned, prover };
}
