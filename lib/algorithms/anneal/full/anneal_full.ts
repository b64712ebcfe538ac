// The annealer for the full objective. The numbered steps are those of docs/methods.md.
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { type CoolingMethod, FullSteps, NEXT_METHOD } from "./full_steps.ts";
import type { FullParameters } from "./parameters.ts";
import { startOnKernel } from "./start.ts";

/** Searches for a cheap set that activates every vertex. Every thread runs this. */
export async function annealFull(search: Search, parameters: FullParameters): Promise<StopReason> {
  // 1. Start from greedy sets, and 2. reduce the problem to its kernel.
  const { state, startSets, orderAnnealerStartSet, lagrangianSet } = await startOnKernel(
    search,
    parameters,
  );
  const steps = await FullSteps.create(state, parameters, orderAnnealerStartSet);

  // 3. Prune.
  steps.pruneInTurn(startSets);
  if (lagrangianSet) steps.improveLagrangianSet(lagrangianSet);

  let method: CoolingMethod | undefined;
  while (!state.voteToStop()) {
    const end = steps.endOfNextCooling();
    // 4. A short trial decides whether to begin with swaps or with order annealing.
    method ??= await steps.chooseByTrial(end);
    // 5. Anneal, and keep the method until it stalls.
    const { hasStalled } = await steps.coolBestSet(method, end);
    if (hasStalled) method = NEXT_METHOD[method];
  }
  return state.finish();
}
