import { identityReduction } from "../../../exact/reduction.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import { mdg } from "../../mdg.ts";
import { WorkClock } from "../core/clock.ts";
import { Exchange } from "../core/exchange.ts";
import { AnnealState } from "../core/state.ts";
import type { PartialParameters } from "./parameters.ts";

/** The work for trying all sets. */
export function enumerationWork({ total }: WorkClock, { enumeration }: PartialParameters): number {
  const { share, leastWork, mostWork } = enumeration;
  return Math.min(Math.max(share * total, leastWork), mostWork);
}

/** A thread's state with the set of MDG, or the user's if that is no worse. All call this together. */
export async function startFromMdg(search: Search, problem: PartialProblem): Promise<AnnealState> {
  const clock = new WorkClock(problem, search.stopRule);
  const starts = [search.start?.targets, await search.team.broadcast(() => mdg(problem))];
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
