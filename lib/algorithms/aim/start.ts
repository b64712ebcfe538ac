import { unchanged } from "../../exact/reduction.ts";
import type { AimedProblem } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import { WorkClock } from "../anneal/clock.ts";
import { Exchange } from "../anneal/exchange.ts";
import { AnnealState } from "../anneal/state.ts";
import { mdg } from "../mdg.ts";

/** Under a shorter deadline than this, sets that were made without one are of no use. */
export const LONG_DEADLINE = 30;

/** Trying all sets may take this share of the work, within these bounds. */
const EXACT = { share: 0.02, leastWork: 3e6, mostWork: 1e8 };

/** The work for trying all sets. */
export function exactWork({ total }: WorkClock): number {
  return Math.min(Math.max(EXACT.share * total, EXACT.leastWork), EXACT.mostWork);
}

/** A thread's state with the set of MDG, or the user's if that is no worse. All call this together. */
export async function beginPursuit(search: Search, problem: AimedProblem): Promise<AnnealState> {
  const clock = new WorkClock(problem, search.stopRule);
  const starts = [search.start?.targets, await search.team.share(() => mdg(problem))];
  const exchange = await Exchange.create(search.team, problem.vertexCount);
  const state = new AnnealState(search, clock, exchange, unchanged(problem), starts, undefined);
  state.offerBest();
  return state;
}
