import { projectSet, type Reduction } from "../../exact/reduction.ts";
import type { Problem } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import { mdg } from "../mdg.ts";
import { mts } from "../mts.ts";
import { sweepWork, WorkClock } from "./clock.ts";
import { hasEvenDegrees } from "./degrees.ts";
import { Exchange } from "./exchange.ts";
import { Prover } from "./prover.ts";
import type { simplify } from "./simplify.ts";
import { AnnealState } from "./state.ts";

/** MTS costs some sweeps and cannot be interrupted, so it needs a run of this many. */
const MTS_SWEEPS = 100;

/** A thread's state, and valid sets of the kernel to begin with. */
export interface Start {
  readonly state: AnnealState;
  /** Those of the user, of MTS and of MDG, as far as there are any. */
  readonly sets: readonly Int32Array[];
  /** The one that the lower bound suggests. */
  readonly suggested?: Int32Array;
}

/** The set of MTS, which is far ahead of MDG's where degrees are even. A user's start replaces it. */
function mtsStart({ start }: Search, clock: WorkClock, kernel: Problem): Int32Array[] {
  const isAffordable = clock.total >= MTS_SWEEPS * sweepWork(kernel);
  return !start && isAffordable && hasEvenDegrees(kernel) ? [mts(kernel)] : [];
}

function onKernel(reduction: Reduction, targets: Int32Array): Int32Array {
  return mdg(reduction.kernel, projectSet(reduction, targets));
}

/** The first thread offers the set of MDG while the last reduces. All threads call this together. */
export async function begin(search: Search, reduce: typeof simplify): Promise<Start> {
  const { problem, goal, team, stopRule } = search, clock = WorkClock.ofTeam(search);
  const last = team.size - 1, greedy = team.index === 0 ? mdg(problem) : undefined;
  if (greedy) search.offer(goal.solutionOf(greedy));
  const own = team.index === last ? reduce(problem, clock.total, () => stopRule.isOver) : undefined;
  const [reduction, isUnchanged] = await team.from(
    last,
    own && [own, own.kernel === problem] as const,
  );
  const { kernel } = reduction;

  // The last thread proves the bound from now on.
  const prover = own && new Prover(search, clock, reduction), ownSuggestion = prover?.suggestion();
  const sets = await team.share(() => [
    ...search.start ? [onKernel(reduction, search.start.targets)] : [],
    ...mtsStart(search, clock, kernel),
    isUnchanged ? greedy! : onKernel(reduction, greedy!),
  ]);
  const suggested = await team.from(last, ownSuggestion);
  const exchange = await Exchange.create(team, kernel.vertexCount);
  return {
    state: new AnnealState(search, clock, exchange, reduction, sets, prover),
    sets,
    suggested,
  };
}
