import { hasAim } from "../../model/problem.ts";
import type { Algorithm } from "../../search/algorithm.ts";
import { pursue } from "./pursue.ts";
import { anneal } from "../anneal/anneal.ts";
import { iterationWork, WORK_PER_SECOND } from "../anneal/clock.ts";

/** Work slows down as the state outgrows the caches: to half speed at this many vertices. */
const CACHED_VERTICES = 300_000, WORST_SLOWDOWN = 3;

export const ANNEAL: Algorithm = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  isGeneral: true,
  defaults: {},
  bytesNeeded: ({ vertexCount, neighbours, weights, aim }, _, threads) =>
    (weights ? 32 : 8) * neighbours.length + vertexCount * (60 + (aim ? 220 : 80) * threads),
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(1 + problem.vertexCount / CACHED_VERTICES, WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run: (search) => hasAim(search.problem) ? pursue(search, search.problem) : anneal(search),
};
