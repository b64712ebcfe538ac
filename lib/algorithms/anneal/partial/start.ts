import { identityReduction } from "../../../exact/reduction.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import { mdg } from "../../mdg.ts";
import { WorkClock } from "../core/clock.ts";
import { Exchange } from "../core/exchange.ts";
import { AnnealState } from "../core/state.ts";
import { constructSets } from "../starts/constructions.ts";
import type { StartParameters } from "../starts/parameters.ts";
import type { PartialParameters } from "./parameters.ts";

/** The work for trying all sets. */
export function enumerationWork({ total }: WorkClock, { enumeration }: PartialParameters): number {
  const { share, leastWork, mostWork } = enumeration;
  return Math.min(Math.max(share * total, leastWork), mostWork);
}

/** A thread's state with the best of the user's set, MDG's and the constructed ones. All call this together. */
export async function startFromGreedySets(
  search: Search,
  problem: PartialProblem,
  parameters: StartParameters,
): Promise<AnnealState> {
  const clock = new WorkClock(problem, search.stopRule);
  const mdgSolution = await search.team.broadcast(() => solutionOf(problem, mdg(problem)));
  search.offer(mdgSolution);
  const constructed = await constructSets(search, problem, mdgSolution.cost, parameters);
  const starts = [search.start?.targets, mdgSolution.targets, ...constructed];
  const exchange = await Exchange.create(search.team, problem.vertexCount);
  const state = new AnnealState(
    search,
    clock,
    exchange,
    identityReduction(problem),
    starts,
    undefined,
  );
  state.offerBest();
  return state;
}
