import { projectSet, type Reduction } from "../../../exact/reduction.ts";
import { isPlain, totalCost } from "../../../model/problem.ts";
import { solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import { mdg } from "../../mdg.ts";
import { WorkClock } from "../core/clock.ts";
import { Exchange } from "../core/exchange.ts";
import { AnnealState } from "../core/state.ts";
import { constructSets } from "../starts/constructions.ts";
import { isNearlyRegular } from "../core/degrees.ts";
import { kernelise } from "./kernelise.ts";
import { LowerBoundProver } from "./lower_bound_prover.ts";
import type { FullParameters } from "./parameters.ts";

/** A thread's state, and valid sets of the kernel to begin with. */
export interface KernelStart {
  readonly state: AnnealState;
  /** The user's set if there is one, and then those of the constructions, the cheapest first. */
  readonly startSets: readonly Int32Array[];
  /** MDG's set, where the order annealer is to begin with that in place of the best one. */
  readonly orderAnnealerStartSet?: Int32Array;
  /** The set that the multipliers of the Lagrangian bound suggest, if there are any. */
  readonly lagrangianSet?: Int32Array;
}

/** Projects a set of the whole problem onto the kernel, where MDG completes it. */
function onKernel(reduction: Reduction, targets: Int32Array): Int32Array {
  return mdg(reduction.kernel, projectSet(reduction, targets));
}

/**
 * The first thread offers the set of MDG, while the last reduces the problem to its kernel and then
 * takes on the lower bound. All threads call this together.
 */
export async function startOnKernel(
  search: Search,
  parameters: FullParameters,
): Promise<KernelStart> {
  const { problem, start, team, stopRule } = search;
  const clock = WorkClock.ofTeam(search);
  const last = team.size - 1;
  const greedy = team.index === 0 ? mdg(problem) : undefined;
  if (greedy) search.offer(solutionOf(problem, greedy));
  const ownReduction = team.index === last
    ? kernelise(problem, clock.total, () => stopRule.isOver, parameters.kernel)
    : undefined;
  const [reduction, isUnchanged] = await team.broadcastFrom(
    last,
    ownReduction && [ownReduction, ownReduction.kernel === problem] as const,
  );
  const { kernel } = reduction;

  const prover = ownReduction &&
    new LowerBoundProver(search, clock, reduction, parameters.lowerBound);
  const ownLagrangianSet = prover?.lagrangianSet();
  const [mdgSet, userSet] = await team.broadcast(() =>
    [
      isUnchanged ? greedy! : onKernel(reduction, greedy!),
      start && onKernel(reduction, start.targets),
    ] as const
  );
  const constructed = await constructSets(
    search,
    kernel,
    totalCost(kernel, mdgSet),
    parameters.start,
  );
  const startSets = [
    ...userSet ? [userSet] : [],
    ...[mdgSet, ...constructed].sort((a, b) => totalCost(kernel, a) - totalCost(kernel, b)),
  ];
  const lagrangianSet = await team.broadcastFrom(last, ownLagrangianSet);
  const exchange = await Exchange.create(team, kernel.vertexCount);
  const state = new AnnealState(search, clock, exchange, reduction, startSets, prover);
  if (team.index === 0) state.offerBest();
  // A soft order keeps much of the cascade that it starts with. MDG's cascade begins at the hubs, and
  // leads to smaller sets in the end.
  const prefersMdg = !userSet && isPlain(kernel) && !isNearlyRegular(kernel);
  return {
    state,
    startSets,
    orderAnnealerStartSet: prefersMdg ? mdgSet : undefined,
    lagrangianSet,
  };
}
