import { hasAim, isPlain, type Problem } from "../../model/problem.ts";
import type { Algorithm } from "../../search/algorithm.ts";
import { pursue } from "./pursue.ts";
import { anneal } from "../anneal/anneal.ts";
import { iterationWork, slowdownOf, sweepWork, WORK_PER_SECOND } from "../anneal/clock.ts";
import { MOST_SHARES } from "../anneal/state.ts";

/** The default effort allows for a large graph's slowness up to this factor. */
const WORST_SLOWDOWN = 3;
/** With less of the graph for each, threads mostly wait for each other. */
const SWEEP_PER_THREAD = 30_000;
/** A thread takes about this long to start and to compile its loops. */
const SECONDS_PER_THREAD = 0.2;

/** Whether threads also search on their own, and not only on one shared order. */
function searchesApart(problem: Problem): boolean {
  return hasAim(problem) || !isPlain(problem);
}

export const ANNEAL: Algorithm = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  isGeneral: true,
  defaults: {},
  usefulThreads(problem, seconds): number {
    const byGraph = searchesApart(problem) ? Infinity : sweepWork(problem) / SWEEP_PER_THREAD;
    return Math.ceil(Math.min(byGraph, seconds / SECONDS_PER_THREAD, MOST_SHARES / 2));
  },
  dependsOnTeam: searchesApart,
  bytesNeeded(problem, _, threads): number {
    const { vertexCount, neighbours, weights, aim } = problem,
      own = aim ? 220 : isPlain(problem) ? 25 : 80;
    return (weights ? 32 : 8) * neighbours.length + vertexCount * (100 + own * threads);
  },
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(slowdownOf(problem), WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run: (search) => hasAim(search.problem) ? pursue(search, search.problem) : anneal(search),
};
