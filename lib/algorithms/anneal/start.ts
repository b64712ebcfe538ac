import type { Solution } from "../../model/goal.ts";
import type { Search } from "../../search/algorithm.ts";
import { mdg } from "../mdg.ts";
import { reverseMdg } from "../reverse_mdg.ts";

/** After this share of the time, a reverseMDG that is too slow to ever finish is given up. */
const PATIENCE = 0.15;

/** A first solution of the whole problem. */
export interface Start {
  readonly solution: Solution;
  /** False if the time did not suffice to prune it. */
  readonly isPruned: boolean;
}

/** MDG+rev, or the user's set after reverseMDG if that is no worse. */
export function greedyStart(search: Search): Start {
  const { problem, goal, stopRule } = search, { seconds, goodEnough } = stopRule.limits;
  const greedy = goal.solutionOf(mdg(problem));
  search.offer(greedy);
  let best = goal.best(search.start ?? greedy, greedy), isPruned = true;
  for (const { targets } of search.start ? [greedy, search.start] : [greedy]) {
    if (best.cost <= goodEnough) break;
    const began = stopRule.elapsed;
    const pruned = reverseMdg(problem, targets, (_, decidedShare) => {
      // The later targets take the longest, so this rate is too hopeful if anything.
      const taken = stopRule.elapsed - began;
      const isHopeless = taken > PATIENCE * seconds && taken > decidedShare * (seconds - began);
      if (isHopeless || stopRule.isOver) isPruned = false;
      return !isPruned;
    });
    best = goal.best(goal.solutionOf(pruned), best);
    search.offer(best);
  }
  return { solution: best, isPruned };
}
